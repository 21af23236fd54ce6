package io.byway.formats.sheet;

import static io.byway.formats.sheet.Workbook.attribute;

import io.byway.formats.source.Limits;
import io.byway.formats.source.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Collects the cells of one sheet, and gives them as tab-separated text with a line for each row. */
final class Worksheet {
    private static final Pattern REFERENCE = Pattern.compile("([A-Z]{1,3})(\\d{1,7})");
    private static final Pattern LIKE_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");

    /** What a spreadsheet shows; the digits beyond are binary noise. */
    private static final MathContext SHOWN = new MathContext(15);

    /** Against the size limit, for the memory that even an empty cell takes. */
    private static final int CELL_COST = 4;

    private record Place(int row, int column) {
        static Place of(String reference) {
            Matcher parts = REFERENCE.matcher(reference);
            if (!parts.matches()) {
                throw new IllegalArgumentException(reference);
            }
            int column = parts.group(1).chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1);
            return new Place(Integer.parseInt(parts.group(2)), column - 1);
        }
    }

    private final Archive archive;
    private final List<String> strings;
    private final List<String> unitsByStyle;
    private final NavigableMap<Integer, List<String>> rows = new TreeMap<>();
    private Place last = new Place(0, -1);

    Worksheet(Archive archive, List<String> strings, List<String> unitsByStyle) {
        this.archive = archive;
        this.strings = strings;
        this.unitsByStyle = unitsByStyle;
    }

    void element(XMLStreamReader xml) throws XMLStreamException {
        switch (xml.getLocalName()) {
            case "row" -> {
                String number = attribute(xml, "r");
                last = new Place(number.isEmpty() ? last.row() + 1 : Integer.parseInt(number), -1);
            }
            case "c" -> {
                String reference = attribute(xml, "r");
                last = reference.isEmpty() ? new Place(last.row(), last.column() + 1) : Place.of(reference);
                put(last, cell(xml));
            }
            case "mergeCell" -> merge(attribute(xml, "ref"));
            default -> {}
        }
    }

    /** Empty columns at the left are left out, and every row is as wide as the widest. */
    String text() {
        int width = rows.values().stream().mapToInt(List::size).max().orElse(0);
        int margin = rows.values().stream()
                .mapToInt(
                        cells -> (int) cells.stream().takeWhile(String::isEmpty).count())
                .min()
                .orElse(0);
        archive.made((long) rows.size() * width);
        StringBuilder text = new StringBuilder();
        int line = 1;
        for (var row : rows.entrySet()) {
            List<String> cells = row.getValue();
            archive.made(row.getKey() - line);
            text.append("\n".repeat(row.getKey() - line))
                    .append(line(cells.subList(margin, cells.size())))
                    .append("\t".repeat(width - cells.size()));
            line = row.getKey();
        }
        return Normalizer.normalize(text.append('\n'), Normalizer.Form.NFC);
    }

    static String line(List<String> cells) {
        return cells.stream()
                .map(cell -> cell.indexOf('"') >= 0 ? '"' + cell.replace("\"", "\"\"") + '"' : cell)
                .map(cell -> cell.replace('\t', ' ').replace('\r', ' ').replace('\n', ' '))
                .collect(Collectors.joining("\t"));
    }

    private String cell(XMLStreamReader xml) throws XMLStreamException {
        String type = attribute(xml, "t");
        String style = attribute(xml, "s");
        String value = "";
        boolean formula = false;
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals("c")) {
            if (xml.isStartElement()) {
                switch (xml.getLocalName()) {
                    case "v" -> value = xml.getElementText();
                    case "is" -> value = Workbook.richText(xml);
                    case "f" -> formula = true;
                    default -> {}
                }
            }
        }
        if (value.isEmpty()) {
            // Scripts write formulas without their results. An empty cell would pass for "unknown" or "no traffic".
            return formula && !type.equals("str") ? "formula never calculated" : "";
        }
        return switch (type) {
            case "s" -> shared(Integer.parseInt(value.strip()));
            case "b" -> String.valueOf(value.equals("1"));
            case "", "n" -> number(value.strip()) + unit(style);
            default -> value;
        };
    }

    private String shared(int index) {
        if (index < 0 || index >= strings.size()) {
            throw new IllegalArgumentException("no string " + index);
        }
        return strings.get(index);
    }

    private String unit(String style) {
        int index = style.isEmpty() ? 0 : Integer.parseInt(style);
        return index >= 0 && index < unitsByStyle.size() ? unitsByStyle.get(index) : "";
    }

    /** A number cell has one reading, so 1.125 gets a fourth decimal: as text it could mean 1125. */
    private static String number(String stored) {
        if (!Numbers.isDecimal(stored)) {
            return stored;
        }
        String plain = new BigDecimal(stored).round(SHOWN).stripTrailingZeros().toPlainString();
        return LIKE_THOUSANDS.matcher(plain).matches() ? plain + "0" : plain;
    }

    /** A value that spans several rows holds for each of them. */
    private void merge(String range) {
        Place top = Place.of(range.replaceFirst(":.*", ""));
        Place bottom = Place.of(range.replaceFirst(".*:", ""));
        List<String> cells = rows.getOrDefault(top.row(), List.of());
        if (top.column() < cells.size() && top.row() < bottom.row()) {
            for (int row : List.copyOf(
                    rows.subMap(top.row(), false, bottom.row(), true).keySet())) {
                archive.made(CELL_COST);
                put(new Place(row, top.column()), cells.get(top.column()));
            }
        }
    }

    private void put(Place place, String value) {
        if (value.isBlank()) {
            return;
        }
        if (place.row() < 1) {
            throw new IllegalArgumentException("row " + place.row());
        }
        Limits.require(place.row(), Limits.LINES, "rows");
        Limits.require(place.column() + 1, Limits.COLUMNS, "columns");
        List<String> cells = rows.computeIfAbsent(place.row(), row -> new ArrayList<>());
        archive.made(value.length() + (long) CELL_COST * Math.max(0, place.column() + 1 - cells.size()));
        while (cells.size() <= place.column()) {
            cells.add("");
        }
        cells.set(place.column(), value);
    }
}
