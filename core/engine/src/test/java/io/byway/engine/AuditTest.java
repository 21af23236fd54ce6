package io.byway.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.byway.formats.NetworkJson;
import io.byway.formats.RouteFiles;
import io.byway.formats.inventory.Inventory;
import io.byway.model.Network;
import io.byway.model.RouteTable;
import io.byway.testkit.TestData;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against the backups that real FRR routers installed, some of which are known to be wrong. */
class AuditTest {
    private static final Set<String> UNSAFE = Set.of("not-loop-free", "crosses-failure", "unknown-label");

    private static List<RouteTable> tables(String path) {
        return RouteFiles.read(List.of(TestData.path("routers/" + path)));
    }

    private static List<RouteTable> edited(String file, String from, String to) throws IOException {
        String text = Files.readString(TestData.path("routers/" + file));
        assertThat(text).contains(from);
        return RouteFiles.read("edited.txt", text.replace(from, to).getBytes(StandardCharsets.UTF_8));
    }

    private static List<List<String>> routes(Audit audit, Finding.Kind kind) {
        return audit.findings().stream()
                .filter(finding -> finding.kind() == kind)
                .flatMap(finding -> finding.prefixes().stream().map(prefix -> List.of(finding.router(), prefix)))
                .toList();
    }

    private static List<List<String>> recorded(String lab, Predicate<List<String>> problems) throws IOException {
        return RecordedLabs.wrong(lab).entrySet().stream()
                .filter(each -> problems.test(each.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"prefixes", "labels", "mixed", "levels"})
    void findsExactlyTheUnsafeBackups(String lab) throws IOException {
        Network network = RecordedLabs.withInventory(lab);

        Audit audit = Audit.of(network, tables(lab + "/rib"));

        assertThat(routes(audit, Finding.Kind.UNSAFE_BACKUP))
                .containsExactlyInAnyOrderElementsOf(
                        recorded(lab, problems -> problems.stream().anyMatch(UNSAFE::contains)));
        assertThat(routes(audit, Finding.Kind.MISSING_BACKUP))
                .isSubsetOf(recorded(lab, problems -> true))
                .containsAll(recorded(lab, problems -> problems.contains("missed-repair")));
        assertThat(audit.counts().routers()).isEqualTo(network.routers().size());
        assertThat(audit.counts().skippedRoutes()).isZero();
        assertThat(audit.findings()).noneMatch(finding -> finding.kind() == Finding.Kind.INCOMPLETE);
        assertThat(audit.counts().routes())
                .isEqualTo(RecordedLabs.csv(lab, "expected.csv").size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"prefixes", "labels", "mixed"})
    void withoutAnInventoryItCallsNoSoundBackupUnsafe(String lab) throws IOException {
        Audit audit = Audit.of(RecordedLabs.network(lab), tables(lab + "/rib"));

        assertThat(routes(audit, Finding.Kind.UNSAFE_BACKUP))
                .isNotEmpty()
                .isSubsetOf(recorded(lab, problems -> problems.stream().anyMatch(UNSAFE::contains)));
        assertThat(audit.findings())
                .anyMatch(finding -> finding.message().contains("missing ones were not looked for"));
    }

    @Test
    void showsThePathThatGoesWrong() throws IOException {
        Audit audit = Audit.of(RecordedLabs.withInventory("prefixes"), tables("prefixes/rib/ams.txt"));

        assertThat(audit.findings())
                .filteredOn(finding -> finding.kind() == Finding.Kind.UNSAFE_BACKUP)
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).contains("172.16.6.0/24", "ams > lon > ams"));
        assertThat(audit.verdict().summary()).endsWith("on 1 of 10 routers");
    }

    @ParameterizedTest
    @ValueSource(strings = {"prefixes", "levels"})
    void routesFromAnotherTimeAccuseNobody(String lab) throws IOException {
        Audit audit = Audit.of(RecordedLabs.network(lab + "/after-failure"), tables(lab + "/rib"));

        assertThat(audit.findings())
                .noneMatch(finding ->
                        finding.kind() == Finding.Kind.UNSAFE_BACKUP || finding.kind() == Finding.Kind.MISSING_BACKUP)
                .anyMatch(finding -> finding.message().contains("taken at another time"));
    }

    @Test
    void nothingAuditedIsNeverOk() throws IOException {
        Audit audit = Audit.of(RecordedLabs.withInventory("mixed"), tables("prefixes/rib/ams.txt"));

        assertThat(audit.verdict().verdict()).isEqualTo(Verdict.CRITICAL);
        assertThat(audit.findings()).anyMatch(finding -> finding.message().contains("no such router: ams.txt"));
    }

    @Test
    void oneStaleTableAmongSoundOnesIsNeverOk() throws IOException {
        List<RouteTable> tables = new ArrayList<>(tables("mixed/rib/pe1.txt"));
        Network network = RecordedLabs.network("mixed");
        assertThat(Audit.of(network, tables).verdict().verdict()).isEqualTo(Verdict.OK);

        tables.addAll(edited("mixed/rib/p1.txt", "10.1.3.0/30 [115/25]", "10.1.3.0/30 [115/26]"));

        assertThat(Audit.of(network, tables).verdict().counted())
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.kind()).isEqualTo(Finding.Kind.INCOMPLETE);
                    assertThat(finding.routers()).containsExactly("p1");
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"rib", "routes"})
    void aTableThatIsCutOffAnywhereAccusesFalselyOfNothingAndHidesNothing(String folder) throws IOException {
        Network network = RecordedLabs.withInventory("mixed");
        List<RouteTable> sound = tables("mixed/rib/pe1.txt");
        String text = Files.readString(TestData.path("routers/mixed/" + folder + "/p1.txt"));
        Audit whole = Audit.of(network, tables("mixed/" + folder + "/p1.txt"));
        int lastRoute = text.lastIndexOf("203.0.113.0/24");

        for (int end = text.indexOf("10.1.6.0/30"); end < lastRoute; end += 149) {
            for (int at : List.of(end, text.lastIndexOf('\n', end) + 1)) {
                if (text.startsWith("table:\n\n", at - "table:\n\n".length())) {
                    // That is how FRR prints a table without rows.
                    continue;
                }
                List<RouteTable> tables = new ArrayList<>(sound);
                tables.addAll(RouteFiles.read("p1.txt", text.substring(0, at).getBytes(StandardCharsets.UTF_8)));

                Audit audit = Audit.of(network, tables);

                assertThat(audit.findings())
                        .as("cut at %d", at)
                        .anyMatch(finding -> finding.kind() == Finding.Kind.INCOMPLETE);
                for (Finding.Kind kind : List.of(Finding.Kind.MISSING_BACKUP, Finding.Kind.UNSAFE_BACKUP)) {
                    assertThat(routes(audit, kind)).as("cut at %d", at).isSubsetOf(routes(whole, kind));
                }
            }
        }
    }

    @Test
    void aBackupThatWasTakenAwayIsMissing() throws IOException {
        Audit audit = Audit.of(
                RecordedLabs.withInventory("mixed"),
                edited(
                        "mixed/rib/p1.txt",
                        "10.1.3.0/30 [115/25] via 10.1.4.1, e4, weight 1, backup 0,",
                        "10.1.3.0/30 [115/25] via 10.1.4.1, e4, weight 1,"));

        assertThat(routes(audit, Finding.Kind.MISSING_BACKUP)).containsExactly(List.of("p1", "10.1.3.0/30"));
    }

    /** pe1 reaches p3 by p2, and so does pe2, which is a sound backup only against the loss of the link. */
    @ParameterizedTest
    @CsvSource({"link, ", "node, MISSING_BACKUP", "node-only, UNSAFE_BACKUP"})
    void aBackupThroughTheNextHopIsJudgedByWhatTheInterfacePromises(String protect, Finding.Kind expected)
            throws IOException {
        String sheet = "router,frr,protect\n*,tilfa," + protect + "\n";
        Network network = Inventory.read("i.csv", sheet.getBytes(StandardCharsets.UTF_8), note -> {})
                .applyTo(RecordedLabs.network("mixed"))
                .network();
        String table = """
                I>* 10.255.0.5/32 [115/35] via 10.1.7.2, e7, weight 1, backup 0, 00:00:10
                  b                        via 10.1.8.2, e8, weight 1
                """;

        Audit audit = Audit.of(network, RouteFiles.read("pe1.txt", table.getBytes(StandardCharsets.UTF_8)));

        assertThat(audit.counts().backups()).as("%s", audit).isEqualTo(1);
        assertThat(audit.findings().stream().map(Finding::kind).filter(kind -> kind != Finding.Kind.ASSUMED))
                .containsExactlyElementsOf(Stream.ofNullable(expected).toList());
    }

    /** A ring without SIDs, as an OSPF dump without its opaque LSAs is. A sends S's packets for E back, unless they are in a tunnel to B. */
    private static Audit auditOfRing(String settings, String backup) {
        String json = """
                {'routers': [{'id': 'S'}, {'id': 'E'}, {'id': 'A'}, {'id': 'B'}],
                 'links': [{'a': 'S', 'b': 'E', 'metric': 1, 'subnets': ['10.0.1.0/30']}, {'a': 'E', 'b': 'B', 'metric': 1},
                           {'a': 'S', 'b': 'A', 'metric': 1, 'subnets': ['10.0.2.0/30']}, {'a': 'A', 'b': 'B', 'metric': 1}],
                 'prefixes': [{'router': 'E', 'prefix': '10.255.0.2/32', 'metric': 0}]}
                """.replace('\'', '"');
        String sheet = "router,frr,max_labels\n*," + settings + "\n";
        Network network = Inventory.read("i.csv", sheet.getBytes(StandardCharsets.UTF_8), note -> {})
                .applyTo(NetworkJson.read("ring", json.getBytes(StandardCharsets.UTF_8)))
                .network();
        String table = "O>* 10.255.0.2/32 [110/1] via 10.0.1.2, e1, weight 1, "
                + (backup == null ? "" : "backup 0, ") + "00:00:10\n"
                + (backup == null ? "" : "  b via 10.0.2.2, e2, " + backup + ", weight 1\n");
        return Audit.of(network, RouteFiles.read("S.txt", table.getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void oneLabelThatTheDatabaseDoesNotExplainMayBeATunnel() {
        Audit tunnel = auditOfRing("rlfa,", "label 24001");

        assertThat(routes(tunnel, Finding.Kind.UNSAFE_BACKUP)).isEmpty();
        assertThat(tunnel.counts().skippedRoutes()).isEqualTo(1);
        assertThat(routes(auditOfRing("lfa,", "label 24001"), Finding.Kind.UNSAFE_BACKUP))
                .hasSize(1);
    }

    @Test
    void withoutSidsThePrefixsOwnLabelCountsTowardTheLimit() {
        assertThat(routes(auditOfRing("tilfa,1", null), Finding.Kind.MISSING_BACKUP))
                .isEmpty();
        assertThat(routes(auditOfRing("tilfa,2", null), Finding.Kind.MISSING_BACKUP))
                .hasSize(1);
    }

    @Test
    void aSoundBackupInOneFileHidesNoUnsafeOneInAnother() throws IOException {
        Network network = RecordedLabs.withInventory("mixed");
        List<RouteTable> first = tables("mixed/rib/p1.txt");
        List<RouteTable> second =
                edited("mixed/rib/p1.txt", "via 10.1.5.2, e5, weight 1\n", "via 10.1.5.2, e5, label 99999, weight 1\n");
        Audit both =
                Audit.of(network, Stream.concat(first.stream(), second.stream()).toList());
        Audit twice =
                Audit.of(network, Stream.concat(first.stream(), first.stream()).toList());

        assertThat(routes(both, Finding.Kind.UNSAFE_BACKUP)).contains(List.of("p1", "10.1.2.0/30"));
        assertThat(twice).isEqualTo(Audit.of(network, first));
    }

    @Test
    void aTableOfBackupsAloneIsAuditedThoughItLacksRoutes() throws IOException {
        String text = Files.readString(TestData.path("routers/mixed/routes/p1.txt"));
        byte[] backups =
                text.substring(text.indexOf("p1# show isis route backup")).getBytes(StandardCharsets.UTF_8);

        Audit audit = Audit.of(RecordedLabs.withInventory("mixed"), RouteFiles.read("p1.txt", backups));

        assertThat(routes(audit, Finding.Kind.UNSAFE_BACKUP))
                .containsExactlyInAnyOrder(List.of("p1", "10.1.12.0/30"), List.of("p1", "10.255.0.11/32"));
        assertThat(audit.findings()).anyMatch(finding -> finding.message().startsWith("Tables that show only backups"));
    }

    @Test
    void theBackupOfALevelTwoRouteThatLevelOneBeatsIsNotAccused() throws IOException {
        String table = """
                ab2# show isis route backup
                IS-IS L2 IPv4 routing table:
                 192.0.2.53/32    35      e6         10.1.6.1   -
                """;

        Audit audit = Audit.of(
                RecordedLabs.withInventory("levels"),
                RouteFiles.read("ab2.txt", table.getBytes(StandardCharsets.UTF_8)));

        assertThat(routes(audit, Finding.Kind.UNSAFE_BACKUP)).isEmpty();
        assertThat(audit.counts().skippedRoutes()).isEqualTo(1);
    }

    @Test
    void aBackupWhoseLabelsAreHiddenIsNotAccused() throws IOException {
        String table = """
                RP/0/RP0/CPU0:r1#show route
                i L2 10.1.2.0/30 [115/180] via 10.1.8.1, 1d06h, e8 (!)
                                 [115/20] via 10.1.1.2, 1d06h, e1
                """;

        Audit audit = Audit.of(
                RecordedLabs.withInventory("labels"),
                RouteFiles.read("r1.txt", table.getBytes(StandardCharsets.UTF_8)));

        assertThat(routes(audit, Finding.Kind.UNSAFE_BACKUP)).isEmpty();
        assertThat(audit.counts().skippedRoutes()).isEqualTo(1);
        assertThat(audit.verdict().verdict()).isEqualTo(Verdict.CRITICAL);
    }
}
