package io.byway.metrics.history;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.byway.engine.Findings;
import io.byway.engine.Report;
import io.byway.messages.Dispatch;
import io.byway.messages.Document;
import io.byway.messages.DocumentKey;
import io.byway.messages.JobInput;
import io.byway.messages.LogEntry;
import io.byway.messages.RecordFormat;
import io.byway.messages.UnreadableRecordException;
import io.byway.messages.Wire;
import io.byway.messages.history.FindingCounts;
import io.byway.messages.history.Moment;
import io.byway.metrics.reports.CompleteResults;
import io.byway.metrics.reports.ComputedRevision;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** A judged revision as the history stores it. Every replica makes the same of it. */
record Recording(Moment moment, List<Document> attachments) {
    private static final int MOST_CHANGES = 50;
    private static final int MOST_CHANGE_CHARACTERS = 16_000;
    private static final ObjectMapper JSON = new ObjectMapper();

    static Recording of(CompleteResults revision) {
        JobInput input = revision.input();
        Dispatch dispatch = input.dispatch();
        ComputedRevision computed = revision.assemble();
        Findings findings = computed.judgement().usual();
        Document topology = attachment(dispatch, input.topology().bytes());
        Document demands = input.demands() == null
                ? null
                : attachment(dispatch, input.demands().bytes());
        Document found = attachment(dispatch, Wire.toDeflatedJson(RecordFormat.FINDINGS, findings));
        Moment moment = new Moment(
                dispatch.network(),
                dispatch.revision(),
                dispatch.previous(),
                dispatch.changedAt(),
                computed.engine(),
                summary(findings, computed.report()),
                new Moment.Attachments(
                        topology.key().part(),
                        demands == null ? null : demands.key().part(),
                        found.key().part()),
                details(revision.writes(), computed.report()).pack());
        return new Recording(
                moment,
                Stream.of(topology, demands, found).filter(Objects::nonNull).toList());
    }

    private static Document attachment(Dispatch dispatch, byte[] bytes) {
        return Document.namedByContent(dispatch.network(), DocumentKey.Kind.ATTACHMENT, dispatch.revision(), bytes);
    }

    private static Moment.Summary summary(Findings findings, Report report) {
        return new Moment.Summary(
                findings.verdict(),
                findings.scheme(),
                findings.protect(),
                FindingCounts.of(findings),
                requireNonNull(report.unreachablePairs()),
                report.schemes().stream()
                        .filter(figures -> figures.table().equals(findings.table()))
                        .map(Report.SchemeFigures::coverage)
                        .findAny()
                        .orElse(null),
                findings.peakMlu());
    }

    private static Moment.Details details(List<LogEntry> writes, Report report) {
        List<String> actions = writes.stream()
                .map(write -> write.action().name().toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
        List<JsonNode> changes = writes.stream().flatMap(Recording::changes).toList();
        int first = changes.size();
        for (int characters = 0; first > 0 && changes.size() - first < MOST_CHANGES; first--) {
            characters += changes.get(first - 1).toString().length();
            if (characters > MOST_CHANGE_CHARACTERS) {
                break;
            }
        }
        return new Moment.Details(actions, changes.subList(first, changes.size()), changes.size(), report.schemes());
    }

    private static Stream<JsonNode> changes(LogEntry write) {
        try {
            return JSON.readTree(write.changes()).valueStream();
        } catch (JsonProcessingException fault) {
            throw new UnreadableRecordException("the changes of revision " + write.revision(), fault);
        }
    }
}
