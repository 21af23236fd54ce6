package io.byway.service.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.byway.service.http.ProblemException;
import io.byway.testkit.OidcProvider;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OidcTest {
    private static final String WRITER = "'groups': ['byway-write']";

    private static OidcProvider provider;

    @BeforeAll
    static void start() throws Exception {
        provider = new OidcProvider();
    }

    @AfterAll
    static void stop() {
        provider.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            groups                  | 'groups': ['noc', 'byway-read']               | READ
            groups                  | 'groups': ['byway-read', 'byway-write']       | WRITE
            groups                  | 'groups': ['byway-writer', null, 7]           | NONE
            groups                  | 'roles': ['byway-write']                      | NONE
            scope                   | 'scope': 'openid byway-write'                 | WRITE
            realm_access.roles      | 'realm_access': {'roles': ['byway-write']}    | WRITE
            realm_access.roles      | 'realm_access': 'byway-write'                 | NONE
            https://a.example/roles | 'https://a.example/roles': ['byway-read']     | READ
            """)
    void theRoleComesFromTheChosenClaim(String claim, String claims, Role role) throws Exception {
        assertThat(oidc(provider.url(), claim, Duration.ZERO).roleOf(provider.token(claims)))
                .isEqualTo(role);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'iss': 'URL', 'aud': 'byway', 'exp': PAST                | the token has expired
            'iss': 'URL', 'aud': 'wiki', 'exp': LATER                | the token is for another audience
            'iss': 'URL', 'exp': LATER                               | the token is for another audience
            'iss': 'URL2', 'aud': 'byway', 'exp': LATER              | the token is from another issuer
            'iss': 'URL', 'aud': 'byway'                             | the token is not valid
            'iss': 'URL', 'aud': 'byway', 'exp': LATER, 'nbf': LATER | the token is not valid
            """)
    void aSignedTokenMustAlsoBeForThisServiceAndThisTime(String claims, String reason) throws Exception {
        long now = Instant.now().getEpochSecond();
        String filled = claims.replace("URL", provider.url())
                .replace("PAST", String.valueOf(now - 300))
                .replace("LATER", String.valueOf(now + 300));

        assertRefused(oidc(provider), provider.sign("{" + filled + ", " + WRITER + "}"), 401, reason);
    }

    @Test
    void aTokenThatTheIssuerDidNotSignIsRefused() throws Exception {
        String[] reader = provider.token("'groups': ['byway-read']").split("\\.", -1);
        String writer = provider.token(WRITER).split("\\.", -1)[1];
        Oidc oidc = oidc(provider);

        assertRefused(oidc, reader[0] + "." + writer + "." + reader[2], 401, Policy.INVALID);
        assertRefused(oidc, OidcProvider.encode("{'alg': 'none'}") + "." + writer + ".", 401, Policy.INVALID);
        assertRefused(oidc, "not-a-jwt", 401, Policy.INVALID);
    }

    @Test
    void keysAreKeptUntilANewOneAppears() throws Exception {
        try (OidcProvider rotating = new OidcProvider()) {
            Oidc eager = oidc(rotating);
            Oidc patient = oidc(rotating.url(), "groups", Duration.ofHours(1));
            String old = rotating.token(WRITER);
            eager.roleOf(old);
            eager.roleOf(old);
            patient.roleOf(old);
            assertThat(rotating.keyFetches()).isEqualTo(2);

            rotating.rotateKey();

            assertRefused(patient, rotating.token(WRITER), 401, Policy.INVALID);
            assertThat(rotating.keyFetches()).isEqualTo(2);
            assertThat(eager.roleOf(rotating.token(WRITER))).isEqualTo(Role.WRITE);
            assertRefused(eager, old, 401, Policy.INVALID);
        }
    }

    @Test
    void anIssuerThatCannotBeUsedIsNotTheCallersFault() throws Exception {
        assertRefused(
                oidc(provider.url() + "/misspelt", "groups", Duration.ZERO),
                provider.token(WRITER),
                503,
                "the OIDC issuer's keys could not be fetched; the service's log has the cause");
    }

    private static void assertRefused(Oidc oidc, String token, int status, String reason) {
        assertThatThrownBy(() -> oidc.roleOf(token))
                .hasMessage(reason)
                .hasNoCause()
                .isInstanceOfSatisfying(
                        ProblemException.class,
                        problem -> assertThat(problem.status()).isEqualTo(status));
    }

    private static Oidc oidc(OidcProvider issuer) {
        return oidc(issuer.url(), "groups", Duration.ZERO);
    }

    private static Oidc oidc(String url, String claim, Duration betweenFetches) {
        return new Oidc(new Issuer(url, betweenFetches), "byway", new Oidc.Roles(claim, "byway-read", "byway-write"));
    }
}
