package dev.morse.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A started program whose output goes to files. */
record Launch(Process process, Path outFile, Path errFile) {
    private static final int PATIENCE_SECONDS = 240;

    /** The program sees this JDK, and a cache folder of its own. */
    static Launch of(Path folder, Map<String, String> environment, String... command) throws IOException {
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment()
                .put("XDG_CACHE_HOME", folder.resolve("cache folder").toString());
        builder.environment().remove("MORSE_JAVA_OPTS");
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        builder.environment().putAll(environment);
        Process process = builder.start();
        process.getOutputStream().close();
        return new Launch(process, out, err);
    }

    int status() throws InterruptedException {
        if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            process.destroyForcibly();
            throw new AssertionError("the program did not end");
        }
        return process.exitValue();
    }

    String out() throws IOException {
        return Files.readString(outFile);
    }

    String err() throws IOException {
        return Files.readString(errFile);
    }

    /** The output of a run that must succeed. */
    String result() throws IOException, InterruptedException {
        assertThat(status()).as(err()).isZero();
        return out();
    }

    void awaitText(String text) throws IOException, InterruptedException {
        for (int tries = 0; !(out() + err()).contains(text); tries++) {
            assertThat(process.isAlive() && tries < 10 * PATIENCE_SECONDS)
                    .as("waiting for '%s' in: %s", text, err())
                    .isTrue();
            Thread.sleep(100);
        }
    }
}
