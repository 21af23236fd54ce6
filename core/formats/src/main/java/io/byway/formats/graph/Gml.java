package io.byway.formats.graph;

import io.byway.formats.source.Limits;
import io.byway.formats.source.Source;
import io.byway.model.Network;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads GML, allowing what the Topology Zoo needs: parallel edges without {@code multigraph}, and any labels. */
public final class Gml {
    private static final Pattern START = Pattern.compile("(?im)(?:^|\\h)graph\\s{0,100}\\[");
    private static final Pattern ENTITY = Pattern.compile("&(?:#(\\d{1,7})|#x(\\p{XDigit}{1,6})|(\\w{2,4}));");
    private static final Map<String, String> ENTITIES =
            Map.of("quot", "\"", "amp", "&", "lt", "<", "gt", ">", "apos", "'");
    private static final String OPEN = "[";
    private static final String CLOSE = "]";

    private final Source source;
    private final String text;
    private final GraphFile graph;
    private int position;
    private int line = 1;
    private int depth;
    private int graphs;
    private boolean directed;

    private Gml(Source source) {
        this.source = source;
        text = source.text();
        graph = new GraphFile(source);
    }

    public static boolean recognises(Source source) {
        return START.matcher(source.head()).find();
    }

    public static Network read(Source source) {
        Gml gml = new Gml(source);
        while (gml.hasToken()) {
            gml.topLevel(gml.key(gml.token()));
        }
        if (gml.graphs != 1) {
            throw source.error("expected one 'graph [ ... ]', but found " + gml.graphs);
        }
        return gml.graph.network(gml.directed ? GraphFile.Edges.DIRECTED : GraphFile.Edges.UNDIRECTED);
    }

    private void topLevel(String key) {
        String value = token();
        if (value.equals(OPEN) && key.equalsIgnoreCase("graph")) {
            graphs++;
            list(this::graphEntry);
        } else {
            skip(value);
        }
    }

    private void graphEntry(String key) {
        String value = token();
        if (value.equals(OPEN) && key.equalsIgnoreCase("node")) {
            graph.addNode(item());
        } else if (value.equals(OPEN) && key.equalsIgnoreCase("edge")) {
            graph.addEdge(item());
        } else {
            directed |= key.equalsIgnoreCase("directed") && value.equals("1");
            skip(value);
        }
    }

    private Item item() {
        Item item = new Item(line);
        list(key -> {
            String value = token();
            skip(value);
            if (!value.equals(OPEN)) {
                item.put(key, value.startsWith("\"") ? unquote(value) : value);
            }
        });
        return item;
    }

    /** Gives each key up to the closing bracket to an action, which must consume its value. */
    private void list(Consumer<String> entry) {
        source.at(line, () -> Limits.require(++depth, Limits.NESTING, "levels of nesting"));
        for (String token = token(); !token.equals(CLOSE); token = token()) {
            entry.accept(key(token));
        }
        depth--;
    }

    private void skip(String value) {
        if (value.equals(OPEN)) {
            list(key -> skip(token()));
        } else if (value.equals(CLOSE)) {
            throw source.error(line, "a key has no value");
        }
    }

    private String key(String token) {
        if (!Character.isLetter(token.charAt(0)) && token.charAt(0) != '_') {
            throw source.error(line, "expected a key, but found " + Source.quote(token));
        }
        return token;
    }

    /** A bracket, a word, or a string with its quotes. */
    private String token() {
        if (!hasToken()) {
            throw source.error(line, "the GML is cut short");
        }
        int start = position;
        char first = text.charAt(position++);
        if (first == '"') {
            position = text.indexOf('"', position) + 1;
            if (position == 0) {
                throw source.error(line, "a quote is never closed");
            }
        } else if (first != '[' && first != ']') {
            while (position < text.length()
                    && !isSpace(text.charAt(position))
                    && "[]\"".indexOf(text.charAt(position)) < 0) {
                position++;
            }
        }
        String token = text.substring(start, position);
        line += first == '"' ? (int) token.chars().filter(c -> c == '\n').count() : 0;
        return token;
    }

    /** Moves over space and comments. */
    private boolean hasToken() {
        for (boolean comment = false; position < text.length(); position++) {
            char c = text.charAt(position);
            comment = c != '\n' && (comment || c == '#');
            line += c == '\n' ? 1 : 0;
            if (!comment && !isSpace(c)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    private static String unquote(String token) {
        return ENTITY.matcher(token.substring(1, token.length() - 1))
                .replaceAll(entity -> Matcher.quoteReplacement(character(entity)));
    }

    private static String character(MatchResult entity) {
        if (entity.group(3) != null) {
            return ENTITIES.getOrDefault(entity.group(3), entity.group());
        }
        int code = entity.group(1) == null ? Integer.parseInt(entity.group(2), 16) : Integer.parseInt(entity.group(1));
        return Character.isValidCodePoint(code) ? Character.toString(code) : entity.group();
    }
}
