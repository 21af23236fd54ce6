package io.byway.formats;

import io.byway.formats.source.Remarks;
import io.byway.model.BitRates;
import io.byway.model.Demand;
import io.byway.model.Estimate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A traffic matrix read from a file, in bits per second, with what the user should know about the reading. */
public record ImportedDemands(
        List<Demand> demands,
        List<String> notes,
        List<Skipped> skipped,
        @Nullable Estimate estimate) {
    public ImportedDemands {
        demands = List.copyOf(demands);
        notes = List.copyOf(notes);
        skipped = List.copyOf(skipped);
    }

    public ImportedDemands(List<Demand> demands, List<String> notes, List<Skipped> skipped) {
        this(demands, notes, skipped, null);
    }

    /** What was found, on one line. The total shows a mistaken unit at a glance. */
    public String summary() {
        double total = demands.stream().mapToDouble(Demand::rate).sum();
        return Remarks.count(demands.size(), "demand") + ", " + BitRates.format(total) + " in all";
    }

    /** The notes and skipped items, a line each, to show below the summary. */
    public List<String> messages() {
        return Stream.concat(notes.stream(), skipped.stream().map(Skipped::message))
                .toList();
    }
}
