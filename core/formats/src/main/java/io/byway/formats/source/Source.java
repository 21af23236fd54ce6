package io.byway.formats.source;

import io.byway.model.BadInputException;
import java.util.List;
import java.util.function.Supplier;

/** A decoded file under the name that messages call it by, with what reading it has found so far. */
public record Source(String name, String text, Remarks remarks) {
    private static final int HEAD = 1 << 16;
    private static final int QUOTED = 60;

    public static Source decode(String name, byte[] content) {
        Remarks remarks = new Remarks();
        Source source = new Source(name, "", remarks);
        String text = source.whole(() -> Decoder.decode(content, remarks));
        if (text.isBlank()) {
            throw source.error("the file is empty");
        }
        return new Source(name, text, remarks);
    }

    /** Enough of the start to tell the format by, without leading space. */
    public String head() {
        return text.substring(0, Math.min(HEAD, text.length())).stripLeading();
    }

    public List<String> lines() {
        List<String> lines = text.lines().limit(Limits.LINES + 1L).toList();
        at(lines.size(), () -> Limits.require(lines.size(), Limits.LINES, "lines"));
        return lines;
    }

    public BadInputException error(String cause) {
        return new Located(name + ": " + cause);
    }

    public BadInputException error(int line, String cause) {
        return new Located(name + ":" + line + ": " + cause);
    }

    /** Runs a step, and blames this line for any fault that has no place yet. */
    public void at(int line, Runnable step) {
        valueAt(line, () -> {
            step.run();
            return line;
        });
    }

    public <T> T valueAt(int line, Supplier<T> step) {
        try {
            return step.get();
        } catch (BadInputException fault) {
            throw fault instanceof Located ? fault : error(line, String.valueOf(fault.getMessage()));
        }
    }

    /** Runs a step, and blames the file for any fault that has no place yet. */
    public <T> T whole(Supplier<T> step) {
        try {
            return step.get();
        } catch (BadInputException fault) {
            throw fault instanceof Located ? fault : error(String.valueOf(fault.getMessage()));
        }
    }

    /** A piece of the input, made short and harmless enough to show on a terminal. */
    public static String quote(String piece) {
        String shown = piece.length() > QUOTED ? piece.substring(0, QUOTED) + "..." : piece;
        return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
    }

    private static final class Located extends BadInputException {
        private static final long serialVersionUID = 1L;

        Located(String message) {
            super(message.replaceAll("\\p{Cc}", "?"));
        }
    }
}
