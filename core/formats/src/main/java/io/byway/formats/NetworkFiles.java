package io.byway.formats;

import io.byway.formats.graph.Gml;
import io.byway.formats.graph.GraphMl;
import io.byway.formats.graph.NodeLink;
import io.byway.formats.isis.IsisReader;
import io.byway.formats.json.NativeReader;
import io.byway.formats.lsdb.Linker;
import io.byway.formats.ospf.OspfReader;
import io.byway.formats.sheet.Sheets;
import io.byway.formats.sndlib.Sndlib;
import io.byway.formats.source.Remarks;
import io.byway.formats.source.Source;
import io.byway.formats.table.Abilene;
import io.byway.formats.table.LinksCsv;
import io.byway.formats.table.PyNtm;
import io.byway.formats.table.Repetita;
import io.byway.formats.table.Rocketfuel;
import io.byway.formats.xml.Totem;
import io.byway.model.Network;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a network in any {@link Format}. Bad input gets a {@code BadInputException} that names file, line and cause. */
public final class NetworkFiles {
    private NetworkFiles() {}

    public static Imported read(Path file) {
        return read(file, ReadOptions.DEFAULT);
    }

    public static Imported read(Path file, ReadOptions options) {
        return read(file.toString(), Contents.of(file), options);
    }

    /** Reads the content, which messages call {@code sourceName}; that name plays no part in detecting the format. */
    public static Imported read(String sourceName, byte[] content, ReadOptions options) {
        Source source = Dumps.open(sourceName, content, () -> Sheets.first(sourceName, content, LinksCsv::hasMetrics));
        Format format = options.format() == null ? Detection.format(source) : options.format();
        Network network = source.whole(() -> read(format, source, options));
        Remarks remarks = source.remarks();
        if (network.routers().isEmpty()) {
            throw source.error("read as " + format.title() + ", it holds no routers");
        }
        // Native JSON may list routers alone, to be linked by later changes, and a router's death may leave no link.
        boolean orphaned = remarks.gaps().isEmpty() && remarks.skipped().containsKey(Linker.ONE_WAY);
        if (network.links().isEmpty() && network.lans().isEmpty() && format != Format.JSON && !orphaned) {
            String skipped = Skipped.of(remarks).stream()
                    .map(each -> "; " + each.message())
                    .collect(Collectors.joining());
            throw source.error("read as " + format.title() + ", it holds "
                    + Remarks.count(network.routers().size(), "router") + " but no links" + skipped);
        }
        Oddities.note(network, format, remarks);
        if (options.area() != null && remarks.area() == null && !options.area().equalsIgnoreCase("all")) {
            throw source.error("only an IS-IS or OSPF database has areas to choose from; this is " + format.title());
        }
        return new Imported(
                network.withIncomplete(Stream.concat(network.incomplete().stream(), remarks.gaps().stream())
                        .toList()),
                format,
                remarks.notes(),
                Skipped.of(remarks),
                remarks.area(),
                remarks.areas(),
                remarks.unseen());
    }

    private static Network read(Format format, Source source, ReadOptions options) {
        return switch (format) {
            case JSON -> NativeReader.read(source);
            case CSV -> LinksCsv.read(source);
            case ROCKETFUEL -> Rocketfuel.read(source);
            case ISIS -> IsisReader.read(source, options.area());
            case OSPF -> OspfReader.read(source, options.area());
            case GML -> Gml.read(source);
            case GRAPHML -> GraphMl.read(source);
            case NODE_LINK -> NodeLink.read(source);
            case REPETITA -> Repetita.read(source);
            case TOTEM -> Totem.read(source);
            case SNDLIB -> Sndlib.read(source);
            case PYNTM -> PyNtm.read(source);
            case ABILENE -> Abilene.read(source);
        };
    }
}
