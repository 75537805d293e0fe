package dev.morse.internal.local;

import static org.awaitility.Awaitility.await;

import dev.morse.internal.jobs.queue.Kafka;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/** Looks into the database and the topics of a system under test. */
record Inspector(Map<String, String> connections) {
    static final String OF_JOB = "computation_id = (select computation_id from job where id = ?::uuid)";

    Jdbi jdbi() {
        return Jdbi.create(DataDirectory.address(connections)::connect);
    }

    List<String> column(String sql, Object... values) {
        return jdbi().withHandle(
                        handle -> handle.select(sql, values).mapTo(String.class).list());
    }

    long number(String sql, Object... values) {
        return Long.parseLong(column(sql, values).get(0));
    }

    void execute(String sql, Object... values) {
        jdbi().useHandle(handle -> handle.execute(sql, values));
    }

    /** Each stored piece of a job's computation, with the moment it was stored. */
    List<String> pieces(String job) {
        return column("select name || ' ' || part || ' ' || created_at from piece where " + OF_JOB, job);
    }

    /** The process id of the worker that leads a job, once it has stored something and is inside a large step. */
    long leaderInMidStep(String job) {
        String sql = """
                select split_part(lease.worker, '@', 1) from lease join job using (run_id) join step_claim using (token)
                where job.id = ?::uuid and leader and exists (select from piece where piece.computation_id = job.computation_id)
                """;
        return Long.parseLong(await().atMost(Api.PATIENCE)
                .pollInterval(Duration.ofMillis(20))
                .until(() -> column(sql, job), found -> !found.isEmpty())
                .get(0));
    }

    void awaitWorkers(int count) {
        await().atMost(Api.PATIENCE)
                .ignoreException(JdbiException.class)
                .until(() -> number(
                                "select count(*) from worker where partitions > 0 and seen_at > now() - interval '1 second'")
                        == count);
    }

    void send(List<String> records) throws ExecutionException, InterruptedException {
        try (KafkaProducer<String, String> producer =
                new KafkaProducer<>(kafka(), new StringSerializer(), new StringSerializer())) {
            for (String record : records) {
                producer.send(new ProducerRecord<>(Kafka.WORK, record)).get();
            }
        }
    }

    List<String> deadLetters() {
        try (KafkaConsumer<String, String> consumer =
                new KafkaConsumer<>(kafka(), new StringDeserializer(), new StringDeserializer())) {
            TopicPartition only = new TopicPartition(Kafka.DEAD_LETTERS, 0);
            consumer.assign(List.of(only));
            consumer.seekToBeginning(List.of(only));
            long end = consumer.endOffsets(List.of(only)).get(only);
            List<String> letters = new ArrayList<>();
            while (consumer.position(only) < end) {
                for (ConsumerRecord<String, String> record : consumer.poll(Duration.ofMillis(200))) {
                    letters.add(record.value());
                }
            }
            return letters;
        }
    }

    private Map<String, Object> kafka() {
        return Map.of("bootstrap.servers", connections.get("MORSE_KAFKA_SERVERS"), "fetch.max.wait.ms", 50);
    }
}
