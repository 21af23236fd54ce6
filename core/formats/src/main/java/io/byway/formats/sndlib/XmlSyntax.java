package io.byway.formats.sndlib;

import io.byway.formats.source.Source;
import io.byway.formats.xml.Xml;
import io.byway.formats.xml.XmlElement;
import java.util.List;
import java.util.function.Function;

/** SNDlib's XML syntax. */
final class XmlSyntax {
    private XmlSyntax() {}

    static Instance read(Source source) {
        XmlElement root = Xml.parse(source, "network");
        Instance instance = new Instance(source);
        instance.unit = root.findText("meta", "unit").orElse("");
        instance.nodes.addAll(each(source, root.all("networkStructure", "nodes", "node"), XmlSyntax::node));
        instance.edges.addAll(each(source, root.all("networkStructure", "links", "link"), XmlSyntax::edge));
        instance.flows.addAll(each(source, root.all("demands", "demand"), XmlSyntax::flow));
        return instance;
    }

    private static Instance.Node node(XmlElement node) {
        return new Instance.Node(
                node.line(),
                node.attribute("id"),
                node.findText("coordinates", "x").orElse(""),
                node.findText("coordinates", "y").orElse(""));
    }

    private static Instance.Edge edge(XmlElement link) {
        return new Instance.Edge(
                link.line(),
                link.attribute("id"),
                link.textOf("source"),
                link.textOf("target"),
                link.findText("preInstalledModule", "capacity").orElse("0"),
                link.findText("routingCost").orElse("0"));
    }

    private static Instance.Flow flow(XmlElement demand) {
        return new Instance.Flow(
                demand.line(),
                demand.textOf("source"),
                demand.textOf("target"),
                demand.findText("routingUnit").orElse("1"),
                demand.textOf("demandValue"));
    }

    private static <T> List<T> each(Source source, List<XmlElement> elements, Function<XmlElement, T> reader) {
        return elements.stream()
                .map(element -> source.valueAt(element.line(), () -> reader.apply(element)))
                .toList();
    }
}
