package dev.morse.internal.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class HostsTest {
    @Test
    void onlyTheNamesOfLoopbackItselfCount() {
        assertThat(List.of("localhost", "LOCALHOST:8080", "127.0.0.1:1", "127.1.2.3", "[::1]:8080"))
                .allMatch(Hosts::isLoopbackName);
        assertThat(List.of("", "example.org", "localhost.example.org", "127.0.0.1.example.org", "0.0.0.0"))
                .noneMatch(Hosts::isLoopbackName);
    }

    @Test
    void theWildcardAddressIsNotLoopback() {
        assertThat(List.of("127.0.0.1", "::1")).allMatch(Hosts::isLoopbackAddress);
        assertThat(List.of("0.0.0.0", "::")).noneMatch(Hosts::isLoopbackAddress);
    }

    @Test
    void anotherPortIsAnotherSite() {
        assertThat(Hosts.isSameSite("http://localhost:8080", "localhost:8080")).isTrue();
        assertThat(Hosts.isSameSite("http://localhost:3000", "localhost:8080")).isFalse();
    }
}
