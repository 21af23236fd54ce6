package io.byway.deploy;

import com.fasterxml.jackson.databind.JsonNode;
import io.byway.harness.Api;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** The queries of the chart's dashboards, as Grafana would send them for one choice of the variables. */
record Dashboards(String namespace, String network, String protect) {
    private static final List<String> NAMES = List.of("overview", "protection", "traffic", "pipeline");

    List<String> panelQueries() throws IOException {
        List<String> queries = new ArrayList<>();
        for (String name : NAMES) {
            read(name).get("panels").findValuesAsText("expr").forEach(query -> queries.add(fill(query)));
        }
        return queries;
    }

    /** For each variable, a query with one series for each of its options. */
    List<String> variableQueries() throws IOException {
        List<String> queries = new ArrayList<>();
        for (String name : NAMES) {
            read(name).get("templating").findValuesAsText("query").stream()
                    .filter(query -> query.startsWith("label_values"))
                    .forEach(query -> queries.add(
                            fill(query).replaceFirst("label_values\\((.*), (\\w+)\\)", "count by ($2) ($1)")));
        }
        return queries;
    }

    private String fill(String query) {
        return query.replace("$namespace", namespace)
                .replace("$network", network)
                .replace("$scheme", ".*")
                .replace("$protect", protect)
                .replace("$__rate_interval", "1m");
    }

    private static JsonNode read(String name) throws IOException {
        return Api.parse(Files.readString(Release.CHART.resolve("dashboards/byway-" + name + ".json")));
    }
}
