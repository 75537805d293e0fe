package dev.morse.internal.jobs.model;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Optional;

/**
 * A record of the work topic: lead this run, or help with it. It only points at the database, so it may arrive twice,
 * late or never.
 */
public record WorkOrder(long run, int lane, boolean help) {
    private static final int VERSION = 1;
    private static final ObjectMapper JSON = new ObjectMapper();

    public String json() {
        return "{\"version\":" + VERSION + ",\"run\":" + run + ",\"lane\":" + lane + ",\"help\":" + help + "}";
    }

    /** Nothing if the record is malformed. Unknown fields are left for later releases. */
    public static Optional<WorkOrder> parse(String json) {
        try {
            JsonNode tree = JSON.readTree(json);
            JsonNode run = tree.path("run");
            JsonNode lane = tree.path("lane");
            boolean valid = tree.path("version").asInt() == VERSION
                    && run.isIntegralNumber()
                    && run.canConvertToLong()
                    && lane.isInt()
                    && lane.asInt() >= 0;
            return valid
                    ? Optional.of(new WorkOrder(
                            run.asLong(), lane.asInt(), tree.path("help").asBoolean()))
                    : Optional.empty();
        } catch (JsonProcessingException malformed) {
            return Optional.empty();
        }
    }
}
