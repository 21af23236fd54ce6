package io.byway.formats.isis;

import io.byway.formats.lsdb.Rules;

/** How one vendor prints the database. The first line of each LSP shows whose rules apply to the rest of it. */
interface Dialect {
    /** Captures the system, the pseudonode and the fragment. */
    String LSP_ID = "(\\S+)\\.(\\p{XDigit}{2})-(\\p{XDigit}{2})";

    /** Captures the system and the pseudonode. */
    String NODE = "(\\S+)\\.(\\p{XDigit}{2})";

    String SYSTEM_ID = "\\p{XDigit}{4}\\.\\p{XDigit}{4}\\.\\p{XDigit}{4}";
    String NUMBER = "(\\d{1,9})\\b";
    String HEX = "0x(\\p{XDigit}{1,8})";
    String ADDRESS = "([\\p{XDigit}.:]{3,45})";
    /** Any word, so that a malformed prefix is reported rather than overlooked. */
    String PREFIX = "([^ ,]+)";

    String PREFIX_METRIC = "(\\d{1,10})\\b";

    /** Adds the rules for the lines that start an instance, a level or an LSP, or that end a level. */
    void frame(Rules rules, Dump dump);

    /** Adds the rules for the lines within an LSP. */
    void body(Rules rules, Dump dump);
}
