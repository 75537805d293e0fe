package dev.morse.internal.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.util.Optional;
import java.util.stream.Stream;

/** Other programs that some tests need. */
final class Programs {
    private Programs() {}

    /** The first of these that is installed. Without one the test is left out, except in CI. */
    static File need(String... names) {
        Optional<File> found = Stream.of(names)
                .flatMap(name -> Stream.of(
                                (System.getenv("PATH") + File.pathSeparator + "/usr/sbin").split(File.pathSeparator))
                        .map(folder -> new File(folder, name)))
                .filter(File::canExecute)
                .findFirst();
        assertThat(found.isPresent() || !"true".equals(System.getenv("CI")))
                .as("CI needs " + names[0])
                .isTrue();
        if (found.isEmpty()) {
            System.err.println("Left out the tests that need " + names[0] + ", which is not on the PATH.");
        }
        assumeTrue(found.isPresent(), names[0] + " is not on the PATH");
        return found.get();
    }
}
