package io.byway.formats;

import io.byway.formats.graph.Gml;
import io.byway.formats.json.JsonInput;
import io.byway.formats.sndlib.Sndlib;
import io.byway.formats.source.Source;
import io.byway.formats.table.Abilene;
import io.byway.formats.table.DemandsCsv;
import io.byway.formats.table.LinksCsv;
import io.byway.formats.table.PyNtm;
import io.byway.formats.table.Repetita;
import io.byway.formats.table.Rocketfuel;
import io.byway.model.BadInputException;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a file's format from its content, trying the most distinctive signs first. */
final class Detection {
    private static final Pattern JSON_START = Pattern.compile("\\{\\s*(?:[\"}'\\w/]|$)");
    private static final Pattern XML_TAG = Pattern.compile("<(?:\\w+:)?(\\w+)|<!--");

    private Detection() {}

    static Format format(Source source) {
        // Junos starts a session with {master}.
        if (JSON_START.matcher(source.head()).lookingAt() && !source.head().matches("(?s)\\{[\\w:]+}.*")) {
            return Dumps.format(source).orElseGet(() -> json(source));
        }
        if (source.head().startsWith("<") && !xmlRoot(source).isEmpty()) {
            return xml(source);
        }
        if (Repetita.recognisesGraph(source)) {
            return Format.REPETITA;
        }
        if (Abilene.recognises(source)) {
            return Format.ABILENE;
        }
        if (Sndlib.recognisesNative(source)) {
            return Format.SNDLIB;
        }
        if (PyNtm.recognises(source)) {
            return Format.PYNTM;
        }
        if (Gml.recognises(source)) {
            return Format.GML;
        }
        return LinksCsv.hasMetrics(source) ? Format.CSV : plainText(source);
    }

    /** The name of the root element, or empty text; found without loading an XML parser. */
    static String xmlRoot(Source source) {
        String head = source.head();
        Matcher tag = XML_TAG.matcher(head);
        int from = head.startsWith("<") ? 0 : -1;
        while (from >= 0 && tag.find(from)) {
            if (tag.group(1) != null) {
                return tag.group(1);
            }
            from = head.indexOf("-->", tag.end());
        }
        return "";
    }

    private static Format json(Source source) {
        return switch (JsonInput.firstKeyAmong(source, Set.of("routers", "links", "nodes"))) {
            case "routers" -> Format.JSON;
            case "nodes" -> Format.NODE_LINK;
            case "links" ->
                JsonInput.firstKeyAmong(source, Set.of("routers", "nodes")).equals("nodes")
                        ? Format.NODE_LINK
                        : Format.JSON;
            default -> Dumps.otherOutput(source).orElse(Format.JSON);
        };
    }

    private static Format xml(Source source) {
        String root = xmlRoot(source);
        return switch (root) {
            case "graphml" -> Format.GRAPHML;
            case "domain" -> Format.TOTEM;
            case "network" -> Format.SNDLIB;
            case "TrafficMatrixFile" -> throw demandsInstead(source);
            default ->
                Dumps.format(source)
                        .or(() -> Dumps.otherOutput(source))
                        .orElseThrow(() ->
                                source.error("XML that starts with <" + root + "> is not GraphML, TOTEM or SNDlib"));
        };
    }

    private static Format plainText(Source source) {
        Optional<Format> dump = Dumps.format(source).or(() -> Dumps.otherOutput(source));
        if (dump.isPresent()) {
            return dump.get();
        }
        if (Repetita.recognisesDemands(source) || DemandsCsv.recognises(source)) {
            throw demandsInstead(source);
        }
        if (LinksCsv.recognises(source)) {
            return Format.CSV;
        }
        if (Rocketfuel.recognises(source)) {
            return Format.ROCKETFUEL;
        }
        throw source.error("the format of what starts with "
                + Source.quote(source.head().lines().findFirst().orElse(""))
                + " is not recognised; a links CSV needs the header a,b,metric, and --format takes " + Format.ids());
    }

    private static BadInputException demandsInstead(Source source) {
        return source.error("this is a traffic matrix, not a network; give it as --demands");
    }
}
