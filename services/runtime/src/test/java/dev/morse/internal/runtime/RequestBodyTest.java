package dev.morse.internal.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.morse.InputException;
import java.nio.charset.Charset;
import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RequestBodyTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-32"})
    void aTimeLimitIsReadInEveryEncoding(String encoding) {
        RequestBody body =
                RequestBody.read("{\"timeLimit\": 1.5, \"algebra\": \"QQ[α]\"}".getBytes(Charset.forName(encoding)));
        assertThat(body.timeLimit()).isEqualTo(Duration.ofMillis(1500));
        assertThat(body.request().algebra()).isEqualTo("QQ[α]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "timeLimit": 1, "length": 2, "length": 3 | length
            "timeLimit": 1, "timeLimit": 2           | timeLimit
            "timeLimit": "1"                         | number of seconds
            "timeLimit": 1e999                       | number of seconds
            "time_limit": 1                          | write "timeLimit"
            """)
    void aTimeLimitHidesNoMistake(String fields, String message) {
        assertThatThrownBy(() -> RequestBody.read(("{\"algebra\": \"QQ[x]\", " + fields + "}").getBytes(UTF_8)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
