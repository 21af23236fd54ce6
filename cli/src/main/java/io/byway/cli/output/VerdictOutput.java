package io.byway.cli.output;

import io.byway.engine.Findings;
import io.byway.engine.Verdict;
import io.byway.model.Network;
import io.byway.report.HtmlReport;
import io.byway.report.TextReport;
import java.io.IOException;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** How the commands that give a verdict print it and exit: a picocli {@code @Mixin}. */
public final class VerdictOutput {
    private enum Form {
        TEXT,
        JSON,
        HTML
    }

    private enum Threshold {
        CRITICAL,
        WARNING
    }

    @Option(
            names = "--fail-on",
            paramLabel = "SEVERITY",
            description = "Exit with 1 on a finding this bad: critical (the default) or warning.")
    private Threshold failOn = Threshold.CRITICAL;

    @Option(names = "--output", paramLabel = "FORM", description = "text (the default), json or html.")
    private Form form = Form.TEXT;

    @Option(
            names = "--top",
            converter = ListLength.class,
            paramLabel = "N",
            description = "The text lists N findings of each kind. Default: 3.")
    private int top = 3;

    /** Prints the findings, and returns the exit code. */
    public int print(String name, Network network, Findings findings, CommandLine command) throws IOException {
        PrintWriter out = command.getOut();
        switch (form) {
            case TEXT -> out.print(TextReport.of(name, network, findings, top));
            case JSON -> JsonOutput.print(out, findings);
            case HTML -> out.print(HtmlReport.of(name, network, findings));
        }
        out.flush();
        if (form != Form.TEXT) {
            command.getErr().println("verdict: " + findings.gateVerdict() + "; " + findings.summary());
        }
        Verdict failing = failOn == Threshold.CRITICAL ? Verdict.CRITICAL : Verdict.WARNING;
        return findings.gateVerdict().compareTo(failing) >= 0 ? ExitCode.GATE_NOT_MET : ExitCode.DONE;
    }
}
