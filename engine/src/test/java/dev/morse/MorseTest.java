package dev.morse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class MorseTest {
    @Test
    void theDocumentedExampleCompilesAndRuns() throws Exception {
        Path example = Path.of("../examples/library/Fibonacci.java");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), example.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("dim Tor_10 = 144", "5,5,13");
        assertThat(process.waitFor()).isZero();
        assertThat(Files.readString(Path.of("../docs/library.md"))).contains(Files.readString(example));
    }

    @Test
    void anAnswerGivesNoNumberOutsideItsRange() {
        Answer answer =
                Morse.resolve("QQ[x]/(x^3)").length(4).maxDegree(4).threads(1).run();
        assertThat(answer.complete()).isTrue();
        assertThat(answer.rank(3, 4)).isEqualTo(BigInteger.ONE);
        assertThat(answer.rank(3, 3)).isZero();
        assertThatThrownBy(() -> answer.rank(4, 6)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> answer.total(4)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void withoutAGradingThereAreOnlyTotals() {
        Answer answer = Morse.resolve("ZZ/2<a>/(a^2 - 1)").with("at", "1").run();
        assertThat(answer.total(6)).isEqualTo(BigInteger.ONE);
        assertThat(answer.knows(1, 1)).isFalse();
    }

    @Test
    void aTimeLimitLeavesTheExactPart() {
        Answer answer = Morse.resolve("ZZ/101[a,b,c]/(a^2 + b*c, a*b^2, c^3 + a*b*c, b^4)")
                .length(200)
                .with("differentials")
                .run(Duration.ofSeconds(1));
        assertThat(answer.stopped()).contains("the time limit passed");
        assertThat(answer.rank(1, 1)).isEqualTo(BigInteger.valueOf(3));
    }

    @Test
    void aMisspeltOptionIsRefused() {
        assertThatThrownBy(() -> Morse.resolve("QQ[x]").with("diferentials")).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> Morse.resolve("QQ[x]").with("differentials", "false"))
                .hasMessageContaining("no value");
    }
}
