package io.byway.optimizer.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.byway.engine.Protect;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.model.Area;
import io.byway.model.Igp;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Platform;
import io.byway.model.Port;
import io.byway.model.Protocol;
import io.byway.model.Router;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigFilesTest {
    private static final Igp ISIS =
            new Igp(Protocol.ISIS, List.of(new Area("level-2", Area.Kind.BACKBONE, "7", false)), List.of());
    private static final Igp OSPF =
            new Igp(Protocol.OSPF, List.of(new Area("0.0.0.1", Area.Kind.NORMAL, "7", false)), List.of());

    @TempDir
    Path folder;

    /** The link's metric goes from 10 to 25 at the first router, and from 11 to 25 at the second. */
    private ConfigFiles write(
            String first, String second, Platform platform, String name, Igp igp, boolean severalLevels)
            throws IOException {
        Link link = Link.of("the-link", first, second, 10, 11)
                .withPorts(Port.UNKNOWN.withName(name), Port.UNKNOWN.withName("e9"));
        Network today = Network.of(
                List.of(
                        Router.of(first).withPlatform(platform),
                        Router.of(second).withPlatform(Platform.FRR)),
                List.of(link));
        Rollout rollout = Rollout.plan(
                today,
                today.withLinks(List.of(link.withMetrics(25, 25))),
                new Table(Scheme.LFA, Protect.LINK),
                1,
                () -> false);
        ConfigFiles files = new ConfigFiles(today, rollout, new Syntax(igp, severalLevels));
        files.writeTo(folder);
        return files;
    }

    private String commands(String file) throws IOException {
        return Files.readAllLines(folder.resolve(file)).stream()
                .filter(line -> !line.startsWith("! ") && !line.startsWith("# "))
                .map(String::strip)
                .collect(Collectors.joining(" > "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            frr    | isis   | interface e0 > isis metric 25 > exit
            frr    | levels | interface e0 > isis metric level-2 25 > exit
            frr    | ospf   | interface e0 > ip ospf cost 25 > exit
            iosxr  | isis   | router isis 7 > interface e0 > address-family ipv4 unicast > metric 25 > root
            iosxr  | levels | router isis 7 > interface e0 > address-family ipv4 unicast > metric 25 level 2 > root
            iosxr  | ospf   | router ospf 7 > area 0.0.0.1 > interface e0 > cost 25 > root
            iosxe  | isis   | interface e0 > isis metric 25 > exit
            iosxe  | levels | interface e0 > isis metric 25 level-2 > exit
            iosxe  | ospf   | interface e0 > ip ospf cost 25 > exit
            junos  | isis   | set protocols isis interface e0 level 2 metric 25
            junos  | ospf   | set protocols ospf area 0.0.0.1 interface e0 metric 25
            sros   | isis   | /configure router isis 7 interface e0 level 2 metric 25
            sros   | ospf   | /configure router ospf 7 area 0.0.0.1 interface e0 metric 25
            eos    | isis   | interface e0 > isis metric 25 > exit
            eos    | ospf   | interface e0 > ip ospf cost 25 > exit
            huawei | isis   | interface e0 > isis cost 25 > quit
            huawei | ospf   | interface e0 > ospf cost 25 > quit
            """)
    void writesEachPlatformsCommandsAndTheirRollback(String platform, String igp, String expected) throws IOException {
        assertThat(write(
                                "A",
                                "B",
                                Platform.parse(platform),
                                "e0",
                                igp.equals("ospf") ? OSPF : ISIS,
                                igp.equals("levels"))
                        .ready())
                .isTrue();

        assertThat(commands("A.conf")).isEqualTo(expected);
        assertThat(commands("A.rollback.conf")).isEqualTo(expected.replace("25", "10"));
        assertThat(commands("B.rollback.conf")).contains("interface e9", " 11 ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                  | e0 | the inventory gives no platform
            frr   |    | the inventory names no interface on the-link
                  |    | the inventory names no interface on the-link
            iosxr | e0 | the IGP instance is unknown
            junos | e0 | the IS-IS level is unknown
            """)
    void saysWhatIsMissingAndGuessesNothing(String platform, String name, String why) throws IOException {
        ConfigFiles files = write(
                "A",
                "B",
                platform == null ? null : Platform.parse(platform),
                name,
                new Igp(Protocol.ISIS, List.of(), List.of()),
                false);

        assertThat(files.ready()).isFalse();
        assertThat(files.summary()).anyMatch(line -> line.startsWith("No commands for A: " + why));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("steps.txt", "B.conf", "B.rollback.conf");
    }

    @ParameterizedTest
    @ValueSource(strings = {"e0; shutdown", "e0 disable", "e0\"", "e0?", "e0|x", "all", "e0\u2028shutdown"})
    void anInterfacesNameCannotAddToACommand(String name) {
        InterfaceChange change = new InterfaceChange("A", "A-B", "B", name, 1, 2);
        for (Platform platform : Platform.values()) {
            // SR OS takes these two in quotes.
            if (platform != Platform.SROS || !List.of("e0 disable", "all").contains(name)) {
                assertThatThrownBy(() -> new Syntax(ISIS, false).commands(platform, change, 2))
                        .hasMessageContaining("not one plain word");
            }
        }
    }

    @Test
    void takesTheSpacesThatPlatformsAllow() throws Syntax.Missing {
        Syntax syntax = new Syntax(ISIS, false);

        assertThat(syntax.commands(
                        Platform.IOSXE, new InterfaceChange("A", "A-B", "B", "GigabitEthernet 0/1", 1, 2), 2))
                .startsWith("interface GigabitEthernet0/1");
        assertThat(syntax.commands(Platform.SROS, new InterfaceChange("A", "A-B", "B", "to B", 1, 2), 2))
                .singleElement()
                .asString()
                .contains("interface \"to B\" level");
    }

    @Test
    void routersNamesStayInsideTheFolderAndTheirComments() throws IOException {
        write("../a;b", "_._A?B", Platform.FRR, "e0", ISIS, false);

        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(
                        "steps.txt", "_._a_b.conf", "_._a_b.rollback.conf", "_._A_B_2.conf", "_._A_B_2.rollback.conf");
        assertThat(Files.readString(folder.resolve("_._a_b.conf"))).doesNotContain(";", "?");
    }
}
