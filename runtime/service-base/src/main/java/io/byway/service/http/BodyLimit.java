package io.byway.service.http;

import io.quarkus.runtime.configuration.MemorySize;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Refuses an oversized upload with a problem document, just before Quarkus would do so with an empty reply. */
@Singleton
final class BodyLimit {
    private static final int BEFORE_QUARKUS = -3;
    private static final Pattern LENGTH = Pattern.compile("\\d{1,18}");

    private final long most;

    BodyLimit(@ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize most) {
        this.most = most.asLongValue();
    }

    void register(@Observes Router router) {
        router.route().order(BEFORE_QUARKUS).handler(this::check);
    }

    private void check(RoutingContext context) {
        String length = context.request().getHeader("Content-Length");
        if (length != null && LENGTH.matcher(length).matches() && Long.parseLong(length) > most) {
            context.response().putHeader("Connection", "close");
            ProblemDocument.of(413, "the body has " + length + " bytes, and the limit is " + most + "; gzip the file")
                    .send(context);
        } else {
            context.next();
        }
    }
}
