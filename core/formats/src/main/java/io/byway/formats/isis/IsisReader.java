package io.byway.formats.isis;

import io.byway.formats.lsdb.Area;
import io.byway.formats.lsdb.Linker;
import io.byway.formats.source.Ids;
import io.byway.formats.source.Limits;
import io.byway.formats.source.Source;
import io.byway.model.Network;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads {@code show isis database detail} and its kin. */
public final class IsisReader {
    private static final int MAX_LISTINGS = 5000;
    private static final String COMMANDS = "run 'show isis database detail' (Junos: 'show isis database extensive';"
            + " Nokia: 'show router isis database detail')";
    private static final Pattern SIGN =
            Pattern.compile("IS-IS [ -~]{0,60}(?i:link.state database)|ISIS\\hInstance\\h\\d"
                    + "|\\.00-00[ *]{1,40}(?:0x|Sequence|\\d{1,10} {1,20}0x)");

    private IsisReader() {}

    public static boolean recognises(Source source) {
        return (source.text().contains("IS-IS ") || source.text().contains(".00-00"))
                && SIGN.matcher(source.text()).find();
    }

    public static Network read(Source source, @Nullable String wantedArea) {
        if (source.text().contains("\"areas\"")) {
            throw source.error("FRR's JSON form of the IS-IS database loses LSPs and neighbours; run"
                    + " 'show isis database detail' without 'json'");
        }
        Dump dump = new Dump(source);
        List<Area> areas = new ArrayList<>();
        for (Level level : levels(dump.listings)) {
            level.topologies()
                    .forEach((topology, routers) -> areas.add(new Area(
                            level.name + (topology.isEmpty() ? "" : "/" + topology),
                            routers,
                            () -> level.read(topology, dump.hostnames, source.remarks()))));
        }
        if (areas.isEmpty()) {
            throw source.error("this IS-IS output shows no " + (dump.listings.isEmpty() ? "LSPs" : "neighbours")
                    + " in detail; " + COMMANDS);
        }
        return Linker.network(Area.choose(areas, wantedArea, IsisReader::spelling, source.remarks()), source.remarks());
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
