package io.byway.engine.table;

import io.byway.engine.repair.HopRepairs;
import io.byway.engine.repair.Refusal;
import io.byway.engine.repair.RepairLists;
import io.byway.engine.repair.Repairs;
import io.byway.engine.spf.Topology;
import java.util.Arrays;

/**
 * Encodes one router's part of a table. Only the choices are stored, since the cases and the rest of each cost follow
 * from the network.
 *
 * <p>Format 2 is a sequence of unsigned varints: the version, then a code for each case, by primary hop and then by
 * destination, as {@link StoredLayout} numbers them. A code below 4 says why there is no repair; 2 is followed by the {@link Refusal}. Otherwise it is {@code 4 +
 * 4 * k + p}, where {@code p} says what the repair protects against, and {@code k} is 0 for a new repair list or counts
 * from 1 through the lists that this hop has defined. A new list follows its code: its cost, its number of steps, and for
 * each step from the last to the first {@code 4 * n + kind}, where {@code n} is the hop or the router.
 *
 * <p>Format 1 differs only in having 2 for each 4 in a case's code.
 */
public final class TableWriter {
    static final int VERSION = 2;

    static final int NO_CANDIDATE = 0;
    static final int DISCONNECTED = 1;
    static final int REFUSED = 2;

    static final int FULL = 0;
    static final int LINK_ONLY = 1;
    static final int GROUPS_TO_NEXT_HOP = 2;
    static final int CROSSES_LAN = 3;
    static final int CODES = 4;

    static final int FIRST_HOP = 0;
    static final int NODE = 1;
    static final int LINK = 2;
    static final int NOT_VIA = 3;
    static final int STEP_KINDS = 4;

    private byte[] bytes = new byte[16];
    private int size;

    public TableWriter() {
        put(VERSION);
    }

    public void write(HopRepairs rows) {
        int[][] numbers = {
            new int[rows.wide().lists().size()],
            new int[rows.link().lists().size()],
            new int[rows.toNextHop().lists().size()]
        };
        boolean mayCrossLan = rows.mayCrossLan();
        int defined = 0;
        for (int aCase = 0; aCase < rows.cases(); aCase++) {
            Repairs repairs = rows.holding(aCase);
            if (!repairs.has(aCase)) {
                putReason(rows, aCase);
                continue;
            }
            int part = repairs == rows.wide() ? FULL : repairs == rows.link() ? LINK_ONLY : GROUPS_TO_NEXT_HOP;
            int list = repairs.list(aCase);
            put(CODES * (1L + numbers[part][list]) + (mayCrossLan && rows.crossesLan(aCase) ? CROSSES_LAN : part));
            if (numbers[part][list] == 0) {
                numbers[part][list] = ++defined;
                define(repairs.lists(), list);
            }
        }
    }

    @SuppressWarnings("EnumOrdinal") // The order of Refusal is part of the stored format.
    private void putReason(HopRepairs rows, int aCase) {
        Refusal refusal = rows.refusal(aCase);
        if (refusal == null) {
            put(rows.isDisconnected(aCase) ? DISCONNECTED : NO_CANDIDATE);
        } else {
            put(REFUSED);
            put(refusal.ordinal());
        }
    }

    private void define(RepairLists lists, int list) {
        put(lists.cost(list));
        put(lists.segments(list) + 1L);
        for (int at = list; at != Topology.NONE; at = lists.parent(at)) {
            put(
                    switch (lists.step(at)) {
                        case FIRST_HOP -> step(lists.lastHop(at), FIRST_HOP);
                        case NODE -> step(lists.end(at), NODE);
                        case LINK -> step(lists.lastHop(at), LINK);
                        case NOT_VIA -> step(lists.end(at), NOT_VIA);
                    });
        }
    }

    private static long step(int subject, int kind) {
        return (long) STEP_KINDS * subject + kind;
    }

    private void put(long value) {
        if (size + Long.BYTES + 2 > bytes.length) {
            bytes = Arrays.copyOf(bytes, 4 * bytes.length);
        }
        long rest = value;
        for (; rest >= 0x80; rest >>>= 7) {
            bytes[size++] = (byte) (rest | 0x80);
        }
        bytes[size++] = (byte) rest;
    }

    public byte[] toBytes() {
        return Arrays.copyOf(bytes, size);
    }
}
