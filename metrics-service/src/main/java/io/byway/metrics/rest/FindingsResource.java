package io.byway.metrics.rest;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.byway.engine.Finding;
import io.byway.engine.Findings;
import io.byway.engine.Protect;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.metrics.reports.LiveReports;
import io.byway.metrics.reports.ReportState;
import io.byway.model.BadInputException;
import io.byway.report.HtmlReport;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What {@code byway check} says of a network: now, at a past revision, or against a baseline. */
@Path("/api/v1/reports/{name}")
@Tag(name = "reports")
@Blocking
public final class FindingsResource {
    private static final Pattern REVISION = Pattern.compile("\\d{1,18}");
    private static final Pattern NETWORK_AT_REVISION = Pattern.compile("(.+)@(\\d{1,18})");

    /** It is stale if the network's report is, or its baseline's. */
    public record FindingsView(
            String network,
            long revision,
            boolean stale,
            @Nullable String baselineNetwork,
            @Nullable Long baselineRevision,
            @JsonUnwrapped Findings findings) {}

    private record Found(ReportState state, Versions.Version version) {}

    private final LiveReports reports;
    private final Versions versions;

    FindingsResource(LiveReports reports, Versions versions) {
        this.reports = reports;
        this.versions = versions;
    }

    @GET
    @Path("findings")
    @Produces({MediaType.APPLICATION_JSON, MediaType.TEXT_HTML})
    @Operation(summary = "The verdict and the findings, worst first, as byway check gives them")
    @APIResponse(
            responseCode = "200",
            description = "The findings",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = FindingsView.class)))
    public Response findings(
            @RestPath String name,
            @RestQuery @Parameter(description = "Default: that of the report's verdict") @Nullable String scheme,
            @RestQuery
                    @Parameter(description = "link, node, srlg or node+srlg. Default: that of the report's verdict")
                    @Nullable
                    String protect,
            @RestQuery
                    @Parameter(description = "The utilisation above which a link is overloaded. Default: 1")
                    @Nullable
                    String maxMlu,
            @RestQuery @Parameter(description = "One of the history's. Default: the newest") @Nullable Long revision,
            @RestQuery @Parameter(description = "A revision, another network, or network@revision") @Nullable
                    String baseline,
            @RestQuery @Parameter(description = "json, or html for a file to send. Default: json") @Nullable
                    String output) {
        if (output != null && !List.of("json", "html").contains(output)) {
            throw new BadInputException("output must be json or html");
        }
        double limit = limit(maxMlu);
        Found found = find(name, revision);
        Table usual = found.version().judgedTable();
        Table table = new Table(
                scheme == null ? usual.scheme() : Scheme.parse(scheme),
                protect == null ? usual.protect() : Protect.parse(protect));
        Findings findings = versions.findings(found.version(), table, limit);
        Found before = baseline == null ? null : baseline(name, baseline);
        if (before != null) {
            findings = Findings.compare(
                    before.version().network(),
                    versions.findings(before.version(), table, limit),
                    found.version().network(),
                    findings);
        }
        FindingsView view = new FindingsView(
                name,
                found.version().revision(),
                found.state().status().stale()
                        || (before != null && before.state().status().stale()),
                before == null ? null : before.version().name(),
                before == null ? null : before.version().revision(),
                findings);
        return "html".equals(output)
                ? download(view, found)
                : Response.ok(view, MediaType.APPLICATION_JSON).build();
    }

    /** The file travels without the reply's fields, so it says itself what it is of, and whether that was stale. */
    private static Response download(FindingsView view, Found found) {
        String title = view.network() + ", revision " + view.revision()
                + (view.baselineNetwork() == null
                        ? ""
                        : ", against " + view.baselineNetwork() + ", revision " + view.baselineRevision());
        Findings findings = view.stale()
                ? view.findings()
                        .with(List.of(Finding.assumed("The report was stale, so the network may have changed since")))
                : view.findings();
        return Response.ok(
                        HtmlReport.of(title, found.version().network(), findings),
                        MediaType.TEXT_HTML + ";charset=UTF-8")
                .header(
                        "Content-Disposition",
                        "attachment; filename=\"" + view.network() + "-" + view.revision() + "-findings.html\"")
                .header("Content-Security-Policy", HtmlReport.CONTENT_SECURITY_POLICY)
                .header("Byway-Revision", view.revision())
                .header("Byway-Stale", view.stale())
                .build();
    }

    private Found find(String name, @Nullable Long revision) {
        ReportState state = reports.state(name);
        return new Found(state, versions.find(state, revision));
    }

    private Found baseline(String name, String baseline) {
        if (REVISION.matcher(baseline).matches()) {
            return find(name, Long.parseLong(baseline));
        }
        Matcher both = NETWORK_AT_REVISION.matcher(baseline);
        return both.matches() ? find(both.group(1), Long.parseLong(both.group(2))) : find(baseline, null);
    }

    private static double limit(@Nullable String maxMlu) {
        if (maxMlu != null && !maxMlu.matches("\\d{1,9}(\\.\\d{0,20})?|\\.\\d{1,20}")) {
            throw new BadInputException("query parameter 'maxMlu' takes a number such as 0.8, not '" + maxMlu + "'");
        }
        return maxMlu == null ? Findings.DEFAULT_MAX_MLU : Double.parseDouble(maxMlu);
    }
}
