package io.byway.topology.rest;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.byway.engine.Tomogravity;
import io.byway.formats.inventory.Counters;
import io.byway.formats.inventory.Measured;
import io.byway.formats.source.Source;
import io.byway.messages.LogEntry;
import io.byway.model.BadInputException;
import io.byway.model.Estimate;
import io.byway.model.Network;
import io.byway.service.http.ProblemException;
import io.byway.topology.store.NetworkState;
import io.byway.topology.write.Writer;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Turns interface counters into a network's demands. The fit runs on the request's thread, so it holds up no write. */
@Path("/api/v1/networks/{name}/counters")
@Tag(name = "networks")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public final class CountersResource {
    /**
     * The reply to uploaded counters.
     *
     * @param unmatched the rows that could not be used, a sentence each
     */
    public record Estimated(@JsonUnwrapped Loaded loaded, List<String> unmatched, Estimate estimate) {}

    private final Reads reads;
    private final PastNetworks past;
    private final Writer writer;

    CountersResource(Reads reads, PastNetworks past, Writer writer) {
        this.reads = reads;
        this.past = past;
        this.writer = writer;
    }

    @PUT
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary = "Replace the traffic matrix with an estimate from interface counters",
            description = "They are fitted to the topology of the moment at which they were taken.")
    public CompletionStage<Estimated> putCounters(
            @RestPath String name,
            @BeanParam Precondition condition,
            @RestQuery @Parameter(description = "When they were taken, in ISO 8601. Default: now") @Nullable String at,
            @RestQuery @Parameter(description = "More will follow, so show this estimate's age") boolean live,
            byte @Nullable [] file) {
        List<String> notes = new ArrayList<>();
        Counters counters = Counters.read("counters", Bodies.bytes(file), notes::add);
        NetworkState state = reads.network(name);
        List<String> warnings = new ArrayList<>();
        Measured measured = counters.on(at == null ? state.described() : asOf(state, instant(at), warnings));
        warnings.addAll(measured.warnings());
        Network fitted = Tomogravity.estimate(measured.network(), measured.counters(), warnings);
        Estimate estimate = requireNonNull(fitted.caveats().estimate())
                .withMeasuredAt(live ? Instant.now().truncatedTo(ChronoUnit.MILLIS) : null);
        notes.addAll(measured.notes());
        notes.addAll(estimate.warnings());
        return writer.submit(condition.guard(name, batch -> {
            NetworkState before = batch.get(name);
            batch.setTraffic(name, before.topology().among(fitted.demands()), estimate, NetworksResource.SOURCE);
            return new Estimated(
                    Loaded.of(batch.get(name).head(), before.revision(), estimate.summary(), notes),
                    measured.unmatched(),
                    estimate);
        }));
    }

    /** Today's inventory names the interfaces, since the counters' names are today's too. */
    private Network asOf(NetworkState state, Instant at, List<String> warnings) {
        LogEntry head = state.head();
        OptionalLong revision = past.revisionAt(head, at);
        if (revision.isPresent() && revision.getAsLong() == head.revision()) {
            return state.described();
        }
        try {
            if (revision.isPresent()) {
                return state.inventory()
                        .applyTo(past.at(head, revision.getAsLong(), false))
                        .network();
            }
        } catch (ProblemException notKept) {
            if (notKept.status() != 409) {
                throw notKept;
            }
        }
        warnings.add("the topology of " + at.truncatedTo(ChronoUnit.SECONDS)
                + ", when the counters were taken, is not known, so they were fitted to the present one");
        return state.described();
    }

    private static Instant instant(String text) {
        try {
            return OffsetDateTime.parse(text.replace(' ', '+')).toInstant();
        } catch (DateTimeParseException malformed) {
            throw new BadInputException(
                    "at=" + Source.quote(text) + " is not a time such as 2026-01-31T20:00:00Z", malformed);
        }
    }
}
