package io.byway.service.access;

import io.netty.util.NetUtil;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import java.util.List;
import java.util.Locale;

/**
 * Recognises the two ways in which a foreign web page can use a visitor's browser against Byway: a request from another
 * origin, and a foreign name whose DNS record has been pointed at Byway's address (rebinding).
 *
 * @param hosts the names that Byway is known by, beside addresses and localhost; {@code *} is any
 */
record Browsers(List<String> hosts) {
    /** Clients other than browsers send neither header. Browsers send the first only to HTTPS and to localhost. */
    static boolean crossOrigin(HttpServerRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        String origin = request.getHeader("Origin");
        return origin != null && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(authority(request));
    }

    /** No outsider controls what an address or a name under localhost (RFC 6761) resolves to. */
    boolean knownHost(HttpServerRequest request) {
        String host = authority(request).replaceFirst("\\.?(:\\d*)?$", "").toLowerCase(Locale.ROOT);
        return host.isEmpty()
                || host.equals("localhost")
                || host.endsWith(".localhost")
                || NetUtil.isValidIpV4Address(host)
                || NetUtil.isValidIpV6Address(host)
                || hosts.stream().anyMatch(known -> known.equals("*") || known.equalsIgnoreCase(host));
    }

    private static String authority(HttpServerRequest request) {
        String header = request.getHeader("Host");
        if (header != null) {
            return header;
        }
        HostAndPort http2 = request.authority();
        return http2 == null ? "" : http2.host() + (http2.port() < 0 ? "" : ":" + http2.port());
    }
}
