package dev.morse.internal.runtime;

import dev.morse.InputException;
import dev.morse.internal.jobs.store.Database;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns whatever a route throws into a problem document. */
@Provider
public final class Refusals implements ExceptionMapper<Exception> {
    private static final Logger LOG = LoggerFactory.getLogger(Refusals.class);

    @Override
    public Response toResponse(Exception thrown) {
        return refusal(thrown).response();
    }

    private static Refusal refusal(Exception thrown) {
        if (thrown instanceof Refusal refusal) {
            return refusal;
        }
        if (thrown instanceof InputException input) {
            return Refusal.of(input);
        }
        if (thrown instanceof Database.Unavailable) {
            return Refusal.unavailable();
        }
        if (thrown instanceof WebApplicationException web) {
            return new Refusal(
                    web.getResponse().getStatus(), "no route takes this request; /q/openapi lists the routes");
        }
        if (thrown instanceof IOException) {
            return new Refusal(400, "the connection broke");
        }
        LOG.error("a request failed", thrown);
        return new Refusal(500, "the server failed; its log has the cause");
    }
}
