package io.byway.topology.rest;

import io.byway.model.BadInputException;
import io.byway.service.http.ProblemException;
import io.byway.topology.write.Batch;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.core.EntityTag;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** A write's conditional headers (RFC 9110 §13.1), as a {@code @BeanParam}. A network's entity tag is its revision. */
public final class Precondition {
    /** Weak tags too, since a proxy that compresses makes them so; and bare numbers, as people type them. */
    private static final Pattern TAG = Pattern.compile("(?:W/)?(\"?)(\\d{1,18})\\1");

    @HeaderParam("If-Match")
    @Parameter(description = "Write only if the network is at this revision, its ETag; else 412")
    @Nullable
    String ifMatch;

    @HeaderParam("If-None-Match")
    @Parameter(description = "* writes only if there is no such network; else 412")
    @Nullable
    String ifNoneMatch;

    public static EntityTag tag(long revision) {
        return new EntityTag(String.valueOf(revision));
    }

    /** The edit, with the check in the same step, so that no other write can come between them. */
    public <T> Function<Batch, T> guard(String name, Function<Batch, T> edit) {
        // Read now: the request's thread has moved on by the time that the edit runs.
        String match = ifMatch;
        String noneMatch = ifNoneMatch;
        return batch -> {
            check(name, batch.revision(name), match, noneMatch);
            return edit.apply(batch);
        };
    }

    static void check(String name, OptionalLong revision, @Nullable String match, @Nullable String noneMatch) {
        if ((match != null && !names("If-Match", match, revision))
                || (noneMatch != null && names("If-None-Match", noneMatch, revision))) {
            String state = revision.isEmpty() ? "does not exist" : "is at revision " + revision.getAsLong();
            throw new ProblemException(412, "the network '" + name + "' " + state + "; nothing was changed");
        }
    }

    private static boolean names(String header, String tags, OptionalLong revision) {
        if (tags.strip().equals("*")) {
            return revision.isPresent();
        }
        List<Long> listed = new ArrayList<>();
        for (String each : tags.split(",", -1)) {
            Matcher tag = TAG.matcher(each.strip());
            if (!tag.matches()) {
                throw new BadInputException(header + " takes * or a revision in quotes, such as \"12\"");
            }
            listed.add(Long.parseLong(tag.group(2)));
        }
        return revision.isPresent() && listed.contains(revision.getAsLong());
    }
}
