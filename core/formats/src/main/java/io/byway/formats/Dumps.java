package io.byway.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.byway.formats.isis.IsisReader;
import io.byway.formats.lsdb.TerminalLog;
import io.byway.formats.ospf.OspfReader;
import io.byway.formats.source.Remarks;
import io.byway.formats.source.Source;
import io.byway.model.BadInputException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells a router's database in a file, whatever else the terminal logged, and names the databases that are not read. */
final class Dumps {
    private static final int MAX_STRAY_BYTES = 100_000;
    private static final String ELSEWHERE = "every router of an area holds the same database, so dump it on one that"
            + " runs FRR, Cisco, Junos, SR OS or EOS, or export it by BGP-LS";
    private static final String JUNOS =
            "run 'show isis database extensive' or 'show ospf database extensive' without '| display xml' or '| display json'";

    private record Unread(Pattern sign, String what, String advice) {
        Unread(String sign, String what, String advice) {
            this(Pattern.compile(sign), what, advice);
        }
    }

    private static final List<Unread> UNREAD = List.of(
            new Unread("[<\"](?:isis|ospf3?)-database-information\\b", "Junos's database as XML or JSON", JUNOS),
            new Unread("<rpc-reply\\b[^>]{0,400}junos", "a Junos reply in XML", JUNOS),
            new Unread(
                    "\"isisInstances\"\\s*:",
                    "Arista EOS's IS-IS output as JSON",
                    "run 'show isis database detail' without '| json'"),
            new Unread(
                    "\"instList\"\\s*:",
                    "Arista EOS's OSPF output as JSON",
                    "run 'show ip ospf database detail' without '| json'"),
            new Unread(
                    "[<\"]TABLE_(?:process_tag|ctx)\\b",
                    "NX-OS's output as JSON or XML",
                    "run 'show isis database detail' or 'show ip ospf database detail' without '| json' or '| xml'"),
            new Unread(
                    "<(?:isis|ospf) [^>]{0,200}yang:ietf-(?:isis|ospf)",
                    "the IETF's YANG state as XML",
                    "ask for it as JSON (application/yang-data+json, or gNMI's JSON_IETF)"),
            new Unread(
                    "\"ietf-(?:isis|ospf):",
                    "the IETF's YANG data without a database of plain LSPs or LSAs in it",
                    "ask for the operational state of 'database' (content=nonconfig) to its full depth"),
            new Unread(
                    "\"openconfig-(?:network-instance|isis|ospfv2):",
                    "OpenConfig state",
                    "give the router's own text output of its database"),
            new Unread(
                    "instance=\\S{1,80} (?:area=\\S{1,80} )?type=\"?(?:router|network)\\b",
                    "MikroTik RouterOS's OSPF database",
                    ELSEWHERE),
            new Unread("OSPF(?:v3)? Process \\d+ with Router ID", "Huawei's or H3C's OSPF output", ELSEWHERE),
            new Unread("Database information for IS-IS\\(", "H3C's IS-IS database", ELSEWHERE),
            new Unread("(?m)^BIRD [\\w.+-]{1,40} ready", "BIRD's output", ELSEWHERE));

    private Dumps() {}

    /** A stray byte in a banner or a description does not spoil a dump, as it may spoil the names in another file. */
    static Source open(String name, byte[] content, Supplier<Source> strictly) {
        try {
            return strictly.get();
        } catch (BadInputException damaged) {
            long strays = IntStream.range(0, content.length)
                    .filter(i -> content[i] <= 0)
                    .count();
            if (strays > MAX_STRAY_BYTES) {
                throw damaged;
            }
            String text = new String(content, UTF_8).replace("\0", "").replaceAll("\r{1,2}\n|\r", "\n");
            Source salvaged = new Source(name, text, new Remarks());
            if (format(salvaged).isEmpty()) {
                throw damaged;
            }
            return salvaged;
        }
    }

    /** The format of the database in the file, if it holds one that is read. */
    static Optional<Format> format(Source source) {
        if (Stream.of(
                        "IS-IS",
                        "ISIS",
                        "isis",
                        "OSPF",
                        "ospf",
                        ".00-00",
                        "Link State",
                        "LSA",
                        "\"areas\"",
                        "LinkState",
                        "\"lsp-id\"")
                .noneMatch(source.text()::contains)) {
            return Optional.empty();
        }
        TerminalLog log = new TerminalLog(source);
        boolean isis = IsisReader.recognises(log);
        boolean ospf = OspfReader.recognises(log);
        if (isis && ospf) {
            throw source.error("this holds both IS-IS and OSPF databases; choose with --format isis or ospf");
        }
        return isis ? Optional.of(Format.ISIS) : ospf ? Optional.of(Format.OSPF) : Optional.empty();
    }

    /**
     * For a file that holds no database that is read. It refuses one in a form that is known, and leaves the JSON of
     * FRR's other commands to the reader that can say what to run instead.
     */
    static Optional<Format> otherOutput(Source source) {
        String head = source.head();
        for (Unread form : UNREAD) {
            if (form.sign().matcher(head).find()) {
                throw source.error("this is " + form.what() + ", which Byway does not read; " + form.advice());
            }
        }
        if (head.contains("\"routerId\"")) {
            return Optional.of(Format.OSPF);
        }
        return head.contains("\"areas\"") ? Optional.of(Format.ISIS) : Optional.empty();
    }
}
