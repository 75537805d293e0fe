package dev.morse.internal.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.morse.InputException;
import dev.morse.internal.request.Request;
import dev.morse.internal.request.RequestJson;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The body of a submission or a lookup: a request, and the one field that only a job has. */
public record RequestBody(Request request, @Nullable Duration timeLimit) {
    private static final String TIME_LIMIT = "timeLimit";
    private static final double MOST_SECONDS = 1e9;

    public static RequestBody read(byte @Nullable [] body) {
        byte[] bytes = body == null ? new byte[0] : body;
        ObjectNode fields = new String(bytes, StandardCharsets.ISO_8859_1).contains(TIME_LIMIT) ? fields(bytes) : null;
        JsonNode limit = fields == null ? null : fields.remove(TIME_LIMIT);
        if (fields == null || limit == null) {
            return new RequestBody(RequestJson.read(bytes), null);
        }
        if (!limit.isNull() && !(limit.isNumber() && limit.asDouble() >= 0.001 && limit.asDouble() <= MOST_SECONDS)) {
            throw new InputException("\"timeLimit\" must be a positive number of seconds, at most 10^9");
        }
        return new RequestBody(
                RequestJson.read(Json.bytes(fields)),
                limit.isNull() ? null : Duration.ofMillis(Math.round(1000 * limit.asDouble())));
    }

    /** Null for anything but a JSON object; the reader of requests then says what is wrong, and where. */
    private static @Nullable ObjectNode fields(byte[] body) {
        try {
            return Json.MAPPER.readTree(body) instanceof ObjectNode object ? object : null;
        } catch (IOException malformed) {
            return null;
        }
    }
}
