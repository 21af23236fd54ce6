package io.byway.cli.analysis;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.byway.cli.output.JsonOutput;
import io.byway.engine.FailureImpact;
import io.byway.engine.Table;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The report as the services give it, with any lists that were asked for inside each scheme's entry. */
final class AnalysisJson {
    private AnalysisJson() {}

    static void print(AnalysisOutcome outcome, PrintWriter out) throws IOException {
        ObjectNode report = JsonOutput.MAPPER.valueToTree(outcome.report());
        List<Table> tables = outcome.results().tables();
        for (int i = 0; i < tables.size(); i++) {
            Table table = tables.get(i);
            ObjectNode entry = (ObjectNode) report.get("schemes").get(i);
            putIfKnown(entry, "worstMluBound", outcome.worstBound(table.protect()));
            for (AnalysisOutcome.Detail detail : outcome.details()) {
                switch (detail) {
                    case ROUTERS ->
                        entry.putPOJO(
                                "routers", outcome.results().coverage(table).routers());
                    case LINKS ->
                        entry.putPOJO("links", outcome.results().coverage(table).links());
                    case FAILURES -> addFailures(outcome, table, entry.putArray("failures"));
                }
            }
        }
        JsonOutput.print(out, report);
    }

    private static void addFailures(AnalysisOutcome outcome, Table table, ArrayNode list) {
        for (FailureImpact impact : outcome.results().failures(table)) {
            ObjectNode failure = JsonOutput.MAPPER.valueToTree(impact);
            putIfKnown(failure, "bound", outcome.bound(table.protect(), impact.failure()));
            list.add(failure);
        }
    }

    private static void putIfKnown(ObjectNode node, String name, @Nullable Double value) {
        if (value != null) {
            node.put(name, value);
        }
    }
}
