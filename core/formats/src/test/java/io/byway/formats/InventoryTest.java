package io.byway.formats;

import static io.byway.formats.Samples.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.tuple;

import io.byway.formats.inventory.Counters;
import io.byway.formats.inventory.Described;
import io.byway.formats.inventory.Inventory;
import io.byway.formats.inventory.InventorySheet;
import io.byway.model.BadInputException;
import io.byway.model.FastReroute;
import io.byway.model.FastReroute.Kind;
import io.byway.model.FastReroute.Protection;
import io.byway.model.FastReroute.TieBreak;
import io.byway.model.Interface;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Platform;
import io.byway.model.Router;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InventoryTest {
    /** Two parallel links from ams to fra, one to lon, and a LAN of fra, lon and par. */
    static final Network NETWORK = read("""
            {"version": 2,
             "routers": [{"id": "ams", "routerId": "10.255.0.1", "systemId": "0000.0000.000a"},
                         {"id": "fra"}, {"id": "lon"}, {"id": "par"}],
             "links": [{"id": "one", "a": "ams", "b": "fra", "metric": 10, "subnets": ["10.1.1.0/30"]},
                       {"id": "two", "a": "ams", "b": "fra", "metric": 10,
                        "portA": {"addresses": ["10.1.2.1"]}, "portB": {"addresses": ["10.1.2.2"]}},
                       {"a": "ams", "b": "lon", "metric": 10, "srlgs": ["sea"], "subnets": ["10.1.3.0/30"]}],
             "lans": [{"id": "ix", "subnets": ["10.9.0.0/24"], "members": [
               {"router": "fra", "metric": 5}, {"router": "lon", "metric": 5}, {"router": "par", "metric": 5}]}]}
            """).network();

    private static final String HEADER = "router,neighbour,address,link,interface\n";

    static Inventory inventory(String table) {
        return Inventory.read("in", table.getBytes(UTF_8), note -> {});
    }

    private static Described apply(String table) {
        return inventory(table).applyTo(NETWORK);
    }

    private static List<String> named(Described described) {
        return described.network().interfaces().stream()
                .filter(each -> each.port().name() != null)
                .map(each -> each.router() + " " + each.link())
                .toList();
    }

    private static FastReroute settings(Network network, String router, String link) {
        Interface found = network.interfaces().stream()
                .filter(each -> each.router().equals(router) && each.link().equals(link))
                .findFirst()
                .orElseThrow();
        return router(network, router).fastRerouteOn(found.port());
    }

    private static Router router(Network network, String id) {
        return network.routers().stream()
                .filter(router -> router.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            ams,lon,,                 => ams ams-lon
            AMS,Lon,,                 => ams ams-lon
            lon,10.255.0.1,,          => lon ams-lon
            0000.0000.000A,,,two      => ams two
            ams,,10.1.1.1/30,         => ams one
            fra,ams,10.1.2.2,         => fra two
            fra,,10.1.2.1,            => fra two
            ,,10.1.2.1,               => ams two
            ams,fra,10.1.1.1,other-id => ams one
            ams,lan:gone,10.1.3.1,gone => ams ams-lon
            par,fra,,                 => par ix
            lon,lan:ix,,              => lon ix
            fra,,10.9.0.7,            => fra ix
            """)
    void aRowFindsItsInterface(String cells, String expected) {
        Described described = apply(HEADER + cells + ",e1");

        assertThat(named(described)).containsExactly(expected);
        assertThat(described.unmatched()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            asm,lon,,          => unknown router 'asm'; the nearest is 'ams'
            ams.net.example,lon,, => the nearest is 'ams'
            ams,lodn,,         => unknown neighbour 'lodn'; the nearest is 'lon'
            ams,fra,,          => fits 2 interfaces of ams, on one, two
            ams,,,tow          => ams has no link 'tow'; the nearest is 'two'
            ams,lon,10.1.1.1,  => no interface of ams fits all of
            ams,lon,,one       => no interface of ams fits all of
            par,,10.1.1.1,     => which is on one
            ams,,,             => no link of ams is known to use interface 'e1'
            ,lon,,             => names no router
            """)
    void aRowIsNeverAppliedToAGuess(String cells, String problem) {
        Described described = apply(HEADER + cells + ",e1");

        assertThat(described.unmatched())
                .singleElement()
                .asString()
                .startsWith("in:2: ")
                .contains(problem);
        assertThat(named(described)).isEmpty();
        assertThat(described.network().caveats().notes())
                .singleElement()
                .asString()
                .contains(problem);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {"ams,par,,", "ams,fra,10.1.7.1,", "ams,,,ams-fra#3", "ams,lan:gone,,"})
    void aLinkThatIsDownIsNoError(String cells) {
        Described described = apply(HEADER + cells + ",e1");

        assertThat(described.unmatched()).isEmpty();
        assertThat(named(described)).isEmpty();
        assertThat(described.notes())
                .singleElement()
                .asString()
                .startsWith("in:2: ")
                .contains("may be down");
    }

    @Test
    void theMoreSpecificRowWinsInAnyOrder() {
        Network network = apply("""
                        Router and interface list

                        Router;Neighbor;Capacity (Gbps);SRLG;FRR;Protect;Exclude;Tiebreak;Max labels;Platform;Lat;Lon;Site
                        ams;lon;2,5;duct;none;;FRA;;;;;;AMS-1
                        ams;;100;;LFA;;;node|lowest metric;;Cisco IOS-XR;52,370;4,9;
                        *;;10;;TI-LFA;node;;;3;frr;;;
                        Total;;112,5;;;;;;;;;;
                        """).network();

        assertThat(network.caveats().unmatched()).isEmpty();
        assertThat(network.links())
                .extracting(Link::capacity, Link::srlgs)
                .containsExactly(tuple(1e11, List.of()), tuple(1e11, List.of()), tuple(2.5e9, List.of("duct", "sea")));
        assertThat(network.lans().get(0).capacity()).isEqualTo(1e10);
        assertThat(settings(network, "ams", "ams-lon"))
                .isEqualTo(new FastReroute(
                        Kind.NONE, Protection.NODE, List.of("fra"), List.of(TieBreak.NODE, TieBreak.LOWEST_METRIC), 3));
        assertThat(settings(network, "ams", "one").kind()).isEqualTo(Kind.LFA);
        assertThat(settings(network, "lon", "ams-lon").kind()).isEqualTo(Kind.TILFA);
        assertThat(router(network, "ams"))
                .extracting(Router::platform, Router::site, Router::latitude)
                .containsExactly(Platform.IOSXR, "AMS-1", 52.37);
        assertThat(router(network, "par").platform()).isEqualTo(Platform.FRR);
        assertThat(NetworkJson.read("again", NetworkJson.bytes(network))).isEqualTo(network);
    }

    @Test
    void rowsThatDisagreeAreNamedTogetherAndPromiseTheLess() {
        Described described = apply("""
                router,neighbour,interface,capacity,frr
                ams,lon,e1,100G,tilfa
                lon,ams,e1,10G,
                ams,lon,e2,,lfa
                """);

        assertThat(described.unmatched())
                .containsExactlyInAnyOrder(
                        "in:2 ('e1') and in:4 ('e2') disagree on the interface of ams on ams-lon; neither is used",
                        "in:2 ('tilfa') and in:4 ('lfa') disagree on the frr of ams on ams-lon; the worse is used",
                        "in:2 (100 Gb/s) and in:3 (10 Gb/s) disagree on the capacity of ams-lon; the worse is used");
        assertThat(described.network().links().get(2).capacity()).isEqualTo(1e10);
        assertThat(settings(described.network(), "ams", "ams-lon").kind()).isEqualTo(Kind.LFA);
        assertThat(named(described)).containsExactly("lon ams-lon");
    }

    @Test
    void rowsOfAnyMixOfCellsAreAppliedOrReportedAndNeverCrash() {
        List<List<String>> choices = Stream.of(
                        "ams fra * nobody 10.255.0.1",
                        "fra lon lan:ix lan:x customer *",
                        "10.1.1.1 10.1.2.2 10.9.0.1 10.8.0.1 ::1",
                        "one ix lan:ix ams-lon ams-par x",
                        "e1 e2 E1 lo0",
                        "1G 5G",
                        "up down")
                .map(cells -> List.of(cells.split(" ", -1)))
                .toList();
        Random random = new Random(1);
        int applied = 0;
        for (int round = 0; round < 400; round++) {
            StringBuilder rows = new StringBuilder();
            for (int row = 0; row < 4; row++) {
                choices.forEach(cells -> rows.append(
                                random.nextInt(cells.contains("nobody") ? 9 : 2) == 0
                                        ? ""
                                        : cells.get(random.nextInt(cells.size())))
                        .append(','));
                rows.append("s").append(row).append('\n');
            }
            Described described = apply("router,neighbour,address,link,interface,capacity,srlgs,site\n" + rows);
            applied += named(described).size();
            assertThat(NetworkJson.read("again", NetworkJson.bytes(described.network())))
                    .isEqualTo(described.network());
            byte[] counters = ("router,neighbour,address,link,interface,rate,status,x\n" + rows).getBytes(UTF_8);
            assertThat(catchThrowable(
                            () -> Counters.read("in", counters, note -> {}).on(described.network())))
                    .satisfiesAnyOf(
                            fault -> assertThat(fault).isNull(),
                            fault -> assertThat(fault).isInstanceOf(BadInputException.class));
        }
        assertThat(applied).isPositive();
    }

    @Test
    void twoInterfacesOfARouterCannotShareAName() {
        Described described = apply(HEADER + "ams,,,one,e1\nams,,,two,e1");

        assertThat(described.unmatched()).singleElement().asString().startsWith("in:2, in:3: 2 interfaces of ams");
        assertThat(named(described)).isEmpty();
    }

    @Test
    void oneFileMayNameWhatAnotherDescribes() {
        Inventory both = inventory("router,interface,capacity\nams,e2,40G").and(inventory(HEADER + "ams,,,two,e2"));

        assertThat(both.applyTo(NETWORK).network().links())
                .extracting(Link::capacity)
                .containsExactly(null, 4e10, null);
        assertThat(inventory(both.toJson())).isEqualTo(both);
    }

    @Test
    void everySheetOfAWorkbookCounts() {
        Path file = Path.of("src/test/resources/workbooks/inventory.xlsx");

        Described described =
                Inventory.read("in", Contents.of(file), note -> {}).applyTo(NETWORK);

        assertThat(named(described)).containsExactly("ams one", "ams ams-lon");
        assertThat(router(described.network(), "ams").latitude()).isEqualTo(52.375);
        assertThat(described.unmatched())
                .containsExactly("in[Interfaces]:4: unknown neighbour 'pra'; the nearest is 'fra'");
    }

    @Test
    void theSheetToFillInMatchesInFullAndLosesNothing() {
        Network known = apply("""
                        router,link,interface,capacity,frr,tiebreak,site,latitude,longitude
                        ams,two,=e2,155.52M,lfa,node|srlg,"Amsterdam, NL",52.4,-4.9
                        par,ix,e9,1G,,,,,
                        """).network();
        StringBuilder sheet = new StringBuilder();

        InventorySheet.write(known, sheet);

        assertThat(sheet.toString().lines()).hasSize(1 + 9).contains("lon,ams,10.1.3.0/30,ams-lon,,,sea,,,,,,,,,");
        assertThat(apply(sheet.toString()).network()).isEqualTo(known);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            router,frr/ams,fast => in:2: unknown frr 'fast'; choose from none, lfa
            router,capacity/ams,0 => in:2: link in this row: capacity 0.0 is not a positive
            router,capacity/ams,10GB => in:2: 'GB' may mean bytes
            router,address/ams,10.1.1 => in:2: '10.1.1' is not an IP prefix
            router,latitude/ams,52 => in:2: longitude is missing
            router,max_labels/ams,-1 => in:2: a limit of -1 labels
            a,b,metric/ams,fra,1 => in: found no header row; an inventory has the column router
            router,site => in: there are no rows
            """)
    void aBadValueIsRefusedWithItsLine(String table, String message) {
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> inventory(table.replace('/', '\n')))
                .withMessageStartingWith(message);
    }
}
