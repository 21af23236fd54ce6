package io.byway.formats.isis;

import io.byway.formats.lsdb.AreaChoice;
import io.byway.formats.lsdb.Domain;
import io.byway.formats.lsdb.DumpArea;
import io.byway.formats.lsdb.JsonBlock;
import io.byway.formats.lsdb.JsonTree;
import io.byway.formats.lsdb.Lsdb;
import io.byway.formats.lsdb.TerminalLog;
import io.byway.formats.source.Ids;
import io.byway.formats.source.Limits;
import io.byway.formats.source.Remarks;
import io.byway.formats.source.Source;
import io.byway.model.Area;
import io.byway.model.Network;
import io.byway.model.Protocol;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads {@code show isis database detail} and its kin. */
public final class IsisReader {
    private static final int MAX_LISTINGS = 5000;
    private static final String COMMANDS = "run 'show isis database detail' (Junos: 'show isis database extensive';"
            + " Nokia: 'show router isis database detail'; Huawei: 'display isis lsdb verbose')";
    private static final Pattern SIGN = Pattern.compile("IS-IS [ -~]{0,60}(?i:link.state database)|ISIS Instance \\d"
            + "|Database information for ISIS|\\.00-00[ *+]{1,3}(?:0x|Sequence|\\d{1,10} 0x)");
    private static final Pattern RIGHT_COMMAND = Pattern.compile(
            "(?:show|display) [\\w ]{0,30}isis [\\w ]{0,30}(?:database|lsdb) [\\w -]{0,30}(?:detail|verbose|extensive)");

    private record Topology(Level level, String name) {}

    private IsisReader() {}

    public static boolean recognises(TerminalLog log) {
        return log.shows(SIGN)
                || log.documents().stream().anyMatch(document -> isFrrJson(document) || IetfIsis.recognises(document));
    }

    private static boolean isFrrJson(JsonBlock document) {
        return document.mentions("\"areas\"") && document.mentions("\"lsp\"") && document.mentions("\"levels\"");
    }

    public static Network read(Source source, @Nullable String wantedArea) {
        TerminalLog log = new TerminalLog(source);
        log.reportPager();
        Dump dump = new Dump(log);
        for (JsonBlock document : log.documents()) {
            if (FrrJson.recognises(document)) {
                dump.listings.addAll(FrrJson.read(new JsonTree(document.parse()), source));
            } else if (IetfIsis.recognises(document)) {
                dump.listings.addAll(IetfIsis.read(new JsonTree(document.parse()), source));
            }
        }
        dump.listings.removeIf(listing -> !listing.isDetailed());
        List<DumpArea<Topology>> areas = new ArrayList<>();
        for (Level level : levels(dump.listings)) {
            String[] instance = (level.instance() + "/").split("/", 2);
            level.topologies()
                    .forEach((topology, routers) -> areas.add(new DumpArea<>(
                            level.name + (topology.isEmpty() ? "" : "/" + topology),
                            instance[0],
                            instance[1] + topology,
                            !level.isLevel1(),
                            routers,
                            level.printers(),
                            new Topology(level, topology))));
        }
        if (areas.isEmpty()) {
            throw source.error(whyEmpty(log, dump));
        }
        Remarks remarks = source.remarks();
        List<Topology> chosen = AreaChoice.choose(areas, wantedArea, IsisReader::spelling, remarks);
        Map<Area, Lsdb> databases = new LinkedHashMap<>();
        Ids ids = new Ids();
        for (Topology each : chosen) {
            Area area = each.level().area(ids);
            databases.put(area, each.level().read(each.name(), area, dump.hostnames, remarks));
        }
        Network network = Domain.network(Protocol.ISIS, databases, remarks);
        if (AreaChoice.asksForAll(wantedArea)) {
            UnseenLevels.report(chosen.stream().map(Topology::level).toList(), network, remarks);
        }
        return network;
    }

    private static String whyEmpty(TerminalLog log, Dump dump) {
        if (!dump.listings.isEmpty()) {
            return "no router in this IS-IS database has a neighbour, or none is printed in a way that Byway knows";
        }
        if (log.documents().stream().anyMatch(document -> document.mentions("\"areas\""))) {
            boolean lossy = log.documents().stream().anyMatch(document -> document.mentions("\"ext-reach\""));
            return (lossy
                            ? "this FRR release's JSON form of the IS-IS database loses LSPs and neighbours"
                            : "this JSON shows no IS-IS LSP with its neighbours")
                    + "; run 'show isis database detail' without 'json'";
        }
        return log.find(RIGHT_COMMAND)
                .map(command -> "'" + command + "' is the right command, but its output has no LSP in a layout that"
                        + " Byway knows; it reads 'show isis database detail' as FRR, Cisco and EOS print it, and its"
                        + " kin on Junos, SR OS and Huawei")
                .orElse("this IS-IS output shows no LSPs in detail; " + COMMANDS);
    }

    /** Level 2 first, as the backbone is the likelier choice between equals. */
    private static List<Level> levels(List<Listing> listings) {
        Limits.require(listings.size(), MAX_LISTINGS, "database listings");
        List<Level> levels = new ArrayList<>();
        Ids names = new Ids();
        for (Listing listing : listings) {
            Level level = levels.stream()
                    .filter(known -> known.covers(listing))
                    .findFirst()
                    .orElse(null);
            if (level == null) {
                level = new Level(names.next(listing.name));
                levels.add(level);
            }
            level.add(listing);
        }
        levels.sort(Comparator.comparing(level -> !level.name.contains("level-2")));
        return levels;
    }

    private static String spelling(String part) {
        return part.replaceFirst("^(?:level|l)?[ -]?([12])$", "level-$1");
    }
}
