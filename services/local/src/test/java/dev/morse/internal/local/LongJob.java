package dev.morse.internal.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Long jobs on the command line and through the services, each timed as a whole process. services/benchmark starts it. */
class LongJob {
    private static final Map<String, List<String>> JOBS = Map.of(
            // Many bidegrees of like size are ready together.
            "wide",
            List.of(
                    "hochschild",
                    "ZZ/32003[x,y,z,w]/(x^3 + y^3 + z^3 + 5*x*y*w + 7*x^2*y + 11*y^2*z + w^3 + 3*z*w^2, "
                            + "x^2*z + 3*y^3 + 13*x*z^2 + 17*x*w^2 + 2*z^3 + 19*y*z*w + w^3)",
                    "--length=10",
                    "--max-degree=32"),
            // The last bidegrees take nearly all the time, and only their multidegrees are independent.
            "steep",
            List.of("resolve", Rings.sparse(0).get("algebra").asText(), "--length=10"));

    private List<String> command;
    private String table;

    @Test
    void measure() throws Exception {
        assertThat(Serve.run(new ProcessBuilder("../../morse", "resolve", "QQ[x]"))
                        .status())
                .isZero();
        for (String job : System.getProperty("jobs", "wide,steep").split(",")) {
            command = Stream.concat(Stream.of("../../morse"), JOBS.get(job).stream())
                    .toList();
            table = null;
            double direct = seconds();
            double served = secondsOn();
            System.out.printf(
                    Locale.ROOT,
                    "%s job: command line %.1f s, services %.1f s: %.2f times as long%n",
                    job,
                    direct,
                    served,
                    served / direct);
            double one = secondsOn("--workers=1", "--threads=1");
            double two = secondsOn("--workers=2", "--threads=1");
            System.out.printf(
                    Locale.ROOT,
                    "%s job: one single-threaded worker %.1f s, two %.1f s: %.2f times as fast%n",
                    job,
                    one,
                    two,
                    one / two);
        }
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
