package io.byway.metrics.rest;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import io.byway.engine.Report;
import io.byway.messages.history.Moment;
import io.byway.metrics.history.History;
import io.byway.metrics.reports.LiveReports;
import io.byway.model.BadInputException;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A network's verdicts and figures over time. */
@Path("/api/v1/reports/{name}")
@Tag(name = "reports")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public final class HistoryResource {
    private static final int MAX_LIMIT = 10_000;

    /**
     * One computed revision.
     *
     * @param gapBefore whether revisions between the next older item and this one were computed but are not kept
     */
    public record PastReport(
            long revision,
            Instant changedAt,
            @JsonUnwrapped Moment.Summary summary,
            boolean gapBefore,
            List<String> actions,

            @Schema(type = SchemaType.ARRAY, implementation = Object.class)
            List<JsonNode> changes,

            int changeCount,
            List<Report.SchemeFigures> schemes) {
        static PastReport of(Moment moment, boolean gapBefore) {
            Moment.Details details = moment.details();
            return new PastReport(
                    moment.revision(),
                    Instant.ofEpochMilli(moment.changedAt()),
                    moment.summary(),
                    gapBefore,
                    details.actions(),
                    details.changes(),
                    details.changeCount(),
                    details.schemes());
        }
    }

    private final LiveReports reports;
    private final History history;

    HistoryResource(LiveReports reports, History history) {
        this.reports = reports;
        this.history = history;
    }

    @GET
    @Path("history")
    @Operation(
            summary = "Each computed revision's changes, verdict and figures, newest first",
            description = "With to and limit=1, it gives the revision that was in force at that time.")
    public List<PastReport> history(
            @RestPath String name,
            @RestQuery @Parameter(description = "The earliest changedAt, such as 2026-01-05T03:10:00Z") @Nullable
                    String from,
            @RestQuery @Parameter(description = "The latest changedAt") @Nullable String to,
            @RestQuery @DefaultValue("100") int limit) {
        if (limit < 1 || limit > MAX_LIMIT) {
            throw new BadInputException("limit must be from 1 to " + MAX_LIMIT);
        }
        Instant earliest = from == null ? Instant.MIN : time("from", from);
        Instant latest = to == null ? Instant.MAX : time("to", to);
        if (earliest.isAfter(latest)) {
            throw new BadInputException("from is later than to");
        }
        List<Moment> moments = history.moments(reports.state(name));
        List<PastReport> items = new ArrayList<>();
        for (int i = moments.size() - 1; i >= 0 && items.size() < limit; i--) {
            Moment moment = moments.get(i);
            Instant changedAt = Instant.ofEpochMilli(moment.changedAt());
            if (!changedAt.isBefore(earliest) && !changedAt.isAfter(latest)) {
                items.add(PastReport.of(
                        moment,
                        moment.previous() > (i == 0 ? 0 : moments.get(i - 1).revision())));
            }
        }
        return items;
    }

    private static Instant time(String parameter, String text) {
        try {
            // An offset's plus sign arrives as a space unless it was escaped.
            return OffsetDateTime.parse(text.replace(' ', '+')).toInstant();
        } catch (DateTimeParseException malformed) {
            throw new BadInputException("query parameter '" + parameter
                    + "' takes a time with its zone, such as 2026-01-05T03:10:00Z, not '" + text + "'");
        }
    }
}
