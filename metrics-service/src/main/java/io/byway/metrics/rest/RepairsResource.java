package io.byway.metrics.rest;

import io.byway.engine.Protect;
import io.byway.engine.RepairRow;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.metrics.reports.ComputedRevision;
import io.byway.model.BadInputException;
import io.byway.report.RepairsCsv;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Repair tables, decoded router by router, so that no request holds a whole one. */
@Path("/api/v1/reports/{name}/repairs")
@Tag(name = "reports")
@Blocking
public final class RepairsResource {
    private static final int MAX_LIMIT = 100_000;

    /** A selective filter on a large table ends its page here, however few rows it has found. */
    private static final int MOST_ROWS_SCANNED = 3_000_000;

    /** Some rows. {@code next} is the cursor of the next page, which is of the same revision; the last has none. */
    public record RepairPage(
            long revision,
            Scheme scheme,
            Protect protect,
            boolean stale,
            List<RepairRow> rows,
            @Nullable String next) {}

    private final Revisions revisions;

    RepairsResource(Revisions revisions) {
        this.revisions = revisions;
    }

    @GET
    @Produces({MediaType.APPLICATION_JSON, Csv.MEDIA_TYPE})
    @Operation(
            summary = "The rows of one repair table",
            description = "JSON is paged: repeat the request with cursor set to 'next'. CSV has every matching row.")
    @APIResponse(
            responseCode = "200",
            description = "A page of rows",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = RepairPage.class)))
    public Response get(
            @BeanParam TableQuery query,
            @RestQuery @Nullable String router,
            @RestQuery @Nullable String destination,
            @RestQuery @Nullable String link,
            @RestQuery @DefaultValue("false") boolean unprotected,
            @RestQuery @DefaultValue("5000") int limit,
            @RestQuery @Nullable String cursor) {
        if (limit < 1 || limit > MAX_LIMIT) {
            throw new BadInputException("limit must be from 1 to " + MAX_LIMIT);
        }
        Optional<Cursor> resumed = TableQuery.given(cursor).map(Cursor::parse);
        Revisions.Found found =
                revisions.find(query.name, resumed.map(Cursor::revision).orElse(query.revision));
        ComputedRevision computed = found.computed();
        RowFilter filter = new RowFilter(
                query.table(computed),
                TableQuery.given(router),
                TableQuery.given(destination),
                TableQuery.given(link),
                unprotected);
        if (query.wantsCsv()) {
            return csv(found, filter);
        }
        List<RepairRow> rows = new ArrayList<>();
        Optional<Cursor> next =
                fill(rows, limit, computed, filter, resumed.orElse(new Cursor(computed.revision(), 0, 0)));
        Table table = filter.table();
        RepairPage page = new RepairPage(
                computed.revision(),
                table.scheme(),
                table.protect(),
                found.stale(),
                rows,
                next.map(Cursor::toString).orElse(null));
        return Replies.json(found, page);
    }

    /** Adds up to {@code limit} rows to the page, and returns where the next page starts. */
    private static Optional<Cursor> fill(
            List<RepairRow> page, int limit, ComputedRevision computed, RowFilter filter, Cursor start) {
        List<String> routers = filter.routers(computed);
        Function<String, List<RepairRow>> table = filter.rows(computed);
        long scanned = 0;
        for (int at = start.router(); at < routers.size(); at++) {
            if (scanned > MOST_ROWS_SCANNED) {
                return Optional.of(new Cursor(computed.revision(), at, 0));
            }
            List<RepairRow> all = table.apply(routers.get(at));
            List<RepairRow> matching = all.stream().filter(filter::matches).toList();
            int from = Math.min(at == start.router() ? start.row() : 0, matching.size());
            int to = Math.min(matching.size(), from + limit - page.size());
            page.addAll(matching.subList(from, to));
            if (to < matching.size()) {
                return Optional.of(new Cursor(computed.revision(), at, to));
            }
            scanned += all.size();
        }
        return Optional.empty();
    }

    private static Response csv(Revisions.Found found, RowFilter filter) {
        ComputedRevision computed = found.computed();
        List<String> routers = filter.routers(computed);
        return Csv.download(found, "repairs-" + filter.table(), out -> {
            Function<String, List<RepairRow>> table = filter.rows(computed);
            RepairsCsv csv = new RepairsCsv(computed.topology(), computed.plan(), out);
            csv.header();
            for (String router : routers) {
                table.apply(router).stream().filter(filter::matches).forEach(csv::row);
            }
        });
    }
}
