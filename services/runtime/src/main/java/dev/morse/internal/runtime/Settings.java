package dev.morse.internal.runtime;

import dev.morse.internal.jobs.store.Database;
import io.quarkus.runtime.configuration.MemorySize;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;

/** The operator's settings, with their defaults. {@code morse.a.b-c} is also read from the variable MORSE_A_B_C. */
@Singleton
public final class Settings {
    private final Config config;

    Settings(Config config) {
        this.config = config;
    }

    Database.Address database() {
        return new Database.Address(
                required("morse.database.url"),
                required("morse.database.user"),
                text("morse.database.password").orElse(""));
    }

    int connections() {
        return number("morse.database.connections", 12);
    }

    String kafkaServers() {
        return required("morse.kafka.servers");
    }

    /** A file of more client properties, such as those of TLS and SASL. */
    Optional<String> kafkaProperties() {
        return text("morse.kafka.properties");
    }

    int partitions() {
        return number("morse.kafka.partitions", 16);
    }

    public Duration leaseTerm() {
        return Duration.ofSeconds(number("morse.lease-seconds", 15));
    }

    public int threads() {
        return number("morse.worker.threads", Runtime.getRuntime().availableProcessors());
    }

    /** Keys are required away from loopback, and on it if the operator says so. */
    public boolean keysRequired() {
        return flag("morse.access.keys") || !Hosts.isLoopbackAddress(required("quarkus.http.host"));
    }

    public boolean publicReading() {
        return flag("morse.access.public-reading");
    }

    public int requestBytes() {
        return Math.toIntExact(config.getValue("quarkus.http.limits.max-body-size", MemorySize.class)
                .asLongValue());
    }

    public int queueLength() {
        return number("morse.limits.queue", 20_000);
    }

    public int submissionsASecond() {
        return number("morse.limits.rate", 200);
    }

    public int submissionBurst() {
        return number("morse.limits.burst", 10_000);
    }

    /** The longest that any job may run. */
    public Optional<Duration> jobTime() {
        return config.getOptionalValue("morse.limits.job-seconds", Long.class).map(Duration::ofSeconds);
    }

    private int number(String name, int otherwise) {
        int value = config.getOptionalValue(name, Integer.class).orElse(otherwise);
        if (value < 1) {
            throw new IllegalArgumentException(name + " must be positive, not " + value);
        }
        return value;
    }

    private boolean flag(String name) {
        return config.getOptionalValue(name, Boolean.class).orElse(false);
    }

    private Optional<String> text(String name) {
        return config.getOptionalValue(name, String.class);
    }

    private String required(String name) {
        return text(name)
                .orElseThrow(() -> new IllegalArgumentException(
                        "set " + name.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_") + "; it has no default"));
    }
}
