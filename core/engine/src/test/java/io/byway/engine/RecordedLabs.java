package io.byway.engine;

import io.byway.formats.NetworkFiles;
import io.byway.formats.ReadOptions;
import io.byway.formats.inventory.Inventory;
import io.byway.model.Network;
import io.byway.testkit.TestData;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The networks that were run on real FRR routers. */
final class RecordedLabs {
    private RecordedLabs() {}

    static Network network(String lab) throws IOException {
        StringBuilder dumps = new StringBuilder();
        try (Stream<Path> files = Files.list(TestData.path("routers/" + lab + "/lsdb"))) {
            for (Path file : files.sorted().toList()) {
                dumps.append(Files.readString(file));
            }
        }
        return NetworkFiles.read(lab, dumps.toString().getBytes(StandardCharsets.UTF_8), new ReadOptions(null, "all"))
                .network();
    }

    static Network withInventory(String lab) throws IOException {
        byte[] sheet = Files.readAllBytes(TestData.path("routers/" + lab + "/inventory.csv"));
        return Inventory.read("inventory.csv", sheet, note -> {})
                .applyTo(network(lab))
                .network();
    }

    static List<String[]> csv(String lab, String file) throws IOException {
        return Files.readAllLines(TestData.path("routers/" + lab + "/" + file)).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }

    /** By router and prefix, how the routers depart from the RFCs. */
    static Map<List<String>, List<String>> wrong(String lab) throws IOException {
        return csv(lab, "frr-wrong.csv").stream()
                .filter(cells -> cells[0].equals("expected.csv"))
                .collect(Collectors.groupingBy(
                        cells -> List.of(cells[1], cells[2]),
                        Collectors.mapping(cells -> cells[3], Collectors.toList())));
    }
}
