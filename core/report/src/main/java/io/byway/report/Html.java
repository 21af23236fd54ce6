package io.byway.report;

/** Markup under construction. Text and attribute values are always escaped, so that a user's names stay text. */
final class Html {
    private final StringBuilder markup = new StringBuilder();

    /** {@code attributes} are names, each followed by its value. */
    Html open(String tag, Object... attributes) {
        markup.append('<').append(tag);
        for (int i = 0; i + 1 < attributes.length; i += 2) {
            markup.append(' ').append(attributes[i]).append("=\"");
            text(String.valueOf(attributes[i + 1]));
            markup.append('"');
        }
        markup.append('>');
        return this;
    }

    Html close(String tag) {
        markup.append("</").append(tag).append(">\n");
        return this;
    }

    Html element(String tag, String text, Object... attributes) {
        return open(tag, attributes).text(text).close(tag);
    }

    Html text(String text) {
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            switch (next) {
                case '<' -> markup.append("&lt;");
                case '>' -> markup.append("&gt;");
                case '&' -> markup.append("&amp;");
                case '"' -> markup.append("&quot;");
                default -> markup.append(next);
            }
        }
        return this;
    }

    /** Only for Byway's own constants. */
    Html trusted(String constant) {
        markup.append(constant);
        return this;
    }

    @Override
    public String toString() {
        return markup.toString();
    }
}
