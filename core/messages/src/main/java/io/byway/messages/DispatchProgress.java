package io.byway.messages;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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
        Set<Job> done = receipts.stream()
                .filter(receipt -> receipt.outcome() == Receipt.Outcome.DONE)
                .map(Receipt::job)
                .collect(Collectors.toSet());
        return IntStream.range(0, dispatch.shards())
                .mapToObj(shard -> new Job(dispatch.network(), dispatch.revision(), shard))
                .filter(job -> !done.contains(job))
                .toList();
    }

    public boolean complete() {
        return open().isEmpty();
    }

    /** Why the revision will have no report. A job that one worker gave up and another finished has not failed. */
    public Optional<Receipt> failure() {
        List<Job> open = open();
        return receipts.stream()
                .filter(receipt -> receipt.outcome().givenUp() && open.contains(receipt.job()))
                .findFirst();
    }

    public long starts(Job job) {
        return receipts.stream()
                .filter(receipt -> receipt.outcome() == Receipt.Outcome.STARTED
                        && receipt.job().equals(job))
                .count();
    }
}
