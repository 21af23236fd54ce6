package io.byway.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.byway.model.BadInputException;
import io.byway.model.Network;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssertAlternative;

/** The invented sample files, and short ways to read and describe networks. */
public final class Samples {
    private static final Path FOLDER = Path.of("src/test/resources/samples");

    private Samples() {}

    static List<String> names() {
        return list(FOLDER, ".*").stream()
                .map(file -> file.getFileName().toString())
                .toList();
    }

    static List<Path> list(Path folder, String namePattern) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .filter(file -> file.getFileName().toString().matches(namePattern))
                    .sorted()
                    .toList();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    static String text(String name) {
        return text(FOLDER.resolve(name));
    }

    static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    static Imported read(String text) {
        return read(text, null);
    }

    public static Imported read(String text, String area) {
        return NetworkFiles.read("in", text.getBytes(UTF_8), new ReadOptions(null, area));
    }

    static ThrowableAssertAlternative<BadInputException> refusalOf(String text) {
        return assertThatExceptionOfType(BadInputException.class).isThrownBy(() -> read(text));
    }

    /** Links as {@code A-B 10/20} and LANs as {@code A 5, B 6}, whatever their ids, order and direction. */
    public static List<String> shape(Network network) {
        return shape(network, name -> name);
    }

    static List<String> shape(Network network, UnaryOperator<String> rename) {
        Stream<String> links = network.links().stream().map(link -> {
            String a = rename.apply(link.a());
            String b = rename.apply(link.b());
            return a.compareTo(b) < 0
                    ? a + "-" + b + " " + link.metric() + "/" + link.reverseMetric()
                    : b + "-" + a + " " + link.reverseMetric() + "/" + link.metric();
        });
        Stream<String> lans = network.lans().stream()
                .map(lan -> lan.members().stream()
                        .map(member -> rename.apply(member.router()) + " " + member.metric())
                        .sorted()
                        .collect(Collectors.joining(", ")));
        return Stream.concat(links.sorted(), lans.sorted()).toList();
    }
}
