package io.byway.bench.engine;

import static io.byway.bench.Markdown.number;

import io.byway.bench.Markdown;
import io.byway.engine.Analysis;
import io.byway.engine.Audit;
import io.byway.engine.Findings;
import io.byway.engine.Protect;
import io.byway.engine.RepairRow;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.engine.Verdict;
import io.byway.formats.RouteFiles;
import io.byway.model.Advertisement;
import io.byway.model.FastReroute;
import io.byway.model.Igp;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Prefix;
import io.byway.model.Protocol;
import io.byway.model.RouteTable;
import io.byway.model.Router;
import io.byway.testkit.TestNetworks;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The audit's time beside that of reading its files. */
@Command(
        name = "audit",
        description = "Times the audit of 200 routers with 5,000 routes each, against reading their tables.")
public final class AuditBench implements Callable<Integer> {
    private static final int ROUTERS = 200;
    private static final int PREFIXES = 5000;

    @Option(names = "--rounds", description = "The first is a cold JVM's. Default: 3.")
    private int rounds = 3;

    @Override
    public Integer call() throws IOException {
        Network network = network();
        Path folder = Files.createTempDirectory("byway-audit-");
        try {
            writeTables(network, folder);
            Markdown table = new Markdown("Round", "Routes", "Backups", "Reading, ms", "Auditing, ms", "Ratio");
            for (int round = 1; round <= rounds; round++) {
                double start = cpuMilliseconds();
                List<RouteTable> tables = RouteFiles.read(List.of(folder));
                double reading = cpuMilliseconds() - start;
                Audit audit = Audit.of(network, tables);
                double auditing = cpuMilliseconds() - start - reading;
                if (audit.verdict().verdict() != Verdict.OK || audit.counts().routers() != ROUTERS) {
                    throw new IllegalStateException("sound tables were not found so: " + audit);
                }
                table.row(
                        number(round, 0),
                        number((double) audit.counts().routes(), 0),
                        number((double) audit.counts().backups(), 0),
                        number(reading, 0),
                        number(auditing, 0),
                        number(auditing / reading, 2));
            }
        } finally {
            for (Router router : network.routers()) {
                Files.deleteIfExists(folder.resolve(router.id() + ".txt"));
            }
            Files.delete(folder);
        }
        return 0;
    }

    private static double cpuMilliseconds() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e6;
    }

    /** A mesh with LFA everywhere, a subnet on each link, and other prefixes of which a tenth are on two routers. */
    private static Network network() {
        Network mesh = TestNetworks.mesh(ROUTERS, 3 * ROUTERS, 100, 1);
        Random random = new Random(1);
        List<Link> links = new ArrayList<>();
        List<Advertisement> advertised = new ArrayList<>();
        for (Link link : mesh.links()) {
            Prefix subnet = Prefix.parse("10." + links.size() / 256 + "." + links.size() % 256 + ".0/30");
            links.add(link.withSubnets(List.of(subnet)));
            advertised.add(Advertisement.of(link.a(), subnet, link.metric()));
            advertised.add(Advertisement.of(link.b(), subnet, link.reverseMetric()));
        }
        for (int i = 0; i < PREFIXES - links.size(); i++) {
            Prefix prefix = Prefix.parse("100." + (64 + i / 256) + "." + i % 256 + ".0/24");
            int home = random.nextInt(ROUTERS);
            advertised.add(Advertisement.of("r" + home, prefix, 1 + random.nextInt(50)));
            if (i % 10 == 0) {
                advertised.add(Advertisement.of(
                        "r" + (home + 1 + random.nextInt(ROUTERS - 1)) % ROUTERS, prefix, 1 + random.nextInt(50)));
            }
        }
        return mesh.withLinks(links)
                .withRouters(mesh.routers().stream()
                        .map(router -> router.withFastReroute(FastReroute.of(FastReroute.Kind.LFA)))
                        .toList())
                .withIgp(new Igp(Protocol.ISIS, List.of(), advertised));
    }

    /** Each router's table, as FRR's {@code show ip route} prints it. */
    private static void writeTables(Network network, Path folder) throws IOException {
        Map<String, String> vias = new HashMap<>();
        for (Link link : network.links()) {
            vias.put(
                    link.id(),
                    "via " + link.subnets().get(0).address().replaceFirst("0$", "1") + ", e" + vias.size()
                            + ", weight 1");
        }
        Table table = new Table(Scheme.DEPLOYED, Protect.LINK);
        Analysis analysis = new Analysis(network, Findings.plan(network, table), 1);
        for (Router router : network.routers()) {
            StringBuilder text = new StringBuilder(router.id() + "# show ip route isis\n");
            analysis.rows(table, router.id()).stream()
                    .collect(Collectors.groupingBy(RepairRow::destination, LinkedHashMap::new, Collectors.toList()))
                    .forEach((prefix, rows) -> {
                        RepairRow.Repair backup = rows.size() == 1 ? rows.get(0).repair() : null;
                        for (RepairRow row : rows) {
                            text.append(
                                            row.equals(rows.get(0))
                                                    ? "I>* " + prefix + " [115/" + row.metric() + "] "
                                                    : "  *   ")
                                    .append(vias.get(row.link()))
                                    .append(backup == null ? "" : ", backup 0")
                                    .append(", 00:10:00\n");
                        }
                        text.append(backup == null ? "" : "  b   " + vias.get(backup.link()) + "\n");
                    });
            Files.writeString(folder.resolve(router.id() + ".txt"), text);
        }
    }
}
