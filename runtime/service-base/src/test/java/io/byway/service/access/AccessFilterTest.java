package io.byway.service.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.byway.model.BadInputException;
import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AccessFilterTest {
    private static final String READ = "GET /api/v1/reports";
    private static final String WRITE = "POST /api/v1/networks/core/changes";

    private static final Guarded OPEN = new Guarded("hosts=byway.example.net");
    private static final Guarded CLOSED =
            new Guarded("read-tokens=reader-0123456789", "write-tokens=old-writer-012345, new-${writer}-$$-01\n");

    @AfterAll
    static void stop() {
        OPEN.close();
        CLOSED.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Bearer reader-0123456789    | 200 | 403
            Bearer old-writer-012345    | 200 | 200
            bearer new-${writer}-$$-01  | 200 | 200
            Bearer old-writer-01234     | 401 | 401
            Bearer old-writer-0123456   | 401 | 401
            Bearer OLD-WRITER-012345    | 401 | 401
            Basic old-writer-012345     | 401 | 401
            old-writer-012345           | 401 | 401
            Bearer                      | 401 | 401
            """)
    void aTokenGrantsItsRole(String credentials, int read, int write) throws IOException {
        assertThat(CLOSED.status(READ, "Authorization: " + credentials)).isEqualTo(read);
        assertThat(CLOSED.status(WRITE, "Authorization: " + credentials)).isEqualTo(write);
    }

    @Test
    void aRefusalIsAProblemDocumentThatDoesNotEchoTheToken() throws IOException {
        assertThat(CLOSED.send(READ, "Authorization: Bearer mistyped-secret").text())
                .contains("WWW-Authenticate: Bearer", "application/problem+json", "\"status\":401")
                .doesNotContain("mistyped-secret");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/",
                "/app.js",
                "/webjars/d3/7.9.0/d3.min.js",
                "/q/health",
                "/q/health/ready",
                "/q/openapi",
                "/q/backlog"
            })
    void theConsoleAndTheProbesNeedNoToken(String path) throws IOException {
        assertThat(CLOSED.status("GET " + path)).isEqualTo(200);
        assertThat(CLOSED.status("POST " + path)).isEqualTo(401);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/q/metrics",
                "/api/v2/not-yet-invented",
                "/api/v1/reports?access_token=reader-0123456789",
                "//api/v1/reports",
                "/./api/v1/reports",
                "/%61pi/v1/reports",
                "/api;x=1/v1/reports",
                "/API/v1/reports",
                "/q/health/../metrics",
                "/q/health/%2e%2e/metrics",
                "/q/healthy"
            })
    void noSpellingOfAPathGetsAtDataWithoutOne(String path) throws IOException {
        assertThat(CLOSED.status("GET " + path)).isEqualTo(401);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Accept: */*                   | Accept: */*                 | 200
            Origin: http://localhost:8080 | Accept: */*                 | 200
            Origin: https://proxy.example | Sec-Fetch-Site: same-origin | 200
            Origin: http://other.example  | Accept: */*                 | 403
            Origin: http://localhost:3000 | Accept: */*                 | 403
            Origin: null                  | Accept: */*                 | 403
            Origin: http://localhost:3000 | Sec-Fetch-Site: same-site   | 403
            Accept: */*                   | Sec-Fetch-Site: cross-site  | 403
            """)
    void onlyItsOwnOriginMayWrite(String origin, String site, int status) throws IOException {
        assertThat(OPEN.status(WRITE, origin, site)).isEqualTo(status);
        assertThat(CLOSED.status(WRITE, origin, site, "Authorization: Bearer old-writer-012345"))
                .isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            localhost,               200
            byway.localhost:80,      200
            127.0.0.1:8080,          200
            '[::1]:8080',            200
            '[::1]',                 200
            Byway.Example.NET.:8443, 200
            rebound.example:8080,    403
            localhost.example,       403
            127.0.0.1.example,       403
            """)
    void withoutATokenTheHostMustBeKnown(String host, int status) throws IOException {
        assertThat(OPEN.status(READ, "Host: " + host)).isEqualTo(status);
        assertThat(OPEN.status(WRITE, "Host: " + host, "Origin: http://" + host))
                .isEqualTo(status);
        assertThat(CLOSED.status(READ, "Host: " + host, "Authorization: Bearer reader-0123456789"))
                .isEqualTo(200);
    }

    @Test
    void anOpenInstanceIgnoresATokenMeantForAnother() throws IOException {
        assertThat(OPEN.status(WRITE, "Authorization: Bearer other")).isEqualTo(200);
        assertThat(OPEN.status(WRITE, "Authorization: Bearer other", "Host: rebound.example"))
                .isEqualTo(403);
    }

    @Test
    void strangersCanBeAllowedToRead() throws IOException {
        try (Guarded showcase = new Guarded("anonymous=read", "write-tokens=writer-0123456789")) {
            assertThat(showcase.status(READ)).isEqualTo(200);
            assertThat(showcase.status(READ, "Authorization: Bearer wrong")).isEqualTo(401);
            assertThat(showcase.status(WRITE)).isEqualTo(401);
            assertThat(showcase.status(WRITE, "Authorization: Bearer writer-0123456789"))
                    .isEqualTo(200);
        }
    }

    @Test
    void aReachableServiceNeedsCredentialsOrConsent() {
        assertThatThrownBy(() -> Policy.of(Guarded.config("0.0.0.0", "write-tokens= , ")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("refusing to listen on 0.0.0.0");
        assertThat(Policy.of(Guarded.config("0.0.0.0", "anonymous=write")).anonymous())
                .isEqualTo(Role.WRITE);
        assertThat(Policy.of(Guarded.config("0.0.0.0", "read-tokens=reader-0123456789"))
                        .anonymous())
                .isEqualTo(Role.NONE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            write-tokens=sécret-0123456789 | byway.access.write-tokens holds a character that cannot be sent in a header
            anonymous=true                 | byway.access.anonymous must be none, read or write
            oidc.issuer=http://sso.example | byway.access.oidc.issuer must be an https URL, not 'http://sso.example'
            """)
    void aBadSettingStopsTheStart(String setting, String message) {
        assertThatThrownBy(() -> Policy.of(Guarded.config("127.0.0.1", setting)))
                .isInstanceOf(BadInputException.class)
                .hasMessage(message);
    }
}
