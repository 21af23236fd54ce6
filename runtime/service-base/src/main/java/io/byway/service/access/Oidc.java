package io.byway.service.access;

import io.byway.service.http.ProblemException;
import java.security.Key;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jose4j.jwa.AlgorithmConstraints.ConstraintType;
import org.jose4j.jwk.JsonWebKey;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.consumer.ErrorCodes;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.jwt.consumer.JwtConsumer;
import org.jose4j.jwt.consumer.JwtConsumerBuilder;
import org.jose4j.jwx.JsonWebStructure;
import org.jose4j.keys.resolvers.JwksVerificationKeyResolver;
import org.jose4j.lang.UnresolvableKeyException;
import org.jspecify.annotations.Nullable;

/** Accepts the signed JWTs that one issuer has made for Byway. Blocks; thread-safe. */
final class Oidc {
    private static final int CLOCK_SKEW_SECONDS = 30;

    /** Public-key algorithms only: with a shared-key one, the published key could sign. */
    private static final String[] ALGORITHMS = {
        "RS256", "RS384", "RS512", "PS256", "PS384", "PS512", "ES256", "ES384", "ES512", "EdDSA"
    };

    /**
     * Where a token lists its roles, and which of them mean what.
     *
     * @param claim a claim's name, or a path into nested claims such as {@code realm_access.roles}
     */
    record Roles(String claim, String read, String write) {
        Role in(Map<String, Object> claims) {
            Object found = claims.containsKey(claim) ? claims.get(claim) : nested(claims);
            Collection<?> held = found instanceof Collection<?> list
                    ? list
                    : found instanceof String words ? List.of(words.split(" ", -1)) : List.of();
            return held.contains(write) ? Role.WRITE : held.contains(read) ? Role.READ : Role.NONE;
        }

        private @Nullable Object nested(Map<String, Object> claims) {
            Object found = claims;
            for (String step : claim.split("\\.", -1)) {
                found = found instanceof Map<?, ?> object ? object.get(step) : null;
            }
            return found;
        }
    }

    private final Issuer issuer;
    private final Roles roles;
    private final JwtConsumer consumer;

    Oidc(Issuer issuer, String audience, Roles roles) {
        this.issuer = issuer;
        this.roles = roles;
        this.consumer = new JwtConsumerBuilder()
                .setJwsAlgorithmConstraints(ConstraintType.PERMIT, ALGORITHMS)
                .setVerificationKeyResolver(this::key)
                .setExpectedIssuer(issuer.url())
                .setExpectedAudience(audience)
                .setRequireExpirationTime()
                .setAllowedClockSkewInSeconds(CLOCK_SKEW_SECONDS)
                .build();
    }

    /** The role that a valid token grants. Any other token is a {@link ProblemException}. */
    Role roleOf(String token) {
        try {
            return roles.in(consumer.processToClaims(token).getClaimsMap());
        } catch (InvalidJwtException invalid) {
            // Its message quotes the token, so it goes no further.
            throw invalid.getCause() instanceof ProblemException away
                    ? away
                    : new ProblemException(401, reason(invalid));
        }
    }

    private Key key(JsonWebSignature signature, List<JsonWebStructure> nesting) throws UnresolvableKeyException {
        List<JsonWebKey> keys = issuer.keys(signature.getKeyIdHeaderValue());
        if (keys.isEmpty()) {
            throw ProblemException.unavailable(
                    "the OIDC issuer's keys could not be fetched; the service's log has the cause");
        }
        return new JwksVerificationKeyResolver(keys).resolveKey(signature, nesting);
    }

    private static String reason(InvalidJwtException invalid) {
        if (invalid.hasExpired()) {
            return "the token has expired";
        }
        if (invalid.hasErrorCode(ErrorCodes.AUDIENCE_INVALID) || invalid.hasErrorCode(ErrorCodes.AUDIENCE_MISSING)) {
            return "the token is for another audience";
        }
        return invalid.hasErrorCode(ErrorCodes.ISSUER_INVALID) ? "the token is from another issuer" : Policy.INVALID;
    }
}
