package io.byway.formats.sheet;

import io.byway.formats.source.Limits;
import io.byway.formats.source.Remarks;
import io.byway.formats.source.Source;
import io.byway.model.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Reads an .xlsx workbook (ECMA-376). The light libraries for it leave out merged cells, which would silently lose a
 * capacity or a shared-risk group that spans several rows.
 */
final class Workbook {
    private static final String MAIN = "xl/workbook.xml";

    /** A number format such as {@code 0.0 "Gbps"}. Commas after the digits would scale what is shown. */
    private static final Pattern UNIT_FORMAT = Pattern.compile("(?i)[#0,.]*[#0] ?([kmgt](?:bps|bits?/s|b/s)?)");

    private final Archive archive;
    private final List<String> strings = new ArrayList<>();
    private final List<String> unitsByStyle = new ArrayList<>();

    private Workbook(Archive archive) {
        this.archive = archive;
    }

    static boolean recognises(byte[] content) {
        return content.length > 4 && content[0] == 'P' && content[1] == 'K' && content[2] == 3 && content[3] == 4;
    }

    /** The visible sheets that hold anything, of which there is at least one, named as in {@code links.xlsx[Core]}. */
    static List<Source> sheets(String name, byte[] content) {
        Source file = new Source(name, "", new Remarks());
        return file.whole(() -> {
            try (Archive archive = new Archive(content)) {
                if (!archive.has(MAIN)) {
                    throw new BadInputException(
                            archive.has("content.xml") || archive.has("xl/workbook.bin")
                                    ? "this spreadsheet is .ods or .xlsb; save it as .xlsx or CSV"
                                    : "this is a zip archive, but no .xlsx workbook; unpack it");
                }
                return new Workbook(archive).read(file);
            } catch (IOException | XMLStreamException | IllegalArgumentException damaged) {
                throw new BadInputException("the workbook or zip archive is damaged or cut short", damaged);
            }
        });
    }

    private List<Source> read(Source file) throws IOException, XMLStreamException {
        Map<String, String> parts = new HashMap<>();
        Map<String, String> partsByType = new HashMap<>();
        archive.visit("xl/_rels/workbook.xml.rels", xml -> {
            String target = attribute(xml, "Target");
            String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
            String type = attribute(xml, "Type");
            parts.put(attribute(xml, "Id"), part);
            partsByType.put(type.substring(type.lastIndexOf('/') + 1), part);
        });
        if (partsByType.containsKey("styles") && !archive.has(partsByType.get("styles"))) {
            throw new IOException("no styles, which may hold units");
        }
        readStrings(partsByType.getOrDefault("sharedStrings", "xl/sharedStrings.xml"));
        readStyles(partsByType.getOrDefault("styles", "xl/styles.xml"));

        Map<String, String> visible = new LinkedHashMap<>();
        archive.visit(MAIN, xml -> {
            if (xml.getLocalName().equals("sheet")) {
                if (attribute(xml, "state").matches("hidden|veryHidden")) {
                    file.remarks().skip("hidden sheets", attribute(xml, "name"));
                } else {
                    visible.put(attribute(xml, "name"), parts.getOrDefault(attribute(xml, "id"), ""));
                }
            }
        });
        List<Source> sheets = new ArrayList<>();
        for (Map.Entry<String, String> sheet : visible.entrySet()) {
            if (!archive.has(sheet.getValue())) {
                throw new IOException("no part for " + sheet.getKey());
            }
            String name = visible.size() == 1 ? file.name() : file.name() + "[" + sheet.getKey() + "]";
            Worksheet cells = new Worksheet(archive, strings, unitsByStyle);
            archive.visit(sheet.getValue(), cells::element);
            String text = cells.text();
            if (!text.isBlank()) {
                sheets.add(new Source(name, text, file.remarks()));
            }
        }
        if (sheets.isEmpty()) {
            throw new BadInputException("the workbook is empty");
        }
        return sheets;
    }

    private void readStrings(String part) throws IOException, XMLStreamException {
        archive.visit(part, xml -> {
            if (xml.getLocalName().equals("si")) {
                strings.add(richText(xml));
                Limits.require(strings.size(), Limits.VALUES, "strings");
            }
        });
    }

    private void readStyles(String part) throws IOException, XMLStreamException {
        Map<String, String> units = new HashMap<>();
        boolean[] ofCells = {false};
        archive.visit(part, xml -> {
            switch (xml.getLocalName()) {
                case "numFmt" -> {
                    Matcher format =
                            UNIT_FORMAT.matcher(attribute(xml, "formatCode").replaceAll("[\"\\\\]", ""));
                    units.putIfAbsent(attribute(xml, "numFmtId"), format.matches() ? " " + format.group(1) : "");
                }
                case "cellXfs" -> ofCells[0] = true;
                case "xf" -> {
                    if (ofCells[0]) {
                        unitsByStyle.add(units.getOrDefault(attribute(xml, "numFmtId"), ""));
                    }
                }
                default -> {}
            }
        });
    }

    /** The text of all runs of the element at the cursor, without their phonetic readings. */
    static String richText(XMLStreamReader xml) throws XMLStreamException {
        String element = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals(element)) {
            if (xml.isStartElement()) {
                phonetic |= xml.getLocalName().equals("rPh");
                if (!phonetic && xml.getLocalName().equals("t")) {
                    text.append(xml.getElementText());
                }
            }
        }
        return text.toString().replace("_x000D_", "");
    }

    /** In any namespace; empty where absent. */
    static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }
}
