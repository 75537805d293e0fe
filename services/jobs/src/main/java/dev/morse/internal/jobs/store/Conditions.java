package dev.morse.internal.jobs.store;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A where clause made of the filters that were given. */
final class Conditions {
    private final List<String> clauses = new ArrayList<>();
    private final List<Object> values = new ArrayList<>();

    /** Adds a clause with one parameter, unless its value is null. */
    Conditions and(String clause, @Nullable Object value) {
        if (value != null) {
            clauses.add(clause);
            values.add(value instanceof String text ? Sql.text(text) : value);
        }
        return this;
    }

    String sql() {
        return String.join(" and ", clauses);
    }

    Object[] values() {
        return values.toArray();
    }
}
