package io.byway.engine.table;

import io.byway.engine.Protect;
import io.byway.engine.RepairRow;
import io.byway.model.Network;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what {@link TableWriter} writes, and every earlier format, with nothing of today's engine. Safe for several threads. */
public final class TableDecoder {
    private record StoredList(StoredLayout.Hop firstHop, List<RepairRow.Segment> segments, int end, long cost) {}

    private static final List<String> REFUSALS = List.of(
            RepairRow.TOO_MANY_LABELS,
            RepairRow.NO_LABELS,
            RepairRow.NOT_ENABLED,
            RepairRow.EXCLUDED,
            RepairRow.OTHER_PROTECTION,
            RepairRow.NEEDS_TILFA);

    private final StoredLayout layout;

    public TableDecoder(Network network) {
        layout = new StoredLayout(network);
    }

    /** The router's rows, ordered by destination and next hop. */
    public List<RepairRow> rows(Protect protect, String router, byte[] encoded) {
        ByteBuffer in = ByteBuffer.wrap(encoded);
        long version = next(in);
        if (version < 1 || version > TableWriter.VERSION) {
            throw new IllegalArgumentException("the table has format " + version + ", from a later release");
        }
        int codes = version == 1 ? 2 : TableWriter.CODES;
        List<RepairRow> rows = new ArrayList<>();
        for (StoredLayout.Hop hop : layout.hopsFrom(layout.router(router))) {
            List<StoredList> lists = new ArrayList<>();
            for (int destination : layout.destinationsVia(hop)) {
                if (!in.hasRemaining()) {
                    throw ofAnotherNetwork(router);
                }
                rows.add(read(in, codes, protect, hop, destination, lists));
            }
        }
        if (in.hasRemaining()) {
            throw ofAnotherNetwork(router);
        }
        rows.sort(Comparator.comparing(RepairRow::destination));
        return rows;
    }

    private static IllegalArgumentException ofAnotherNetwork(String router) {
        return new IllegalArgumentException("the table of " + router + " is not of this network");
    }

    private RepairRow read(
            ByteBuffer in, int codes, Protect protect, StoredLayout.Hop hop, int destination, List<StoredList> lists) {
        int code = (int) next(in);
        if (code < codes) {
            String reason = switch (code) {
                case TableWriter.DISCONNECTED -> RepairRow.DISCONNECTED;
                case TableWriter.REFUSED -> REFUSALS.get((int) next(in));
                default -> RepairRow.NO_CANDIDATE;
            };
            return row(hop, destination, RepairRow.NONE, null, reason);
        }
        int number = code / codes - 1;
        if (number == 0) {
            lists.add(readList(in));
        }
        RepairRow.Repair repair = repair(lists.get((number == 0 ? lists.size() : number) - 1), destination);
        return switch (code % codes) {
            case TableWriter.LINK_ONLY -> row(hop, destination, Protect.LINK.id(), repair, null);
            case TableWriter.GROUPS_TO_NEXT_HOP -> row(hop, destination, Protect.SRLG.id(), repair, null);
            case TableWriter.CROSSES_LAN -> row(hop, destination, protect.id(), repair, RepairRow.CROSSES_LAN);
            default -> row(hop, destination, protect.id(), repair, null);
        };
    }

    private RepairRow.Repair repair(StoredList list, int destination) {
        StoredLayout.Hop first = list.firstHop();
        long onward = list.end() == destination ? 0 : layout.from(list.end())[destination];
        Boolean downstream =
                list.segments().isEmpty() ? Boolean.valueOf(onward < layout.from(first.tail())[destination]) : null;
        return new RepairRow.Repair(
                first.link(), layout.routerId(first.head()), list.cost() + onward, list.segments(), downstream);
    }

    private RepairRow row(
            StoredLayout.Hop hop,
            int destination,
            String protection,
            RepairRow.@Nullable Repair repair,
            @Nullable String reason) {
        return new RepairRow(
                layout.routerId(hop.tail()),
                layout.routerId(destination),
                hop.link(),
                layout.routerId(hop.head()),
                protection,
                repair,
                reason);
    }

    private StoredList readList(ByteBuffer in) {
        long cost = next(in);
        Deque<RepairRow.Segment> segments = new ArrayDeque<>();
        for (long left = next(in) - 1; left > 0; left--) {
            segments.addFirst(segment(next(in)));
        }
        StoredLayout.Hop firstHop = layout.hop((int) (next(in) / TableWriter.STEP_KINDS));
        int end = segments.isEmpty()
                ? firstHop.head()
                : layout.router(segments.getLast().to());
        return new StoredList(firstHop, List.copyOf(segments), end, cost);
    }

    private RepairRow.Segment segment(long step) {
        int subject = (int) (step / TableWriter.STEP_KINDS);
        return switch ((int) (step % TableWriter.STEP_KINDS)) {
            case TableWriter.NODE -> new RepairRow.Segment(RepairRow.Segment.NODE, null, layout.routerId(subject));
            case TableWriter.NOT_VIA ->
                new RepairRow.Segment(RepairRow.Segment.NOT_VIA, null, layout.routerId(subject));
            default -> {
                StoredLayout.Hop hop = layout.hop(subject);
                yield new RepairRow.Segment(RepairRow.Segment.LINK, hop.link(), layout.routerId(hop.head()));
            }
        };
    }

    private static long next(ByteBuffer in) {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte part = in.get();
            value |= (part & 0x7FL) << shift;
            if (part >= 0) {
                return value;
            }
        }
    }
}
