package io.byway.formats.ospf;

import java.util.Locale;

/** One link of a router LSA, in the terms of RFC 2328 §A.4.2. A prefix in any other LSA is held as a stub link. */
final class RouterLink {
    enum Kind {
        POINT_TO_POINT,
        TRANSIT,
        STUB,
        VIRTUAL;

        static Kind of(String printed) {
            String words = printed.toLowerCase(Locale.ROOT);
            if (words.contains("point")) {
                return POINT_TO_POINT;
            }
            return words.contains("transit") ? TRANSIT : words.contains("stub") ? STUB : VIRTUAL;
        }
    }

    final Kind kind;
    final int line;

    /** The neighbour, the designated router or the prefix. */
    String id = "";
    /** The interface's address, or in OSPFv3 its id; of a stub, the mask or length, unless the prefix has it. */
    String data = "";
    /** OSPFv3's id of the neighbour's interface. */
    String remoteData = "";

    int metric = Lsa.UNKNOWN;

    RouterLink(Kind kind, int line) {
        this.kind = kind;
        this.line = line;
    }

    boolean isWhole() {
        return !id.isEmpty() && metric != Lsa.UNKNOWN;
    }

    String prefix() {
        return data.isEmpty() ? id : id + "/" + data;
    }
}
