package io.byway.formats;

import static io.byway.formats.source.Remarks.count;

import io.byway.model.Network;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A network read from a file, with what the user should know about the reading.
 *
 * @param notes the rules that were applied and the choices that were made
 * @param area the part of a router's database that was taken, as {@link ReadOptions#area()} names it; null for other
 *     formats. A repeated read should ask for it, so that the choice cannot move.
 * @param areas all the parts that the database holds
 * @param unseen those of the notes that name what a read of all areas sees only through summaries, or not at all
 */
public record Imported(
        Network network,
        Format format,
        List<String> notes,
        List<Skipped> skipped,
        @Nullable String area,
        List<String> areas,
        List<String> unseen) {
    public Imported {
        notes = List.copyOf(notes);
        skipped = List.copyOf(skipped);
        areas = List.copyOf(areas);
        unseen = List.copyOf(unseen);
    }

    public Imported(
            Network network,
            Format format,
            List<String> notes,
            List<Skipped> skipped,
            @Nullable String area,
            List<String> areas) {
        this(network, format, notes, skipped, area, areas, List.of());
    }

    /** False where the file looks truncated or partial: what it lacks may then still exist. */
    public boolean complete() {
        return network.incomplete().isEmpty();
    }

    /** What was found, on one line: {@code links CSV: 8 routers, 10 links, 1 LAN}. */
    public String summary() {
        int demands = network.demands().size();
        return format.title() + (area == null ? "" : ", " + area) + ": "
                + count(network.routers().size(), "router") + ", "
                + count(network.links().size(), "link") + ", "
                + count(network.lans().size(), "LAN")
                + (demands == 0 ? "" : ", " + count(demands, "demand"));
    }

    /** Why it is incomplete, the notes and the skipped items, a line each, to show below the summary. */
    public List<String> messages() {
        return Stream.of(
                        network.incomplete().stream().map(reason -> "incomplete: " + reason),
                        notes.stream(),
                        skipped.stream().map(Skipped::message))
                .flatMap(lines -> lines)
                .toList();
    }
}
