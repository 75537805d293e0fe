package dev.morse.internal.jobs.queue;

import dev.morse.internal.jobs.Loop;
import dev.morse.internal.jobs.store.Database;
import dev.morse.internal.jobs.store.Outbox;
import dev.morse.internal.jobs.store.Sweeper;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.common.KafkaException;
import org.jdbi.v3.core.Handle;

/** Moves the outbox to Kafka, at least once, and runs the sweeper that refills it. */
public final class Relay implements AutoCloseable {
    private static final int AT_A_TIME = 500;

    private final Database database;
    private final Kafka kafka;
    private final Loop sender = new Loop("relay", Duration.ofSeconds(2), this::drain);
    private final Loop sweeper;

    public Relay(Database database, Kafka kafka, Duration leaseTerm) {
        this.database = database;
        this.kafka = kafka;
        this.sweeper = new Loop("sweeper", Duration.ofSeconds(1), () -> {
            if (Sweeper.sweep(database, leaseTerm)) {
                wake();
            }
        });
    }

    public void start() {
        sender.start();
        sweeper.start();
    }

    /** Call it after a commit that may have added to the outbox. */
    public void wake() {
        sender.wake();
    }

    @Override
    public void close() {
        sweeper.close();
        sender.close();
    }

    private void drain() throws ExecutionException, InterruptedException {
        kafka.producer();
        if (database.commitLightly(this::send) == AT_A_TIME) {
            wake();
        }
    }

    private int send(Handle handle) {
        List<Outbox.Entry> entries = Outbox.take(handle, AT_A_TIME);
        try {
            if (!entries.isEmpty()) {
                kafka.send(entries);
            }
            return entries.size();
        } catch (ExecutionException | InterruptedException e) {
            throw new KafkaException(e);
        }
    }
}
