package dev.morse.internal.local;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A process that {@code serve} keeps, and that does not outlive it. */
final class Child implements AutoCloseable {
    private static final Duration GRACE = Duration.ofSeconds(15);

    private final DataDirectory directory;
    private final String name;
    private final String signal;
    private final Launch launch;
    private @Nullable Process process;
    private boolean closed;

    /** Prepares a start, each time. */
    @FunctionalInterface
    interface Launch {
        ProcessBuilder prepare() throws IOException, InterruptedException;
    }

    /** {@code signal} is the one that asks it to stop. */
    Child(DataDirectory directory, String name, String signal, Launch launch) {
        this.directory = directory;
        this.name = name;
        this.signal = signal;
        this.launch = launch;
    }

    /** A Java process on the runtime of this one. */
    static ProcessBuilder java(List<String> arguments) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(arguments);
        return new ProcessBuilder(command);
    }

    String name() {
        return name;
    }

    Path log() {
        return directory.file("logs/" + name + ".log");
    }

    synchronized void start() throws IOException, InterruptedException {
        if (closed) {
            return;
        }
        Process started = launch.prepare()
                .directory(directory.root().toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log().toFile()))
                .start();
        process = started;
        // The shell's input closes when this process dies, even by kill -9, and then it stops the child.
        Process watcher = new ProcessBuilder(
                        "sh", "-c", "trap '' INT HUP; read line; kill -" + signal + " " + started.pid())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();

        started.onExit().thenRun(() -> watcher.toHandle().destroyForcibly());
        Files.writeString(
                directory.file("run/" + name + ".pid"),
                started.pid() + "\n" + signal + "\n" + birth(started.toHandle()) + "\n");
    }

    synchronized boolean hasDied() {
        return !closed && process != null && !process.isAlive();
    }

    /** Throws, with the end of its log, if it has died. */
    void check() throws IOException {
        if (hasDied()) {
            List<String> lines = new String(Files.readAllBytes(log()), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("\t"))
                    .toList();
            throw new IOException(name + " did not start; " + log() + " ends:\n"
                    + String.join("\n", lines.subList(Math.max(0, lines.size() - 6), lines.size())));
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (process != null) {
            stop(process.toHandle(), signal);
        }
    }

    /** Stops what an earlier {@code serve} on this directory left running. A process id alone may have been reused. */
    static void stopOrphans(DataDirectory directory) throws IOException {
        try (Stream<Path> files = Files.list(directory.file("run"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".pid")).toList()) {
                List<String> lines = Files.readAllLines(file);
                if (lines.size() == 3) {
                    ProcessHandle.of(Long.parseLong(lines.get(0)))
                            .filter(orphan ->
                                    Math.abs(birth(orphan) - Long.parseLong(lines.get(2))) < 2000 && birth(orphan) > 0)
                            .ifPresent(orphan -> stop(orphan, lines.get(1)));
                }
                Files.delete(file);
            }
        }
    }

    private static long birth(ProcessHandle process) {
        return process.info().startInstant().map(Instant::toEpochMilli).orElse(0L);
    }

    /** A process that has died but that nobody has waited for counts as alive, but has no command. */
    private static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().commandLine().isPresent();
    }

    private static void stop(ProcessHandle process, String signal) {
        try {
            if (isRunning(process)) {
                new ProcessBuilder("sh", "-c", "kill -" + signal + " " + process.pid())
                        .start()
                        .waitFor();
            }
            long deadline = System.nanoTime() + GRACE.toNanos();
            while (isRunning(process) && System.nanoTime() < deadline) {
                Thread.sleep(20);
            }
        } catch (IOException e) {
            process.destroy();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            process.destroyForcibly();
        }
    }
}
