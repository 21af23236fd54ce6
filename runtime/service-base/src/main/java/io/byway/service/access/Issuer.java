package io.byway.service.access;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.byway.model.BadInputException;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.jboss.logging.Logger;
import org.jose4j.http.Get;
import org.jose4j.jwk.JsonWebKey;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.lang.JoseException;
import org.jspecify.annotations.Nullable;

/**
 * An OpenID Connect provider's signing keys, found by discovery. They are fetched on first use, so that the service starts
 * while the provider is away, and the last ones are kept if it goes away later. Blocks; thread-safe.
 */
final class Issuer {
    private static final Logger LOG = Logger.getLogger(Issuer.class);
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Duration FETCH_TIME = Duration.ofSeconds(3);
    private static final Duration KEYS_KEPT = Duration.ofMinutes(10);

    private record Fetch(List<JsonWebKey> keys, long at) {
        boolean within(Duration age) {
            return System.nanoTime() - at < age.toNanos();
        }
    }

    private final String url;
    private final Duration betweenFetches;
    private volatile @Nullable Fetch last;

    /** {@code betweenFetches} keeps tokens with unknown keys from flooding the provider. */
    Issuer(String url, Duration betweenFetches) {
        if (!secure(url)) {
            throw new BadInputException("byway.access.oidc.issuer must be an https URL, not '" + url + "'");
        }
        this.url = url;
        this.betweenFetches = betweenFetches;
    }

    String url() {
        return url;
    }

    /** The current keys, fetched again if the wanted one is not among them; none if they could never be fetched. */
    List<JsonWebKey> keys(@Nullable String wantedId) {
        Fetch known = last;
        boolean usable = known != null
                && known.within(KEYS_KEPT)
                && known.keys().stream().anyMatch(key -> wantedId == null || wantedId.equals(key.getKeyId()));
        return known != null && usable ? known.keys() : refresh();
    }

    private synchronized List<JsonWebKey> refresh() {
        Fetch known = last;
        if (known != null && known.within(betweenFetches)) {
            return known.keys();
        }
        List<JsonWebKey> keys = known == null ? List.of() : known.keys();
        try {
            keys = fetch();
        } catch (IOException | JoseException fault) {
            LOG.warnf("The keys of the OIDC issuer %s could not be fetched: %s", url, fault.getMessage());
        }
        last = new Fetch(keys, System.nanoTime());
        return keys;
    }

    private List<JsonWebKey> fetch() throws IOException, JoseException {
        JsonNode discovery = JSON.readTree(get(url.replaceFirst("/$", "") + "/.well-known/openid-configuration"));
        if (!url.equals(discovery.path("issuer").asText())) {
            throw new IOException("it calls itself " + discovery.path("issuer") + ", and the two must be the same");
        }
        String keys = discovery.path("jwks_uri").asText();
        if (!secure(keys)) {
            throw new IOException("its jwks_uri is not an https URL");
        }
        return new JsonWebKeySet(get(keys)).getJsonWebKeys();
    }

    private static String get(String url) throws IOException {
        Get http = new Get();
        http.setConnectTimeout((int) FETCH_TIME.toMillis());
        http.setReadTimeout((int) FETCH_TIME.toMillis());
        http.setRetries(0);
        return http.get(url).getBody();
    }

    private static boolean secure(String url) {
        try {
            URI parsed = URI.create(url);
            String host = parsed.getHost();
            return host != null
                    && ("https".equals(parsed.getScheme())
                            || ("http".equals(parsed.getScheme()) && host.matches("localhost|127\\.0\\.0\\.1")));
        } catch (IllegalArgumentException malformed) {
            return false;
        }
    }
}
