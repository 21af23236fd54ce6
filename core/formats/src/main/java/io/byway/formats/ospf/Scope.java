package io.byway.formats.ospf;

import io.byway.formats.lsdb.Ipv4;
import java.util.StringJoiner;

/**
 * Where an LSA was printed. Each part is empty where the dump does not show it.
 *
 * @param router the id of the router that printed it
 * @param process means something on that router only
 */
record Scope(String router, String process, String vrf, String area) {
    Scope {
        vrf = vrf.matches("(?i)default|base|master") ? "" : vrf;
        area = area.isEmpty() ? "" : areaName(area);
    }

    /** Such as {@code process-1/blue/area-0}. */
    String name() {
        StringJoiner name = new StringJoiner("/");
        if (!process.isEmpty()) {
            name.add("process-" + process);
        }
        if (!vrf.isEmpty()) {
            name.add(vrf);
        }
        return name.add(area).toString();
    }

    /** One name for an area, whether a router prints it as {@code 1} or as {@code 0.0.0.1}. */
    static String areaName(String area) {
        String id = area.replaceFirst("^area[ -]?", "").replace("backbone", "0");
        String dotted = id.matches("\\d{1,10}") ? Ipv4.format((int) Long.parseLong(id)) : id;
        return "area-" + dotted.replaceFirst("^0\\.0\\.0\\.", "");
    }
}
