package io.byway.formats.ospf;

import io.byway.formats.lsdb.Adjacency;
import io.byway.formats.lsdb.Area;
import io.byway.formats.lsdb.Ipv4;
import io.byway.formats.lsdb.Linker;
import io.byway.formats.lsdb.Lsdb;
import io.byway.formats.lsdb.TerminalLog;
import io.byway.formats.source.Remarks;
import io.byway.formats.source.Source;
import io.byway.model.BadInputException;
import io.byway.model.Network;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads {@code show ip ospf database router} followed by {@code network}, and their kin. */
public final class OspfReader {
    private static final int MAX_METRIC = 0xffff;
    private static final String COMMANDS = "run 'show ip ospf database router' and 'show ip ospf database network',"
            + " and put both in one file (NX-OS and Arista: 'show ip ospf database detail'; Junos: 'show ospf database"
            + " extensive'; Nokia: 'show router ospf database detail')";
    private static final Pattern SIGN = Pattern.compile(
            "Link States \\(Area|OSPF(?:v3)? Router with ID|OSPF3? (?:link state )?database, Area|LSA for Area");
    private static final Pattern RIGHT_COMMAND =
            Pattern.compile("show [\\w ]{0,30}ospf[\\w -]{0,40} database[\\w -]{0,30} (?:router|detail|extensive)");
    private static final Pattern NETWORK_COMMAND = Pattern.compile("ospf[\\w -]{0,40} database network");
    private static final Pattern VERSION_3 = Pattern.compile("OSPFv3 (?:Router|Instance|\\()|OSPF3 database");

    private OspfReader() {}

    public static boolean recognises(TerminalLog log) {
        return log.shows(SIGN) || log.documents().stream().anyMatch(OspfJson::recognises);
    }

    public static Network read(Source source, @Nullable String wantedArea) {
        TerminalLog log = new TerminalLog(source);
        log.reportPager();
        if (log.shows(VERSION_3)) {
            throw source.error("this holds an OSPFv3 database, and only OSPFv2 can be read");
        }
        List<Area> areas = new ArrayList<>();
        for (Database database : Database.of(listings(log))) {
            int routers = (int) database.lsas().stream()
                    .filter(lsa -> lsa.entryCount != Lsa.UNKNOWN && lsa.type == Lsa.Type.ROUTER && !lsa.isFlushed())
                    .count();
            if (routers > 0) {
                areas.add(new Area(database.name, routers, () -> lsdb(database, log)));
            }
        }
        if (areas.isEmpty()) {
            throw source.error(log.find(RIGHT_COMMAND)
                    .map(command ->
                            "'" + command + "' is the right command, but its output has no router LSA in a layout"
                                    + " that Byway knows; it reads those of FRR, Cisco, Junos, SR OS and EOS")
                    .orElse("this OSPF output shows no router LSAs in detail; " + COMMANDS));
        }
        return Linker.network(Area.choose(areas, wantedArea, Scope::areaName, source.remarks()), source.remarks());
    }

    private static List<Listing> listings(TerminalLog log) {
        Map<List<Object>, Listing> listings = new LinkedHashMap<>();
        Stream.concat(OspfText.read(log).stream(), OspfJson.read(log).stream())
                .filter(lsa -> lsa.type != Lsa.Type.OTHER && !lsa.id.isEmpty())
                .forEach(lsa -> log.source()
                        .at(
                                lsa.line,
                                () -> listings.computeIfAbsent(
                                                List.of(lsa.listing, lsa.scope), key -> new Listing(lsa.scope))
                                        .add(lsa)));
        return List.copyOf(listings.values());
    }

    private static Lsdb lsdb(Database database, TerminalLog log) {
        Remarks remarks = log.source().remarks();
        Collection<Lsa> lsas = database.lsas();
        requireNetworkLsas(lsas, log);
        if (!database.changed.isEmpty()) {
            remarks.note("the dumps differ about the links of " + Remarks.some(List.copyOf(database.changed))
                    + "; the newest LSAs count");
        }
        Set<String> withdrawn = new HashSet<>();
        SortedMap<String, Lsdb.Speaker> routers = new TreeMap<>();
        SortedMap<String, Lsdb.Pseudonode> pseudonodes = new TreeMap<>();
        List<String> cut = new ArrayList<>();
        for (Lsa lsa : likeliestLast(lsas)) {
            if (lsa.isFlushed()) {
                remarks.skip("LSAs that are being flushed", lsa.id);
                withdrawn.add(lsa.type == Lsa.Type.ROUTER ? lsa.id : lan(lsa.id));
                continue;
            }
            if (!lsa.isWhole()) {
                cut.add(lsa.id);
            }
            if (lsa.type == Lsa.Type.ROUTER) {
                routers.put(lsa.id, new Lsdb.Speaker(false, adjacencies(lsa, remarks), Map.of()));
            } else {
                pseudonodes.put(lan(lsa.id), new Lsdb.Pseudonode(lsa.attached, Ipv4.subnet(lsa.id, lsa.maskLength)));
            }
        }
        if (!cut.isEmpty()) {
            remarks.gap("these LSAs have less in them than their headers say: " + Remarks.some(cut));
        }
        return new Lsdb(routers, pseudonodes, MAX_METRIC, withdrawn, new Lsdb.Ending("", false));
    }

    /**
     * After a designated router has changed its id, its old network LSA lingers beside the new one. The live one comes
     * from a router that still claims the address, or else is the younger.
     */
    private static List<Lsa> likeliestLast(Collection<Lsa> lsas) {
        Set<String> claims = lsas.stream()
                .filter(lsa -> !lsa.isFlushed())
                .flatMap(lsa -> lsa.entries.stream()
                        .filter(entry -> entry.kind == Lsa.Kind.TRANSIT)
                        .map(entry -> lsa.id + " " + entry.data))
                .collect(Collectors.toSet());
        Comparator<Lsa> amongNetworks = Comparator.comparing(
                        (Lsa lsa) -> claims.contains(lsa.advertiser + " " + lsa.id))
                .thenComparingInt(lsa -> -lsa.age);
        return Stream.concat(
                        lsas.stream().filter(lsa -> lsa.type == Lsa.Type.ROUTER),
                        lsas.stream().filter(lsa -> lsa.type != Lsa.Type.ROUTER).sorted(amongNetworks))
                .toList();
    }

    /** One router naming a LAN that has no LSA may be a dead router's leftover; two show that the LSAs were not dumped. */
    private static void requireNetworkLsas(Collection<Lsa> lsas, TerminalLog log) {
        Map<String, Long> members = lsas.stream()
                .filter(lsa -> !lsa.isFlushed())
                .flatMap(lsa -> lsa.entries.stream())
                .filter(entry -> entry.kind == Lsa.Kind.TRANSIT)
                .collect(Collectors.groupingBy(entry -> entry.id, Collectors.counting()));
        if (lsas.stream().noneMatch(lsa -> lsa.type == Lsa.Type.NETWORK)
                && members.values().stream().anyMatch(routers -> routers > 1)) {
            throw new BadInputException("routers are on transit networks, but the dump has no network LSAs"
                    + (log.shows(NETWORK_COMMAND)
                            ? " of their process and area; the output of 'database network' is cut short, or from another part of the network"
                            : "; " + COMMANDS));
        }
    }

    private static List<Adjacency> adjacencies(Lsa lsa, Remarks remarks) {
        List<Adjacency> adjacencies = new ArrayList<>();
        for (Lsa.RouterLink entry : lsa.entries) {
            if (entry.kind == Lsa.Kind.VIRTUAL) {
                remarks.skip("virtual and sham links", lsa.id + " to " + entry.id);
            } else if (entry.kind != Lsa.Kind.STUB && entry.isWhole()) {
                boolean transit = entry.kind == Lsa.Kind.TRANSIT;
                adjacencies.add(new Adjacency(
                        transit ? lan(entry.id) : entry.id,
                        transit,
                        entry.metric,
                        new Adjacency.Ends(entry.data, ""),
                        Adjacency.Ends.UNKNOWN,
                        null));
            }
        }
        return adjacencies;
    }

    /** A designated router's address may also be its router id. */
    private static String lan(String designatedRouter) {
        return "network " + designatedRouter;
    }
}
