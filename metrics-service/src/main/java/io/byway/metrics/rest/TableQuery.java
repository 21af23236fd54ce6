package io.byway.metrics.rest;

import io.byway.engine.Protect;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.metrics.reports.ComputedRevision;
import io.byway.service.http.ProblemException;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The parameters of every route that shows one table of one revision. */
public final class TableQuery {
    @RestPath
    String name = "";

    @RestQuery
    @Parameter(description = "Default: the first that was computed")
    @Nullable
    String scheme;

    @RestQuery
    @Parameter(description = "link, node, srlg or node+srlg. Default: the first that was computed")
    @Nullable
    String protect;

    @RestQuery
    @Parameter(description = "A revision that was served within the last minute. Default: the newest")
    @Nullable
    Long revision;

    @RestQuery
    @Parameter(description = "json or csv. Default: by the Accept header, else json")
    @Nullable
    String output;

    @RestHeader("Accept")
    @Parameter(hidden = true)
    @Nullable
    String accept;

    Table table(ComputedRevision computed) {
        Optional<Scheme> wantedScheme = given(scheme).map(Scheme::parse);
        Optional<Protect> wantedProtect = given(protect).map(Protect::parse);
        List<Table> tables = computed.results().tables();
        return tables.stream()
                .filter(table -> wantedScheme.map(table.scheme()::equals).orElse(true))
                .filter(table -> wantedProtect.map(table.protect()::equals).orElse(true))
                .findFirst()
                .orElseThrow(() -> new ProblemException(
                        404,
                        "revision " + computed.revision() + " of '" + name + "' has no such table; it has " + tables
                                + ", and the network's settings change that"));
    }

    boolean wantsCsv() {
        return Csv.wanted(output, accept);
    }

    /** An empty parameter counts as absent. */
    static Optional<String> given(@Nullable String parameter) {
        return Optional.ofNullable(parameter).filter(text -> !text.isEmpty());
    }
}
