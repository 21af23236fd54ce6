package io.byway.formats.lsdb;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes out of a logged line what the router's command did not print: colours, erasures, timestamps and pagers. */
final class Screen {
    private static final Pattern ESCAPE = Pattern.compile("\\e(?:\\[[0-9;?]{0,20}[A-Za-z]|[=>])");
    private static final Pattern PAGER = Pattern.compile(
            "(?i) ?<?-{2,4} ?\\(?more(?: ?\\(?\\d{1,3}%)?\\)? ?-{2,4}>? ?|Press any key to continue \\(Q to quit\\)");
    private static final String DATE =
            "(?:\\p{L}{2,4}\\.?,? {1,2}){0,2}(?:\\d{1,8}(?:[-/. ](?:\\d{1,2}|\\p{L}{3})[-/. ]\\d{1,4})?,?[ T_-])?";
    private static final String TIME =
            "\\d\\d?:\\d\\d:\\d\\d(?:[.,:]\\d{1,9})?(?: ?[AP]M)?(?:Z| ?[+-]\\d\\d:?\\d\\d| UTC| GMT)?";
    /** As terminal programs, {@code ts} and log collectors write them. What follows the one space is the line's indent. */
    private static final Pattern TIMESTAMP = Pattern.compile("[\\[(<](?:" + DATE + TIME
            + "[\\w ]{0,12}| *\\d{1,13}\\.\\d{3,9})[\\])>]:?[ \\t]?|(?:" + DATE + TIME
            + "|\\d{10}(?:\\.\\d{1,9})?)(?: ?[|>]|:| -(?= ))?(?:[ \\t]|$)");

    private static final Pattern SYSLOG = Pattern.compile("%[A-Z][\\w-]{1,40}-\\d-\\w{1,40} ?:");

    private Screen() {}

    static String withoutControls(String raw) {
        String line = erase(raw.indexOf('\033') < 0 ? raw : ESCAPE.matcher(raw).replaceAll(""));
        Matcher timestamp = TIMESTAMP.matcher(line);
        return timestamp.lookingAt() ? line.substring(timestamp.end()) : line;
    }

    static boolean hasPager(String line) {
        return (line.contains("--") || line.contains("Press"))
                && PAGER.matcher(line).find();
    }

    static String withoutPager(String line) {
        return PAGER.matcher(line).replaceAll("");
    }

    /** A console prints log messages in the middle of a command's output. */
    static boolean isSyslog(String line) {
        return line.indexOf('%') >= 0 && SYSLOG.matcher(line).find();
    }

    private static String erase(String raw) {
        StringBuilder shown = new StringBuilder(raw.length());
        for (int i = 0; i < raw.length(); i++) {
            char c = raw.charAt(i);
            if (c == '\b') {
                shown.setLength(Math.max(0, shown.length() - 1));
            } else if (c == '\t' || !Character.isISOControl(c)) {
                shown.append(c);
            }
        }
        return shown.toString();
    }
}
