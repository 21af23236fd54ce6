package io.byway.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.concurrent.atomic.AtomicInteger;

/** An OpenID Connect issuer on loopback. It signs with the JDK alone, independently of the library that verifies. */
public final class OidcProvider implements AutoCloseable {
    private record Key(String id, KeyPair pair) {}

    private final HttpServer server;
    private final AtomicInteger keyFetches = new AtomicInteger();
    private volatile Key key;

    public OidcProvider() throws IOException, GeneralSecurityException {
        key = newKey("k");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext(
                "/realm/.well-known/openid-configuration",
                exchange -> reply(exchange, "{'issuer': '" + url() + "', 'jwks_uri': '" + url() + "/keys'}"));
        server.createContext("/realm/keys", this::serveKeys);
        server.start();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/realm";
    }

    public int keyFetches() {
        return keyFetches.get();
    }

    public void rotateKey() throws GeneralSecurityException {
        key = newKey(key.id() + "k");
    }

    /** A token for Byway that lasts an hour, with these further claims. Here JSON may have ' for its quotes. */
    public String token(String claims) throws GeneralSecurityException {
        return sign("{'iss': '%s', 'aud': 'byway', 'exp': %d, %s}"
                .formatted(url(), Instant.now().getEpochSecond() + 3600, claims));
    }

    public String sign(String payload) throws GeneralSecurityException {
        String signed = encode("{'alg': 'RS256', 'typ': 'at+jwt', 'kid': '" + key.id() + "'}") + "." + encode(payload);
        Signature rsa = Signature.getInstance("SHA256withRSA");
        rsa.initSign(key.pair().getPrivate());
        rsa.update(signed.getBytes(UTF_8));
        return signed + "." + encode(rsa.sign());
    }

    public static String encode(String json) {
        return encode(json.replace('\'', '"').getBytes(UTF_8));
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void serveKeys(HttpExchange exchange) throws IOException {
        keyFetches.incrementAndGet();
        RSAPublicKey rsa = (RSAPublicKey) key.pair().getPublic();
        reply(
                exchange,
                "{'keys': [{'kty': 'RSA', 'use': 'sig', 'kid': '%s', 'n': '%s', 'e': '%s'}]}"
                        .formatted(key.id(), encode(rsa.getModulus()), encode(rsa.getPublicExponent())));
    }

    private static Key newKey(String id) throws GeneralSecurityException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
        generator.initialize(2048);
        return new Key(id, generator.generateKeyPair());
    }

    private static String encode(BigInteger number) {
        byte[] signed = number.toByteArray();
        return encode(Arrays.copyOfRange(signed, signed[0] == 0 ? 1 : 0, signed.length));
    }

    private static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    private static void reply(HttpExchange exchange, String json) throws IOException {
        try (exchange) {
            byte[] body = json.replace('\'', '"').getBytes(UTF_8);
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
        }
    }
}
