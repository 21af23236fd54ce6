package io.byway.formats.xml;

import io.byway.formats.source.Arc;
import io.byway.formats.source.Assembly;
import io.byway.formats.source.Directions;
import io.byway.formats.source.Numbers;
import io.byway.formats.source.Source;
import io.byway.formats.source.Traffic;
import io.byway.model.Network;
import io.byway.model.Router;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Reads the TOTEM toolbox's domains, whose links are one-way, and its intra-domain traffic matrices. */
public final class Totem {
    private static final int KILO = 3;

    private Totem() {}

    public static Network read(Source source) {
        XmlElement domain = Xml.parse(source, "domain");
        Assembly assembly = new Assembly(source);
        domain.all("topology", "nodes", "node")
                .forEach(node -> source.at(node.line(), () -> assembly.add(router(node))));
        Map<String, XmlElement> igp = new HashMap<>();
        domain.all("igp", "links", "link")
                .forEach(link -> source.at(link.line(), () -> igp.put(link.attribute("id"), link)));
        int exponent = exponent(domain, source);
        List<Arc> arcs = new ArrayList<>();
        for (XmlElement link : domain.all("topology", "links", "link")) {
            source.at(link.line(), () -> {
                if (link.findText("type").orElse("INTRA").equalsIgnoreCase("INTER")) {
                    source.remarks().skip("links to other domains", link.attribute("id"));
                } else {
                    arcs.add(arc(link, igp.getOrDefault(link.attribute("id"), link), exponent, source));
                }
            });
        }
        return assembly.network(new Directions(arcs).twoWay(source.remarks()));
    }

    public static void readDemands(Source source, Traffic traffic) {
        XmlElement file = Xml.parse(source, "TrafficMatrixFile");
        if (file.all("IntraTM").size() != 1) {
            throw source.error("expected one <IntraTM> matrix, but found "
                    + file.all("IntraTM").size());
        }
        int exponent = exponent(file, source);
        for (XmlElement from : file.all("IntraTM", "src")) {
            for (XmlElement to : from.all("dst")) {
                source.at(
                        to.line(),
                        () -> traffic.add(
                                from.attribute("id"), to.attribute("id"), Numbers.rate("rate", to.text(), exponent)));
            }
        }
    }

    private static Router router(XmlElement node) {
        Router router = Router.of(node.attribute("id")).withUp(isUp(node));
        for (XmlElement location : node.all("location")) {
            router = Assembly.placed(router, location.attribute("latitude"), location.attribute("longitude"));
        }
        return router;
    }

    private static Arc arc(XmlElement link, XmlElement igp, int exponent, Source source) {
        Optional<String> metric = igp.findText("static", "metric");
        if (metric.isEmpty()) {
            source.remarks().note("links without an IGP metric were given 1");
        }
        Double capacity = link.findText("bw")
                .or(() -> igp.findText("static", "mbw"))
                .map(text -> Numbers.rate("bandwidth", text, exponent))
                .filter(rate -> rate != 0)
                .orElse(null);
        return new Arc(
                link.line(),
                null,
                link.child("from").attribute("node"),
                link.child("to").attribute("node"),
                metric.map(text -> Numbers.decimal("metric", text)).orElse(BigDecimal.ONE),
                null,
                capacity,
                isUp(link),
                false,
                igp.all("static", "srlgs", "srlg").stream()
                        .map(XmlElement::text)
                        .toList());
    }

    private static boolean isUp(XmlElement element) {
        return !element.findText("status").orElse("UP").equalsIgnoreCase("DOWN");
    }

    private static int exponent(XmlElement root, Source source) {
        for (XmlElement unit : root.all("info", "units", "unit")) {
            if (unit.findAttribute("type").orElse("").equals("bandwidth")) {
                return source.valueAt(
                        unit.line(),
                        () -> Numbers.unitExponent(unit.attribute("value").toLowerCase(Locale.ROOT)));
            }
        }
        source.remarks().note("the file names no unit of bandwidth, so kbit/s was assumed");
        return KILO;
    }
}
