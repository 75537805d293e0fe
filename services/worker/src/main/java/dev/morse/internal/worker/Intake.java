package dev.morse.internal.worker;

import dev.morse.internal.jobs.Loop;
import dev.morse.internal.jobs.model.WorkOrder;
import dev.morse.internal.jobs.queue.Kafka;
import dev.morse.internal.jobs.store.Database;
import dev.morse.internal.jobs.store.Outbox;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * The worker's member of the consumer group. It only hands orders on, so it polls however long a step runs. An order
 * that dies with the worker is sent again by the sweeper.
 */
final class Intake implements AutoCloseable {
    private final Kafka kafka;
    private final Database database;
    private final Consumer<WorkOrder> orders;
    private final Loop loop = new Loop("intake", Duration.ZERO, this::poll);
    private @Nullable KafkaConsumer<String, String> consumer;
    private volatile Set<Integer> partitions = Set.of();

    Intake(Kafka kafka, Database database, Consumer<WorkOrder> orders) {
        this.kafka = kafka;
        this.database = database;
        this.orders = orders;
    }

    void start() {
        loop.start();
    }

    /** The partitions that the group has given this worker. */
    Set<Integer> partitions() {
        return partitions;
    }

    @Override
    public void close() {
        loop.close();
        disconnect();
    }

    private synchronized void poll() throws ExecutionException, InterruptedException {
        if (consumer == null) {
            consumer = kafka.consumer();
            consumer.subscribe(List.of(Kafka.WORK));
        }
        Iterable<ConsumerRecord<String, String>> records;
        try {
            records = consumer.poll(Duration.ofMillis(500));
            partitions = consumer.assignment().stream()
                    .map(TopicPartition::partition)
                    .collect(Collectors.toSet());
        } catch (RuntimeException | Error broken) {
            disconnect();
            throw broken;
        }
        for (ConsumerRecord<String, String> record : records) {
            String value = Objects.requireNonNullElse(record.value(), "");
            WorkOrder.parse(value)
                    .ifPresentOrElse(
                            orders,
                            () -> database.change(handle -> Outbox.addDead(handle, value, "the record is malformed")));
        }
    }

    private synchronized void disconnect() {
        KafkaConsumer<String, String> old = consumer;
        consumer = null;
        partitions = Set.of();
        if (old != null) {
            old.close(CloseOptions.timeout(Duration.ofSeconds(1)));
        }
    }
}
