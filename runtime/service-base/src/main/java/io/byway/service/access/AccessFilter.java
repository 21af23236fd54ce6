package io.byway.service.access;

import static java.util.Objects.requireNonNullElse;

import io.byway.service.http.ProblemDocument;
import io.byway.service.http.ProblemException;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.Future;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.Config;

/** Stands before every route, Quarkus's own included, and answers whatever the {@link Policy} does not let through. */
@Singleton
final class AccessFilter {
    /** That of Quarkus's own authentication: before any body is read, and before writes are passed to the leader. */
    private static final int PRIORITY = 200;

    private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(\\S+) *");

    private final Policy policy;

    AccessFilter(Config config) {
        policy = Policy.of(config);
    }

    void register(@Observes Filters filters) {
        filters.register(this::handle, PRIORITY);
    }

    void handle(RoutingContext context) {
        HttpServerRequest request = context.request();
        Role needed = RouteRoles.needs(request.method().name(), requireNonNullElse(request.path(), ""));
        if (needed == Role.NONE) {
            context.next();
            return;
        }
        admit(context, needed).onComplete(verdict -> {
            if (verdict.succeeded()) {
                context.next();
            } else {
                refuse(
                        context,
                        verdict.cause() instanceof ProblemException why
                                ? why
                                : new ProblemException(401, Policy.INVALID));
            }
        });
    }

    private Future<Role> admit(RoutingContext context, Role needed) {
        HttpServerRequest request = context.request();
        // Even with a token, since a sign-on proxy adds one to whatever the browser sends.
        if (needed == Role.WRITE && Browsers.crossOrigin(request)) {
            return denied(403, "a web page from another origin may not change anything");
        }
        Matcher bearer = BEARER.matcher(requireNonNullElse(request.getHeader("Authorization"), ""));
        if (!bearer.matches() || !policy.hasCredentials()) {
            return admitStranger(request, needed);
        }
        return roleOf(bearer.group(1), context)
                .compose(held -> held.includes(needed)
                        ? Future.succeededFuture(held)
                        : denied(403, "this token may not " + (needed == Role.WRITE ? "write" : "read")));
    }

    private Future<Role> admitStranger(HttpServerRequest request, Role needed) {
        if (!policy.anonymous().includes(needed)) {
            return denied(401, "send a token in the header 'Authorization: Bearer TOKEN'");
        }
        return policy.browsers().knownHost(request)
                ? Future.succeededFuture(policy.anonymous())
                : denied(
                        403,
                        "Byway is not known by this host name; use its address, or add the name to"
                                + " BYWAY_ACCESS_HOSTS");
    }

    private Future<Role> roleOf(String token, RoutingContext context) {
        if (policy.writers().contains(token)) {
            return Future.succeededFuture(Role.WRITE);
        }
        if (policy.readers().contains(token)) {
            return Future.succeededFuture(Role.READ);
        }
        Oidc oidc = policy.oidc();
        if (oidc == null) {
            return denied(401, Policy.INVALID);
        }
        // Quarkus has paused the request, so its body waits.
        return context.vertx().executeBlocking(() -> oidc.roleOf(token), false);
    }

    private static Future<Role> denied(int status, String detail) {
        return Future.failedFuture(new ProblemException(status, detail));
    }

    private static void refuse(RoutingContext context, ProblemException why) {
        if (why.status() == 401) {
            context.response().putHeader("WWW-Authenticate", "Bearer realm=\"byway\"");
        }
        ProblemDocument.of(why.status(), String.valueOf(why.getMessage())).send(context);
    }
}
