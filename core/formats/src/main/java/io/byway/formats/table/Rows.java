package io.byway.formats.table;

import io.byway.formats.source.Limits;
import io.byway.formats.source.Remarks;
import io.byway.formats.source.Source;
import java.util.ArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Splits delimited text into rows (RFC 4180), trimming unquoted cells and passing over empty rows and comments. */
final class Rows {
    /** As a delimiter, a space stands for any run of spaces. */
    static final String DELIMITERS = ",;\t| ";

    private final Source source;
    private final String text;
    private final char delimiter;
    private int position;
    private int line;

    Rows(Source source, char delimiter) {
        this(source, delimiter, 0, 1);
    }

    /** The rows from this offset on, which is the start of that line. */
    Rows(Source source, char delimiter, int position, int line) {
        this.source = source;
        this.text = source.text();
        this.delimiter = delimiter;
        this.position = position;
        this.line = line;
    }

    char delimiter() {
        return delimiter;
    }

    Rows copy() {
        return in(source);
    }

    private Rows in(Source same) {
        return new Rows(same, delimiter, position, line);
    }

    /** The same rows for a first look, which leaves no remarks behind. */
    Rows preview() {
        return in(new Source(source.name(), text, new Remarks()));
    }

    /** Gives each remaining row to an action, whose faults are blamed on the row's line. */
    void forEach(Consumer<Row> action) {
        for (Row next = next(); next != null; next = next()) {
            Row row = next;
            source.at(row.line(), () -> action.accept(row));
        }
    }

    @Nullable
    Row next() {
        while (position < text.length()) {
            if (text.charAt(position) == '#') {
                comment();
                continue;
            }
            Row row = row();
            if (row.width() > 0) {
                return row;
            }
        }
        return null;
    }

    /** Passes over a comment, and says so if it could have been a row. */
    private void comment() {
        int end = text.indexOf('\n', position);
        String comment = text.substring(position, end < 0 ? text.length() : end);
        if (delimiter != ' ' && comment.indexOf(delimiter) >= 0) {
            source.remarks().skip("rows commented out with #", "line " + line);
        }
        position += comment.length() + 1;
        line++;
    }

    /** The row at the cursor, even if it is empty. */
    Row row() {
        Row row = firstCells();
        if (row.cells().size() > Limits.COLUMNS) {
            throw source.error(line, "more than " + Limits.COLUMNS + " columns, which is the limit");
        }
        if (line++ > Limits.LINES) {
            throw source.error(line, "more than " + Limits.LINES + " lines, which is the limit");
        }
        return row;
    }

    /** The row at the cursor, up to one cell past the limit. */
    Row firstCells() {
        Row row = new Row(line, new ArrayList<>());
        do {
            row.cells().add(Formulas.restore(cell()));
        } while (row.cells().size() <= Limits.COLUMNS && position < text.length() && text.charAt(position++) != '\n');
        return row;
    }

    private String cell() {
        while (position < text.length() && isPadding(text.charAt(position))) {
            position++;
        }
        if (!text.startsWith("\"", position)) {
            return unquoted();
        }
        String cell = quoted();
        if (!unquoted().isEmpty()) {
            throw source.error(line, "text follows the closing quote of " + Source.quote(cell));
        }
        return cell;
    }

    private String unquoted() {
        int start = position;
        while (position < text.length() && text.charAt(position) != delimiter && text.charAt(position) != '\n') {
            position++;
        }
        int end = position;
        while (end > start && isPadding(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private String quoted() {
        StringBuilder cell = new StringBuilder();
        int opened = line;
        while (++position < text.length()) {
            char c = text.charAt(position);
            if (c == '"' && !text.startsWith("\"", ++position)) {
                return cell.toString();
            }
            line += c == '\n' ? 1 : 0;
            cell.append(c);
        }
        throw source.error(opened, "a quote is never closed");
    }

    private boolean isPadding(char c) {
        return Character.isSpaceChar(c) || c == '\u200b' || (c == '\t' && delimiter != '\t');
    }
}
