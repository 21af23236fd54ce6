package io.byway.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.byway.formats.inventory.Counters;
import io.byway.formats.inventory.Measured;
import io.byway.model.BadInputException;
import io.byway.model.Counter;
import io.byway.model.Link;
import io.byway.model.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CountersTest {
    private final Network network =
            InventoryTest.inventory("""
                    router,link,interface
                    ams,one,HundredGigE0/0/0/1
                    ams,two,HundredGigE0/0/0/2
                    lon,ams-lon,et-0/0/1.0
                    lon,ix,et-0/0/2.0
                    """).applyTo(InventoryTest.NETWORK).network();

    private Measured measure(String table) {
        return Counters.read("in", table.getBytes(UTF_8), note -> {}).on(network);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "router,link,rate\nams,two,2.5G",
                "Router;Address;Rate (Mbit/s)\nams;10.1.2.1;2500",
                "Busy hour, in Gbps\nrouter,interface,rate\nams.example.net:161,Hu0/0/0/2,2.5",
                "router,neighbour,interface,rate\nams,fra,hundredgige0/0/0/2,2.5e9\nams,lon,,n/a"
            })
    void oneCounterInManyWays(String table) {
        assertThat(measure(table).counters()).containsExactly(new Counter("ams", "two", 2.5e9));
    }

    @Test
    void whatIsOnNoLinkFacesCustomersOnceEveryLinkIsCounted() {
        Measured measured = measure("""
                router,interface,rate
                lon,et-0/0/1.0,10
                lon,et-0/0/1,10
                lon,et-0/0/2.0,20
                lon,xe-1/0/0,7
                lon,xe-1/0/0.100,4
                lon,xe-1/0/1.100,2
                lon,lo0.0,1
                ams,HundredGigE0/0/0/1,30
                ams,HundredGigE0/0/0/9,40
                """);

        assertThat(measured.counters())
                .containsExactly(
                        new Counter("lon", "ams-lon", 10),
                        new Counter("lon", "ix", 20),
                        new Counter("ams", "one", 30),
                        new Counter("lon", null, 9));
        assertThat(measured.unmatched()).singleElement().asString().startsWith("in:10: no link of ams");
        assertThat(measured.warnings()).singleElement().asString().startsWith("1 counter could not be used");
    }

    @Test
    void aRowMaySayThatItFacesCustomers() {
        assertThat(measure("router,neighbour,rate\npar,customer,5\npar,customer,6")
                        .counters())
                .containsExactly(new Counter("par", null, 11));
    }

    @Test
    void aStatusGivesTheTopologyOfThatMoment() {
        Network then = measure("router,link,rate,status\nams,one,5,up\nams,two,0,down\npar,ix,,down")
                .network();

        assertThat(then.links()).extracting(Link::up).containsExactly(true, false, true);
        assertThat(then.lans().get(0).members()).hasSize(2);
    }

    @Test
    void trafficOnALinkThatTheDumpLacksIsAWarning() {
        assertThat(measure("router,neighbour,rate\nams,lon,5\nams,par,0").warnings())
                .isEmpty();
        assertThat(measure("router,neighbour,rate\nams,lon,5\nams,par,9").warnings())
                .singleElement()
                .asString()
                .contains("in:3", "outage");
    }

    @Test
    void twoRatesForOneInterfaceAreNamedTogether() {
        Measured measured = measure("router,neighbour,rate\nams,lon,9\nams,lon,5");

        assertThat(measured.counters()).containsExactly(new Counter("ams", "ams-lon", 9));
        assertThat(measured.unmatched()).singleElement().asString().contains("in:2", "in:3", "disagree");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            router,neighbour,rate/ams,lon,-5 => in:2: rate -5.0 is outside
            router,rate/ams,5 => in:2: a counter needs its router, and a neighbour
            router,neighbour,rate/ams,fra,5 => in: no counter is on a link of this network; in:2: the row fits 2
            router,interface,ifHCOutOctets/ams,e1,5 => in: found no header row; counters need
            """)
    void refusalsNameLineAndCause(String table, String message) {
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> measure(table.replace('/', '\n')))
                .withMessageStartingWith(message);
    }
}
