package dev.morse.internal.runtime;

import dev.morse.internal.jobs.store.Database;
import dev.morse.internal.jobs.store.Workers;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;

/** Gauges of the whole system, which every service reads from the database when it is scraped. */
final class SystemMetrics {
    void register(@Observes StartupEvent event, MeterRegistry registry, Database database) {
        gauge(registry, database, "morse.jobs.queued", "Jobs that no worker has begun", "job where state = 'queued'");
        gauge(registry, database, "morse.jobs.running", "Jobs begun and not ended", "job where state = 'running'");
        gauge(registry, database, "morse.runs.waiting", "Runs that wait for a worker", "run where state = 'queued'");
        gauge(registry, database, "morse.outbox", "Records not yet sent to Kafka", "outbox");
        Gauge.builder(
                        "morse.workers",
                        () -> read(database, handle -> Workers.live(handle).size()))
                .description("Workers heard from in the last three seconds")
                .register(registry);
    }

    private static void gauge(MeterRegistry registry, Database database, String name, String description, String rows) {
        Gauge.builder(
                        name,
                        () -> read(
                                database,
                                handle -> handle.select("select count(*) from " + rows)
                                        .mapTo(Long.class)
                                        .one()))
                .description(description)
                .register(registry);
    }

    private static Number read(Database database, Function<Handle, Number> count) {
        return database.answers() ? database.read(count) : Double.NaN;
    }
}
