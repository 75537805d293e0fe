package dev.morse.internal.query.dashboard;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One page of a list, newest first.
 *
 * @param older the address of the next page
 * @param newest the address of the first page, unless this is it
 */
record Listing<T>(
        List<T> rows, @Nullable String older, @Nullable String newest) {
    static final int ROWS = 25;

    /** Takes up to one item more than a page holds, which shows that there is another page. */
    static <S, T> Listing<T> of(Query query, List<S> found, Function<S, Long> place, Function<S, T> row) {
        return new Listing<>(
                found.stream().limit(ROWS).map(row).toList(),
                found.size() > ROWS ? query.from(place.apply(found.get(ROWS - 1))) : null,
                query.before() == Long.MAX_VALUE ? null : query.from(null));
    }
}
