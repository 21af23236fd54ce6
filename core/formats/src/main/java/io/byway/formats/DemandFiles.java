package io.byway.formats;

import io.byway.formats.json.NativeReader;
import io.byway.formats.sheet.Sheets;
import io.byway.formats.sndlib.Sndlib;
import io.byway.formats.source.Source;
import io.byway.formats.source.Traffic;
import io.byway.formats.table.DemandsCsv;
import io.byway.formats.table.PyNtm;
import io.byway.formats.table.Repetita;
import io.byway.formats.xml.Totem;
import io.byway.model.Network;
import java.nio.file.Path;

/** Reads a traffic matrix for a network, in the format that its content shows. An unknown router is an error. */
public final class DemandFiles {
    private DemandFiles() {}

    public static ImportedDemands read(Path file, Network network) {
        return read(file.toString(), Contents.of(file), network);
    }

    public static ImportedDemands read(String sourceName, byte[] content, Network network) {
        Source source = Sheets.first(sourceName, content, table -> DemandsCsv.holdsDemands(table, network));
        return source.whole(() -> {
            Traffic traffic = new Traffic(network, source.remarks());
            read(source, traffic);
            if (traffic.demands().isEmpty()) {
                source.remarks().note("the file holds no traffic");
            }
            return new ImportedDemands(
                    traffic.demands(), source.remarks().notes(), Skipped.of(source.remarks()), traffic.estimate());
        });
    }

    private static void read(Source source, Traffic traffic) {
        String head = source.head();
        if (head.startsWith("{") || head.startsWith("[")) {
            NativeReader.readDemands(source, traffic);
        } else if (Detection.xmlRoot(source).equals("network") || Sndlib.recognisesNative(source)) {
            Sndlib.readDemands(source, traffic);
        } else if (head.startsWith("<")) {
            Totem.readDemands(source, traffic);
        } else if (PyNtm.recognises(source)) {
            PyNtm.readDemands(source, traffic);
        } else if (Repetita.recognisesDemands(source)) {
            Repetita.readDemands(source, traffic);
        } else {
            DemandsCsv.read(source, traffic);
        }
    }
}
