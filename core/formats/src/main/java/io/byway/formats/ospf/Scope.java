package io.byway.formats.ospf;

import io.byway.formats.lsdb.Ipv4;
import java.util.StringJoiner;

/**
 * Where an LSA was printed. Each part is empty where the dump does not show it.
 *
 * @param router the id of the router that printed it
 * @param process means something on that router only
 */
record Scope(String router, String process, String vrf, String area, boolean version3) {
    Scope {
        vrf = vrf.matches("(?i)default|base|master") ? "" : vrf;
        area = area.isEmpty() ? "" : areaName(area);
    }

    Scope withArea(String area) {
        return new Scope(router, process, vrf, area, version3);
    }

    boolean isBackbone() {
        return area.equals("area-0");
    }

    /** What the areas of one domain have in common, whichever router prints them. */
    String table() {
        return vrf + " " + version3;
    }

    /** As a dotted quad, where it is a number. */
    String areaId() {
        String id = area.substring("area-".length());
        return id.matches("\\d{1,3}") ? "0.0.0." + id : id;
    }

    /** Such as {@code process-1/blue/area-0}. */
    String name() {
        StringJoiner name = new StringJoiner("/");
        if (version3) {
            name.add("v3");
        }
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
