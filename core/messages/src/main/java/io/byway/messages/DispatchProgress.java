package io.byway.messages;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How far the workers have got with a dispatch, by their receipts. */
public record DispatchProgress(Dispatch dispatch, List<Receipt> receipts) {
    public static DispatchProgress of(Dispatch dispatch, DocumentStore documents) {
        long revision = dispatch.revision();
        return new DispatchProgress(
                dispatch,
                documents.between(dispatch.network(), DocumentKey.Kind.RECEIPT, revision, revision).stream()
                        .map(Receipt::from)
                        .toList());
    }

    /** The jobs that have no result yet. */
    public List<Job> open() {
        Set<Job> done = done().map(Receipt::job).collect(Collectors.toSet());
        return IntStream.range(0, dispatch.reusesResults() ? 0 : dispatch.shards())
                .mapToObj(shard -> new Job(dispatch.network(), dispatch.revision(), shard))
                .filter(job -> !done.contains(job))
                .toList();
    }

    public boolean complete() {
        return open().isEmpty();
    }

    /** Whether one engine has run every job. Only then has the revision a report. */
    public boolean reportable() {
        return dispatch.reusesResults()
                || done()
                        .collect(Collectors.groupingBy(
                                Receipt::engine, Collectors.mapping(Receipt::job, Collectors.toSet())))
                        .values()
                        .stream()
                        .anyMatch(jobs -> jobs.size() == dispatch.shards());
    }

    /** Whether computing the network again could give a newer engine's report than this dispatch has. */
    public boolean outdated(int engine) {
        return dispatch.engine() < engine
                || receipts.stream()
                        .anyMatch(receipt -> receipt.outcome() != Receipt.Outcome.STARTED && receipt.engine() < engine)
                || (complete() && !reportable());
    }

    /** Why the revision will have no report. A job that one worker gave up and another finished has not failed. */
    public Optional<Receipt> failure() {
        List<Job> open = open();
        return receipts.stream()
                .filter(receipt -> receipt.outcome().givenUp() && open.contains(receipt.job()))
                .findFirst();
    }

    /** The attempts at the job that were started and not withdrawn. */
    public List<String> starts(Job job) {
        return receipts.stream()
                .filter(receipt -> receipt.outcome() == Receipt.Outcome.STARTED
                        && receipt.job().equals(job))
                .map(Receipt::attempt)
                .toList();
    }

    private Stream<Receipt> done() {
        return receipts.stream().filter(receipt -> receipt.outcome() == Receipt.Outcome.DONE);
    }
}
