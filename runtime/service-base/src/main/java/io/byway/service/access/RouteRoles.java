package io.byway.service.access;

import java.util.Set;
import java.util.regex.Pattern;

/** The role that each request needs. It follows from the method and the path alone, so a new route is never left open. */
final class RouteRoles {
    private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS");

    /** With no escapes, parameters, empty or dot segments, a path means the same here as to whatever serves it. */
    private static final Pattern PLAIN = Pattern.compile("(/[\\w@-][\\w.@-]*+)*+/?");

    private static final Pattern HOLDS_DATA = Pattern.compile("(?i)/(api|q)(/.*)?");
    private static final Pattern PROBE_OR_SCHEMA = Pattern.compile("/q/(health(/.*)?|backlog|openapi(\\.\\w+)?)");

    private RouteRoles() {}

    static Role needs(String method, String rawPath) {
        if (!SAFE_METHODS.contains(method)) {
            return Role.WRITE;
        }
        boolean open = PLAIN.matcher(rawPath).matches()
                && (!HOLDS_DATA.matcher(rawPath).matches()
                        || PROBE_OR_SCHEMA.matcher(rawPath).matches());
        return open ? Role.NONE : Role.READ;
    }
}
