package dev.morse.internal.query;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.morse.internal.runtime.Json;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A page of a list, newest first. The cursor is the place of its last item, so new items never shift a page. */
record Paging(long before, int limit) {
    private static final int USUAL = 50;
    private static final int MOST = 500;

    static Paging of(Parameters parameters) {
        Long limit = parameters.number("limit", 1, MOST);
        Long cursor = parameters.number("cursor", 1, Long.MAX_VALUE);
        return new Paging(cursor == null ? Long.MAX_VALUE : cursor, limit == null ? USUAL : limit.intValue());
    }

    /** One more than is shown, to tell whether there is a next page. */
    int fetch() {
        return limit + 1;
    }

    <T> Response response(
            RoutingContext context, List<T> found, Function<T, Long> place, Function<T, ObjectNode> json) {
        ObjectNode page = Json.object();
        ArrayNode items = page.putArray("items");
        found.stream().limit(limit).map(json).forEach(items::add);
        String others = Stream.of(
                        Objects.toString(context.request().query(), "").split("&"))
                .filter(part -> !part.isEmpty() && !part.startsWith("cursor="))
                .map(part -> part + "&")
                .collect(Collectors.joining());
        page.put(
                "next",
                found.size() > limit
                        ? context.normalizedPath() + "?" + others + "cursor=" + place.apply(found.get(limit - 1))
                        : null);
        return Tagged.of(Json.bytes(page)).response(context);
    }
}
