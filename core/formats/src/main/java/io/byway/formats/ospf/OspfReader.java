package io.byway.formats.ospf;

import io.byway.formats.lsdb.AreaChoice;
import io.byway.formats.lsdb.DumpArea;
import io.byway.formats.lsdb.JsonBlock;
import io.byway.formats.lsdb.JsonTree;
import io.byway.formats.lsdb.TerminalLog;
import io.byway.formats.source.Remarks;
import io.byway.formats.source.Source;
import io.byway.model.BadInputException;
import io.byway.model.Network;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads OSPFv2 and OSPFv3 databases: {@code show ip ospf database router} followed by {@code network}, and their kin. */
public final class OspfReader {

    private static final String COMMANDS = "run 'show ip ospf database router' and 'show ip ospf database network',"
            + " and put both in one file (NX-OS and Arista: 'show ip ospf database detail'; Junos: 'show ospf database"
            + " extensive'; Nokia: 'show router ospf database detail'; OSPFv3 on FRR: 'show ipv6 ospf6 database"
            + " detail')";
    private static final Pattern SIGN = Pattern.compile(
            "Link State(?:s| Database) \\(Area|OSPFv3 \\S+ address-family|OSPF(?:v3)? Router with ID|OSPF3? (?:link state )?database, Area|LSA for Area");
    private static final Pattern RIGHT_COMMAND =
            Pattern.compile("show [\\w ]{0,30}ospf[\\w -]{0,40} database[\\w -]{0,30} (?:router|detail|extensive)");
    private static final Pattern NETWORK_COMMAND = Pattern.compile("ospf[\\w -]{0,40} database network");

    private interface JsonReader {
        List<Lsa> read(JsonTree document, Source source, int listing);
    }

    private record JsonForm(Predicate<JsonBlock> recognises, JsonReader reader) {}

    private static final List<JsonForm> JSON_FORMS = List.of(
            new JsonForm(OspfJson::recognises, OspfJson::read),
            new JsonForm(Ospf6dJson::recognises, Ospf6dJson::read),
            new JsonForm(IetfOspf::recognises, IetfOspf::read));

    private OspfReader() {}

    public static boolean recognises(TerminalLog log) {
        return log.shows(SIGN)
                || log.documents().stream()
                        .anyMatch(document -> JSON_FORMS.stream()
                                .anyMatch(form -> form.recognises().test(document)));
    }

    public static Network read(Source source, @Nullable String wantedArea) {
        TerminalLog log = new TerminalLog(source);
        log.reportPager();
        List<DumpArea<Database>> areas = Database.of(listings(log)).stream()
                .filter(database -> !database.routers().isEmpty())
                .map(database -> new DumpArea<>(
                        database.name,
                        database.scope.process(),
                        database.scope.table(),
                        database.scope.isBackbone(),
                        database.routers(),
                        database.printers(),
                        database))
                .toList();
        if (areas.isEmpty()) {
            throw source.error(log.find(RIGHT_COMMAND)
                    .map(command -> "the output of '" + command + "' has no router LSA in a layout that Byway knows; "
                            + (command.endsWith("router")
                                    ? "on NX-OS and EOS, run 'show ip ospf database detail'"
                                    : "it reads those of FRR, Cisco, Junos, SR OS and EOS"))
                    .orElse("this OSPF output shows no router LSAs in detail; " + COMMANDS));
        }
        Remarks remarks = source.remarks();
        List<Database> chosen = AreaChoice.choose(areas, wantedArea, Scope::areaName, remarks);
        for (Database database : chosen) {
            requireNetworkLsas(database.lsas(), log);
            if (!database.changed.isEmpty()) {
                remarks.note("the dumps differ about the links of " + Remarks.some(List.copyOf(database.changed))
                        + "; the newest LSAs count");
            }
        }
        OspfDomain domain = new OspfDomain(chosen, remarks);
        Network network = domain.network();
        if (AreaChoice.asksForAll(wantedArea)) {
            domain.reportUnseen(network);
        }
        return network;
    }

    private static List<Lsa> lsas(TerminalLog log) {
        List<Lsa> lsas = new ArrayList<>(OspfText.read(log));
        for (int i = 0; i < log.documents().size(); i++) {
            JsonBlock document = log.documents().get(i);
            for (JsonForm form : JSON_FORMS) {
                if (form.recognises().test(document)) {
                    // The listings of the text count upward.
                    lsas.addAll(form.reader().read(new JsonTree(document.parse()), log.source(), -1 - i));
                }
            }
        }
        return lsas;
    }

    private static List<Listing> listings(TerminalLog log) {
        Map<List<Object>, Listing> listings = new LinkedHashMap<>();
        lsas(log).stream()
                .filter(lsa -> lsa.type != LsaType.OTHER && !lsa.id.isEmpty())
                .filter(lsa -> lsa.type == LsaType.NETWORK || !lsa.router().isEmpty())
                .forEach(lsa -> log.source()
                        .at(
                                lsa.line,
                                () -> listings.computeIfAbsent(
                                                List.of(lsa.listing, lsa.scope()), key -> new Listing(lsa.scope()))
                                        .add(lsa)));
        return List.copyOf(listings.values());
    }

    /** One router naming a LAN that has no LSA may be a dead router's leftover; two show that the LSAs were not dumped. */
    private static void requireNetworkLsas(Collection<Lsa> lsas, TerminalLog log) {
        Map<String, Long> members = lsas.stream()
                .filter(lsa -> lsa.type == LsaType.ROUTER && !lsa.isFlushed() && !lsa.isVersion3())
                .flatMap(lsa -> lsa.entries.stream())
                .filter(entry -> entry.kind == RouterLink.Kind.TRANSIT)
                .collect(Collectors.groupingBy(entry -> entry.id, Collectors.counting()));
        if (lsas.stream().noneMatch(lsa -> lsa.type == LsaType.NETWORK)
                && members.values().stream().anyMatch(routers -> routers > 1)) {
            throw new BadInputException("routers are on transit networks, but the dump has no network LSAs"
                    + (log.shows(NETWORK_COMMAND)
                            ? " of their process and area; the output of 'database network' is cut short, or from another part of the network"
                            : "; " + COMMANDS));
        }
    }
}
