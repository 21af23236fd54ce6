package io.byway.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrefixTest {
    @ParameterizedTest
    @CsvSource({
        "10.1.2.3/24, 10.1.2.0/24",
        "255.255.255.255, 255.255.255.255/32",
        "0.0.0.0/0, 0.0.0.0/0",
        "::/0, ::/0",
        "2001:DB8:0:0:1:0:0:1, 2001:db8::1:0:0:1/128",
        "2001:db8:0:1:1:1:1:1, 2001:db8:0:1:1:1:1:1/128",
        "2001:db8:0:0:ffff::/65, 2001:db8:0:0:8000::/65",
        "::ffff:192.0.2.1, ::ffff:c000:201/128"
    })
    void hasOneSpelling(String written, String canonical) {
        assertThat(Prefix.parse(written)).hasToString(canonical).isEqualTo(Prefix.parse(canonical));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "10.1.2/24", "10.1.2.256", "10.0.0.0/33", "10.0.0.0/", "::/129", "1:::2", "beef"})
    void refusesWhatIsNone(String text) {
        assertThatThrownBy(() -> Prefix.parse(text)).hasMessage("'" + text + "' is not an IP prefix or address");
    }

    @Test
    void containsItsAddressesAndLongerPrefixesOfItsOwnFamily() {
        Prefix net = Prefix.parse("192.0.2.128/25");
        assertThat(net.contains(Prefix.parse("192.0.2.200"))).isTrue();
        assertThat(net.contains(Prefix.parse("192.0.2.127"))).isFalse();
        assertThat(net.contains(Prefix.parse("192.0.2.0/24"))).isFalse();
        assertThat(Prefix.DEFAULT_IPV4.contains(Prefix.parse("::1"))).isFalse();
    }

    @Test
    void sortsByNumber() {
        assertThat(Stream.of("::1/128", "200.0.0.0/8", "10.0.0.0/16", "10.0.0.0/8", "9.0.0.0/8")
                        .map(Prefix::parse)
                        .sorted()
                        .map(Prefix::toString))
                .containsExactly("9.0.0.0/8", "10.0.0.0/8", "10.0.0.0/16", "200.0.0.0/8", "::1/128");
    }
}
