package dev.morse.internal.local;

import static dev.morse.internal.local.Api.request;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Small jobs, lookups and cancelling on a new {@code serve}. services/benchmark starts it. */
class Throughput {
    private static final Duration WARMING = Duration.ofSeconds(4);
    private static final Duration ROUND = Duration.ofSeconds(2);
    private static final int ROUNDS = 9;

    private final AtomicLong next = new AtomicLong();
    private final Random random = new Random(1);
    private final Map<Serve, List<String>> stored = new LinkedHashMap<>();

    @Test
    void measure() throws Exception {
        try (Serve small = new Serve(Serve.directory("throughput"), Map.of())) {
            jobs(small, 1000);
            cancel(small);
            try (Serve large = new Serve(Serve.directory("tenfold"), Map.of())) {
                jobs(large, 10_000);
                lookups("of requests seen before", request -> request);
                lookups("in new variables", request -> request.replace("x", "x" + next.incrementAndGet()));
                // A new bound is a new question, which only the database can answer.
                lookups(
                        "with new bounds",
                        request -> "{\"maxDegree\":" + next.incrementAndGet() + "," + request.substring(1));
            }
        }
    }

    /** From the first submission to the end of the last job; the tables are checked afterwards. */
    private void jobs(Serve serve, int count) throws Exception {
        List<ObjectNode> requests = Stream.generate(() -> request(algebra(), "length", 4))
                .limit(count)
                .toList();
        Api api = serve.api();
        Inspector inspector = serve.inspector();
        long began = System.nanoTime();
        List<String> ids = requests.parallelStream().map(api::start).toList();
        api.ended(ids.get(count - 1));
        await().atMost(Api.PATIENCE)
                .until(() -> inspector.number("select count(*) from job where state in ('queued', 'running')") == 0);
        double seconds = (System.nanoTime() - began) / 1e9;
        IntStream.range(0, count).parallel().forEach(k -> {
            JsonNode job = api.job(ids.get(k));
            assertThat(job.get("cached").asBoolean()).isFalse();
            assertThat(job.get("result")).isEqualTo(Direct.json(requests.get(k)));
        });
        stored.put(serve, requests.stream().map(ObjectNode::toString).toList());
        System.out.printf(
                Locale.ROOT,
                "jobs: %d distinct, all right, in %.1f s: %.0f a second%n",
                count,
                seconds,
                count / seconds);
    }

    /** The two servers take turns, so that a change in the machine's speed falls on both. */
    private void lookups(String kind, UnaryOperator<String> wording) throws Exception {
        Map<Serve, List<Load.Rate>> rates = new LinkedHashMap<>();
        for (int round = -3; round < ROUNDS; round++) {
            for (Map.Entry<Serve, List<String>> server : stored.entrySet()) {
                List<String> requests = server.getValue();
                AtomicLong turn = new AtomicLong(random.nextInt(requests.size()));
                Supplier<String> bodies =
                        () -> wording.apply(requests.get((int) (turn.getAndIncrement() * 7919 % requests.size())));
                Load.Rate rate = Load.measure(server.getKey().url(), round < 0 ? WARMING : ROUND, bodies);
                if (round >= 0) {
                    rates.computeIfAbsent(server.getKey(), serve -> new ArrayList<>())
                            .add(rate);
                }
            }
        }
        for (Map.Entry<Serve, List<Load.Rate>> server : rates.entrySet()) {
            System.out.printf(
                    "lookups %s, %d algebras: %s%n",
                    kind,
                    server.getKey().inspector().number("select count(*) from algebra"),
                    Load.Rate.of(server.getValue()));
        }
    }

    private static void cancel(Serve serve) throws Exception {
        Api api = serve.api();
        Inspector inspector = serve.inspector();
        long slowest = 0;
        for (int k = 0; k < 3; k++) {
            String id = api.start(Rings.endless());
            Thread.sleep(3000);
            inspector.leaderInMidStep(id);
            long began = System.nanoTime();
            api.cancel(id);
            await().pollInterval(Duration.ofMillis(20))
                    .until(() -> inspector.number("select count(*) from lease") == 0);
            slowest = Math.max(slowest, System.nanoTime() - began);
        }
        System.out.printf(Locale.ROOT, "cancel: the worker stopped within %.2f s%n", slowest / 1e9);
    }

    /** Three random binomials of degree two or three, over a field of its own. */
    private String algebra() {
        List<String> relations = new ArrayList<>();
        for (int k = 0; k < 3; k++) {
            int degree = 2 + random.nextInt(2);
            relations.add(monomial(degree) + " - " + (2 + random.nextInt(99)) + "*" + monomial(degree));
        }
        return Rings.field() + "[x,y,z]/(" + String.join(", ", relations) + ")";
    }

    private String monomial(int degree) {
        return random.ints(degree, 0, 3)
                .mapToObj(k -> "xyz".substring(k, k + 1))
                .collect(Collectors.joining("*"));
    }
}
