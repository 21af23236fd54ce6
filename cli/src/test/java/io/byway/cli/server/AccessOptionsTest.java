package io.byway.cli.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.byway.model.BadInputException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class AccessOptionsTest {
    @Test
    void theDefaultIsLoopback() {
        assertThat(access(Map.of()).settings()).isEqualTo(Map.of("quarkus.http.host", "127.0.0.1"));
    }

    @Test
    void anotherAddressIsRefusedWithoutAToken() {
        assertThatThrownBy(access(Map.of("BYWAY_TOKEN", " "), "--host", "0.0.0.0")::settings)
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("BYWAY_TOKEN", "--no-auth");
    }

    @Test
    void aTokenOpensItAndJoinsTheOtherWriteTokens() {
        AccessOptions access =
                access(Map.of("BYWAY_TOKEN", "mine", "BYWAY_ACCESS_WRITE_TOKENS", "a,b"), "--host", "0.0.0.0");

        assertThat(access.settings()).containsEntry("quarkus.http.host", "0.0.0.0");
        assertThat(access.settings().get("byway.access.write-tokens")).endsWith(",mine,a,b");
        assertThat(access.client(8080).url()).isEqualTo("http://127.0.0.1:8080");
    }

    @Test
    void soDoesSayingThatNoneIsWanted() {
        assertThat(access(Map.of(), "--host", "0.0.0.0", "--no-auth").settings())
                .isEqualTo(Map.of("quarkus.http.host", "0.0.0.0", "byway.access.anonymous", "write"));
    }

    @Test
    void aTokenIsNeverSilentlyIgnoredOrQuoted() {
        assertThatThrownBy(access(Map.of("BYWAY_TOKEN", "mine"), "--no-auth")::settings)
                .hasMessage("--no-auth contradicts BYWAY_TOKEN; leave out one of them");
        assertThatThrownBy(access(Map.of("BYWAY_TOKEN", "two words"))::settings)
                .hasMessage("BYWAY_TOKEN must be printable ASCII, without spaces or commas");
    }

    private static AccessOptions access(Map<String, String> environment, String... arguments) {
        return CommandLine.populateCommand(new AccessOptions(environment::get), arguments);
    }
}
