package io.byway.formats.xml;

import io.byway.formats.source.Limits;
import io.byway.formats.source.Source;
import io.byway.model.BadInputException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Parses a document into {@link XmlElement}s. It processes no DTD, so it fetches nothing and expands no entity. */
public final class Xml {
    private static final Pattern OWN_DTD = Pattern.compile("<!DOCTYPE(?![^\\[>]{0,1000}>)");

    private final Source source;
    private final XMLStreamReader reader;
    private final int linesBefore;
    private int elements;

    private Xml(Source source, XMLStreamReader reader, int linesBefore) {
        this.source = source;
        this.reader = reader;
        this.linesBefore = linesBefore;
    }

    /** The root, which must have this name. */
    public static XmlElement parse(Source source, String rootName) {
        if (OWN_DTD.matcher(source.text()).find()) {
            throw source.error("the XML declares a DTD or entities of its own, which are not allowed");
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        String text = source.text().stripLeading();
        int linesBefore = (int) source.text()
                .chars()
                .limit(source.text().length() - text.length())
                .filter(c -> c == '\n')
                .count();
        try {
            XmlElement root =
                    new Xml(source, factory.createXMLStreamReader(new StringReader(text)), linesBefore).root();
            if (!root.name().equals(rootName)) {
                throw source.error(root.line(), "expected <" + rootName + ">, but found <" + root.name() + ">");
            }
            return root;
        } catch (XMLStreamException fault) {
            int line = fault.getLocation() == null ? 1 : fault.getLocation().getLineNumber();
            String cause = String.valueOf(fault.getMessage()).replaceFirst("(?s).*Message: ", "");
            throw source.error(linesBefore + Math.max(1, line), "malformed XML: " + cause);
        }
    }

    private XmlElement root() throws XMLStreamException {
        List<XmlElement> roots = new ArrayList<>();
        while (reader.hasNext()) {
            if (reader.next() == XMLStreamConstants.START_ELEMENT) {
                roots.add(element(1));
            }
        }
        return roots.stream().findFirst().orElseThrow(() -> new BadInputException("the XML has no element"));
    }

    private XmlElement element(int depth) throws XMLStreamException {
        int line = linesBefore + reader.getLocation().getLineNumber();
        source.at(line, () -> {
            Limits.require(depth, Limits.NESTING, "levels of nesting");
            Limits.require(++elements, Limits.VALUES, "elements");
        });
        String name = reader.getLocalName();
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
        }
        List<XmlElement> children = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (int event = reader.next(); event != XMLStreamConstants.END_ELEMENT; event = reader.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                children.add(element(depth + 1));
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(reader.getText());
            } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
                throw source.error(line, "entity &" + reader.getLocalName() + "; is not defined");
            }
        }
        return new XmlElement(
                name,
                line,
                Map.copyOf(attributes),
                List.copyOf(children),
                text.toString().strip());
    }
}
