package dev.morse.internal.local;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * One long job on the command line and through the services, each timed as a whole process. services/benchmark starts
 * it; -Dalgebra and -Dlength change the job.
 */
class LongJob {
    private final JsonNode usual = Rings.sparse(Integer.getInteger("length", 10));
    private final List<String> command = List.of(
            "../../morse",
            "resolve",
            System.getProperty("algebra", usual.get("algebra").asText()),
            "--length=" + usual.get("length"));
    private String table;

    @Test
    void measure() throws Exception {
        assertThat(Serve.run(new ProcessBuilder("../../morse", "resolve", "QQ[x]"))
                        .status())
                .isZero();
        double direct = seconds();
        double served = secondsOn();
        System.out.printf(
                Locale.ROOT,
                "long job: command line %.1f s, services %.1f s: %.2f times as long%n",
                direct,
                served,
                served / direct);
        double one = secondsOn("--workers=1", "--threads=1");
        double two = secondsOn("--workers=2", "--threads=1");
        System.out.printf(
                Locale.ROOT,
                "long job: one single-threaded worker %.1f s, two %.1f s: %.2f times as fast%n",
                one,
                two,
                one / two);
    }

    private double secondsOn(String... options) throws Exception {
        try (Serve serve = new Serve(Serve.directory("long"), Map.of(), options)) {
            serve.inspector().awaitWorkers(List.of(options).contains("--workers=2") ? 2 : 1);
            serve.api().run(Api.request(Rings.small()));
            return seconds("--server=" + serve.url());
        }
    }

    private double seconds(String... options) throws Exception {
        long began = System.nanoTime();
        Serve.Outcome outcome = Serve.run(new ProcessBuilder(
                Stream.concat(command.stream(), Stream.of(options)).toList()));
        double seconds = (System.nanoTime() - began) / 1e9;
        table = table == null ? outcome.out() : table;
        assertThat(outcome).isEqualTo(new Serve.Outcome(0, table, ""));
        return seconds;
    }
}
