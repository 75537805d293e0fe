package dev.morse.internal.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;

/** Sends lookups as fast as they are answered, on connections that stay open, and times each. */
final class Load {
    private static final int CONNECTIONS = 8;

    private Load() {}

    record Rate(double perSecond, double p99Millis) {
        /** The median of each figure. */
        static Rate of(List<Rate> rounds) {
            return new Rate(
                    median(rounds.stream().map(Rate::perSecond).toList()),
                    median(rounds.stream().map(Rate::p99Millis).toList()));
        }

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%.0f a second, p99 %.1f ms", perSecond, p99Millis);
        }
    }

    static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    static Rate measure(URI url, Duration duration, Supplier<String> bodies)
            throws InterruptedException, ExecutionException {
        long end = System.nanoTime() + duration.toNanos();
        ExecutorService threads = Executors.newFixedThreadPool(CONNECTIONS);
        List<Long> nanos = new ArrayList<>();
        try {
            for (Future<List<Long>> times : threads.invokeAll(
                    Collections.<Callable<List<Long>>>nCopies(CONNECTIONS, () -> connection(url, end, bodies)))) {
                nanos.addAll(times.get());
            }
        } finally {
            threads.shutdown();
        }
        Collections.sort(nanos);
        return new Rate(1e3 * nanos.size() / duration.toMillis(), nanos.get(nanos.size() * 99 / 100) / 1e6);
    }

    private static List<Long> connection(URI url, long end, Supplier<String> bodies) throws IOException {
        List<Long> nanos = new ArrayList<>();
        try (Socket socket = new Socket(url.getHost(), url.getPort())) {
            socket.setTcpNoDelay(true);
            BufferedReader in =
                    new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.ISO_8859_1));
            while (System.nanoTime() < end) {
                String body = bodies.get();
                long began = System.nanoTime();
                socket.getOutputStream()
                        .write(
                                ("POST /api/v1/lookup HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: "
                                                + body.length() + "\r\n\r\n" + body)
                                        .getBytes(StandardCharsets.ISO_8859_1));
                assertThat(in.readLine()).isEqualTo("HTTP/1.1 200 OK");
                long length = 0;
                for (String line = in.readLine(); !line.isEmpty(); line = in.readLine()) {
                    length = line.regionMatches(true, 0, "content-length: ", 0, 16)
                            ? Long.parseLong(line.substring(16))
                            : length;
                }
                assertThat(in.skip(length)).isEqualTo(length);
                nanos.add(System.nanoTime() - began);
            }
        }
        return nanos;
    }
}
