package dev.morse.internal.local;

import static dev.morse.internal.local.Api.request;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Small jobs, lookups and cancelling on a new {@code serve}. services/benchmark starts it. */
class Throughput {
    private static final Duration MEASURED = Duration.ofSeconds(5);

    private final AtomicLong next = new AtomicLong();
    private final Random random = new Random(1);
    private final List<String> stored = new ArrayList<>();

    @Test
    void measure() throws Exception {
        try (Serve serve = new Serve(Serve.directory("throughput"), Map.of())) {
            jobs(serve, 1000);
            lookups(serve);
            growTenfold(serve.inspector());
            lookups(serve);
            cancel(serve);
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
        requests.forEach(request -> stored.add(request.toString()));
        System.out.printf(
                Locale.ROOT,
                "jobs: %d distinct, all right, in %.1f s: %.0f a second%n",
                count,
                seconds,
                count / seconds);
    }

    /** Copies each stored algebra, computation and key nine times, under keys that lie anywhere in the indexes. */
    private static void growTenfold(Inspector inspector) {
        inspector.execute("""
                insert into algebra (key, address, text, characteristic, commutative, variables, graded, koszul, betti)
                select md5(key || copy), md5(address || copy), text, characteristic, commutative, variables, graded, koszul, betti
                from algebra, generate_series(1, 9) as copy
                """);
        inspector.execute("""
                with copies as (
                    insert into computation (task, problem, identified, algebra_id, tables, counted, resolved)
                    select task, problem, identified, algebra_id, tables, counted, resolved
                    from computation, generate_series(1, 9) returning id)
                insert into computation_key
                select md5(id || ' ' || tier) || md5(id::text), id, '{0,1,2}' from copies, generate_series(1, 2) as tier
                """);
    }

    /** A field that the server ignores makes each request new to its memory, so that the database answers. */
    private void lookups(Serve serve) throws Exception {
        long algebras = serve.inspector().number("select count(*) from algebra");
        Supplier<String> any = () -> stored.get(ThreadLocalRandom.current().nextInt(stored.size()));
        Supplier<String> unseen =
                () -> "{\"threads\":" + next.incrementAndGet() + "," + any.get().substring(1);
        Load.measure(serve.url(), MEASURED, unseen);
        System.out.printf(
                "lookups from the database, %d algebras: %s%n", algebras, Load.measure(serve.url(), MEASURED, unseen));
        Load.measure(serve.url(), MEASURED, () -> stored.get((int) (next.incrementAndGet() % stored.size())));
        System.out.printf("lookups from memory, %d algebras: %s%n", algebras, Load.measure(serve.url(), MEASURED, any));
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
