package dev.morse.internal.jobs.queue;

import dev.morse.internal.jobs.model.WorkOrder;
import dev.morse.internal.jobs.store.Outbox;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;

/** The two topics and the clients for them. Clients are made on first use, so a service starts without a broker. */
public final class Kafka implements AutoCloseable {
    public static final String WORK = "morse.work";
    public static final String DEAD_LETTERS = "morse.dead-letters";

    private static final int TIMEOUT_MILLIS = 5000;

    private final Map<String, String> common;
    private final int partitions;
    private final AtomicInteger turn = new AtomicInteger(new Random().nextInt(1 << 16));
    private @Nullable Admin admin;
    private @Nullable KafkaProducer<String, String> producer;
    private volatile boolean topicsExist;

    /**
     * Names the cluster.
     *
     * @param extra more client properties, such as those of TLS and SASL
     * @param partitions of the work topic if it must be made, and so the most workers that can be used
     */
    public Kafka(String servers, Map<String, String> extra, int partitions) {
        this.common = new HashMap<>(Map.of(
                "bootstrap.servers", servers, "reconnect.backoff.max.ms", "500", "enable.metrics.push", "false"));
        this.common.putAll(extra);
        this.partitions = partitions;
    }

    /** Returns once the broker has them all. Partitions take turns, so a record sent again reaches another worker. */
    void send(List<Outbox.Entry> entries) throws ExecutionException, InterruptedException {
        KafkaProducer<String, String> client = producer();
        int count = client.partitionsFor(WORK).size();
        List<Future<?>> receipts = new ArrayList<>();
        for (Outbox.Entry entry : entries) {
            receipts.add(client.send(
                    entry.dead()
                            ? new ProducerRecord<>(DEAD_LETTERS, entry.payload())
                            : new ProducerRecord<>(WORK, nextPartition(count), null, entry.payload())));
        }
        for (Future<?> receipt : receipts) {
            receipt.get();
        }
    }

    /** A consumer owns a stretch of partitions, so neighbouring records go to opposite halves. */
    private int nextPartition(int count) {
        int next = Math.floorMod(turn.getAndIncrement(), count);
        return next / 2 + next % 2 * ((count + 1) / 2);
    }

    /** Offers an order to the consumers of all other partitions, without waiting: an offer may be lost. */
    public void offer(WorkOrder order, Set<Integer> except) throws ExecutionException, InterruptedException {
        KafkaProducer<String, String> client = producer();
        for (int partition = client.partitionsFor(WORK).size() - 1; partition >= 0; partition--) {
            if (!except.contains(partition)) {
                client.send(new ProducerRecord<>(WORK, partition, null, order.json()));
            }
        }
    }

    /** A member of the workers' group. */
    public KafkaConsumer<String, String> consumer() throws ExecutionException, InterruptedException {
        createTopics();
        Map<String, Object> config = with(Map.of(
                "group.id",
                "morse-workers",
                "auto.offset.reset",
                "earliest",
                "session.timeout.ms",
                "6000",
                "heartbeat.interval.ms",
                "1000",
                "fetch.max.wait.ms",
                "1500",
                "allow.auto.create.topics",
                "false"));
        return new KafkaConsumer<>(config, new StringDeserializer(), new StringDeserializer());
    }

    public boolean answers() {
        try {
            return !admin().describeCluster(new DescribeClusterOptions().timeoutMs(1500))
                    .nodes()
                    .get()
                    .isEmpty();
        } catch (ExecutionException | RuntimeException down) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    @Override
    public synchronized void close() {
        if (producer != null) {
            producer.close(Duration.ofSeconds(1));
        }
        if (admin != null) {
            admin.close(Duration.ZERO);
        }
    }

    KafkaProducer<String, String> producer() throws ExecutionException, InterruptedException {
        createTopics();
        synchronized (this) {
            if (producer == null) {
                // Records may repeat anyway, and an idempotent producer waits for its id after a restart of the broker.
                Map<String, Object> config = with(Map.of(
                        "acks",
                        "all",
                        "enable.idempotence",
                        "false",
                        "linger.ms",
                        "0",
                        "max.block.ms",
                        TIMEOUT_MILLIS,
                        "request.timeout.ms",
                        TIMEOUT_MILLIS - 1000,
                        "delivery.timeout.ms",
                        TIMEOUT_MILLIS));
                producer = new KafkaProducer<>(config, new StringSerializer(), new StringSerializer());
            }
            return producer;
        }
    }

    private synchronized Admin admin() {
        if (admin == null) {
            admin = Admin.create(
                    with(Map.of("request.timeout.ms", TIMEOUT_MILLIS, "default.api.timeout.ms", TIMEOUT_MILLIS)));
        }
        return admin;
    }

    /** Makes only those that are missing, so an operator may make them beforehand and withhold that right. */
    private void createTopics() throws ExecutionException, InterruptedException {
        if (topicsExist) {
            return;
        }
        Set<String> existing = admin().listTopics().names().get();
        List<NewTopic> missing = Stream.of(
                        new NewTopic(WORK, Optional.of(partitions), Optional.empty())
                                .configs(Map.of(
                                        "retention.ms",
                                        Long.toString(Duration.ofDays(1).toMillis()))),
                        new NewTopic(DEAD_LETTERS, Optional.of(1), Optional.empty())
                                .configs(Map.of(
                                        "retention.ms",
                                        Long.toString(Duration.ofDays(90).toMillis()))))
                .filter(topic -> !existing.contains(topic.name()))
                .toList();
        for (KafkaFuture<Void> created : admin().createTopics(missing).values().values()) {
            try {
                created.get();
            } catch (ExecutionException failure) {
                if (!(failure.getCause() instanceof TopicExistsException)) {
                    throw failure;
                }
            }
        }
        topicsExist = true;
    }

    private Map<String, Object> with(Map<String, Object> defaults) {
        Map<String, Object> config = new HashMap<>(defaults);
        config.putAll(common);
        return config;
    }
}
