package io.byway.formats.table;

import io.byway.formats.source.Remarks;
import io.byway.formats.source.Source;
import io.byway.model.BadInputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How one file writes its numbers. Only a number like {@code 1,250} or {@code 1.250} can be read two ways: the file's
 * other numbers decide, or else its delimiter does.
 */
final class Notation {
    private static final Pattern PARTS = Pattern.compile("([+-]?[\\d.,'\u2019\\h]{0,60}\\d)(.*)");
    private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern POINT = written("\\.", ",");
    private static final Pattern COMMA = written(",", "\\.");

    private final char delimiter;
    private final Remarks remarks;
    private boolean pointSeen;
    private boolean commaSeen;

    Notation(char delimiter, Remarks remarks) {
        this.delimiter = delimiter;
        this.remarks = remarks;
    }

    private static Pattern written(String mark, String group) {
        return Pattern.compile("[+-]?(?:\\d*|[1-9]\\d{0,2}(?:[" + group + "'\u2019\\h]\\d{3})+)(?:" + mark + "\\d+)?");
    }

    /** Learns from a cell. Every number is shown here before any is read. */
    void observe(String cell) {
        Matcher parts = PARTS.matcher(cell);
        if (!isDigits(cell) && parts.matches()) {
            boolean point = POINT.matcher(parts.group(1)).matches();
            boolean comma = COMMA.matcher(parts.group(1)).matches();
            pointSeen |= point && !comma;
            commaSeen |= comma && !point;
        }
    }

    /** The cell with a decimal point and no grouping; anything else is left for the number parser to refuse. */
    String standard(String cell) {
        Matcher parts = PARTS.matcher(cell.strip());
        if (isDigits(cell) || !parts.matches()) {
            return cell.strip();
        }
        String number = parts.group(1);
        boolean point = POINT.matcher(number).matches();
        if (!point && !COMMA.matcher(number).matches()) {
            return cell;
        }
        if (EITHER.matcher(number).matches()) {
            point = usesPoint(number, parts.group(2));
        }
        String standard = (point ? number : number.replace(".", "").replace(',', '.')).replaceAll("[^\\d.-]", "");
        return standard + parts.group(2);
    }

    private boolean usesPoint(String number, String suffix) {
        if (suffix.matches("[eE][+-]?\\d+")) {
            return number.contains(".");
        }
        if (pointSeen != commaSeen) {
            return pointSeen;
        }
        if (!pointSeen && (delimiter == ',' || (delimiter != ';' && number.contains(".")))) {
            if (number.contains(",")) {
                remarks.note("commas within numbers were read as separating thousands");
            }
            return true;
        }
        throw new BadInputException(Source.quote(number) + " could have a decimal mark or a thousands separator; write "
                + number.replaceAll("[.,]", "") + " or " + number + "0");
    }

    private static boolean isDigits(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) < '0' || cell.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }
}
