package dev.morse.internal.submission;

import dev.morse.internal.jobs.queue.Kafka;
import dev.morse.internal.jobs.queue.Relay;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Submission is ready when it can enqueue. */
@Readiness
@Singleton
final class QueueCheck implements HealthCheck {
    private final Kafka kafka;

    QueueCheck(Kafka kafka) {
        this.kafka = kafka;
    }

    /** What an earlier process left in the outbox goes out before any request comes in. */
    void start(@Observes StartupEvent event, Relay relay) {
        relay.wake();
    }

    void stop(@Observes ShutdownEvent event, Relay relay) {
        relay.close();
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("kafka").status(kafka.answers()).build();
    }
}
