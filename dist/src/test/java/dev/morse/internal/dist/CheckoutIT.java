package dev.morse.internal.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When the launcher builds. A script stands in for Maven: it notes its arguments and copies the real jars. */
class CheckoutIT {
    @TempDir
    Path folder;

    private Path checkout;
    private Path source;

    @BeforeEach
    void layOut() throws IOException {
        checkout = Files.createDirectories(folder.resolve("a checkout"));
        Files.copy(Path.of("../morse"), checkout.resolve("morse"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.writeString(checkout.resolve("pom.xml"), "");
        source = Files.createDirectories(checkout.resolve("engine/src/main/java"))
                .resolve("A.java");
        Files.writeString(source, "");
        Path maven = Files.createDirectories(folder.resolve("bin")).resolve("mvn");
        Files.writeString(maven, """
                #!/bin/sh
                echo "$*" >>builds
                echo "noise from Maven"
                [ ! -e broken ] && mkdir -p cli/target && cp -R "$JARS/morse-cli.jar" "$JARS/lib" cli/target
                """);
        assertThat(maven.toFile().setExecutable(true)).isTrue();
    }

    private Launch version() throws IOException {
        Map<String, String> environment = Map.of(
                "PATH",
                folder.resolve("bin") + ":" + System.getenv("PATH"),
                "JARS",
                Path.of("../cli/target").toAbsolutePath().toString());
        return Launch.of(folder, environment, checkout.resolve("morse").toString(), "--version");
    }

    private List<String> builds() throws IOException {
        return Files.readAllLines(checkout.resolve("builds"));
    }

    @Test
    void firstUsesAtTheSameTimeShareOneBuildOfTheCommandLineAlone() throws Exception {
        List<Launch> runs = new ArrayList<>();
        for (int k = 0; k < 4; k++) {
            runs.add(version());
        }
        for (Launch run : runs) {
            assertThat(run.result()).matches("morse [0-9.]+\n");
        }
        assertThat(builds()).singleElement().asString().contains("-pl cli");
    }

    @Test
    void buildsAgainOnlyAfterASourceChangesOrGoes() throws Exception {
        version().result();
        Files.writeString(checkout.resolve("notes.txt"), "");
        version().result();
        assertThat(builds()).hasSize(1);
        Files.writeString(source, "changed");
        version().result();
        Files.delete(source);
        version().result();
        assertThat(builds()).hasSize(3);
    }

    @Test
    void aFailedBuildOrADeadBuilderBlocksNothing() throws Exception {
        Path broken = Files.createFile(checkout.resolve("broken"));
        Launch failed = version();
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.out()).isEmpty();
        assertThat(failed.err()).contains("noise from Maven", "the build failed");
        Files.delete(broken);
        Files.createSymbolicLink(
                checkout.resolve("target/launcher/lock"),
                Path.of(String.valueOf(failed.process().pid())));
        assertThat(version().result()).startsWith("morse ");
    }
}
