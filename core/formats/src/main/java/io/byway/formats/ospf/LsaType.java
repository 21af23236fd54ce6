package io.byway.formats.ospf;

import java.util.Locale;

/** The kinds of LSA that are read, under one name for OSPFv2 and OSPFv3. */
enum LsaType {
    ROUTER("router"),
    NETWORK("network"),
    SUMMARY("(?:network)?summary(?:network)?|inter(?:area|ar)?(?:prefix|pfx)"),
    ASBR_SUMMARY("asbr?summ?(?:ary)?|assumm|summaryasb.*|inter(?:area|ar)?(?:router|rtr)"),
    NSSA("nssa.*|type7.*"),
    EXTERNAL("(?:type5)?(?:as)?ext(?:ern|ernal)?"),
    /** OSPFv3's, which holds the prefixes of a router or a LAN. */
    INTRA_AREA_PREFIX("intra(?:area|ar)?(?:prefix|pfx)"),
    OPAQUE("(?:type10)?(?:area(?:local|scope)?opaque|opaque(?:area)*|opaqarea)"),
    OTHER("");

    private final String spellings;

    LsaType(String spellings) {
        this.spellings = spellings;
    }

    /** From any vendor's words. */
    static LsaType of(String printed) {
        String words = printed.toLowerCase(Locale.ROOT).replaceAll("^.*:|ospfv[23]|\\b(?:links?|lsa)\\b|\\W", "");
        for (LsaType type : values()) {
            if (words.matches(type.spellings)) {
                return type;
            }
        }
        return OTHER;
    }

    /** Whether it advertises one destination outside its area. */
    boolean isRoute() {
        return this == SUMMARY || this == ASBR_SUMMARY || this == EXTERNAL || this == NSSA;
    }
}
