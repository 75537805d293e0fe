package dev.morse.internal.query;

import dev.morse.internal.jobs.Loop;
import dev.morse.internal.jobs.model.Job;
import dev.morse.internal.jobs.store.Computations;
import dev.morse.internal.jobs.store.Database;
import dev.morse.internal.runtime.JobJson;
import dev.morse.internal.runtime.Refusal;
import io.quarkus.runtime.ShutdownEvent;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;

/** The open event streams. One thread serves them all: at once when the database announces a change, and every second. */
@Singleton
final class EventRoute {
    private static final Duration SECOND = Duration.ofSeconds(1);

    private final Database database;
    private final Set<EventStream> streams = ConcurrentHashMap.newKeySet();
    private final Loop loop = new Loop("events", Duration.ZERO, this::serve);
    private @Nullable Connection listener;
    private long nextRound = System.nanoTime();

    EventRoute(Database database) {
        this.database = database;
    }

    void start(@Observes Router router) {
        router.get("/api/v1/jobs/:id/events").blockingHandler(this::open, false);
        loop.start();
    }

    void stop(@Observes ShutdownEvent event) {
        loop.close();
    }

    private void open(RoutingContext context) {
        try {
            String last = Objects.requireNonNullElse(context.request().getHeader("Last-Event-ID"), "")
                    .strip();
            if (!last.matches("\\d{0,18}")) {
                throw new Refusal(400, "Last-Event-ID must be the id of an event of this job");
            }
            boolean progress = Boolean.TRUE.equals(new Parameters(context, "progress").flag("progress"));
            Job job = database.read(handle -> JobJson.find(handle, context.pathParam("id")));
            EventStream stream =
                    new EventStream(context.response(), job, last.isEmpty() ? 0 : Long.parseLong(last), progress);
            streams.add(stream);
            refresh(stream);
        } catch (Refusal refusal) {
            refusal.send(context);
        } catch (Database.Unavailable down) {
            if (!context.response().headWritten() && !context.response().closed()) {
                Refusal.unavailable().send(context);
            }
        }
    }

    private void serve() throws SQLException {
        Set<String> changed = changes();
        boolean all = System.nanoTime() - nextRound > 0;
        if (all) {
            nextRound = System.nanoTime() + SECOND.toNanos();
        }
        for (EventStream stream : streams) {
            if (all || changed.contains(Long.toString(stream.computation()))) {
                refresh(stream);
            }
        }
    }

    /** A stream that cannot be served is broken off; its client resumes from the last event. */
    private void refresh(EventStream stream) {
        boolean open = false;
        try {
            open = database.read(stream::refresh);
        } finally {
            if (!open) {
                streams.remove(stream);
                stream.abort();
            }
        }
    }

    /** Waits a moment for announcements. */
    private Set<String> changes() throws SQLException {
        Connection connection = listener == null ? listen() : listener;
        listener = null;
        try {
            PGNotification[] notices = connection.unwrap(PGConnection.class).getNotifications(250);
            listener = connection;
            return Stream.of(notices).map(PGNotification::getParameter).collect(Collectors.toSet());
        } finally {
            if (listener == null) {
                connection.close();
            }
        }
    }

    private Connection listen() throws SQLException {
        Connection connection = database.address().connect();
        try (Statement statement = connection.createStatement()) {
            statement.execute("listen " + Computations.CHANNEL);
        }
        return connection;
    }
}
