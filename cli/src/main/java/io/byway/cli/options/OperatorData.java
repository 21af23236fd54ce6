package io.byway.cli.options;

import static java.util.Objects.requireNonNull;

import io.byway.engine.Tomogravity;
import io.byway.formats.inventory.Counters;
import io.byway.formats.inventory.Described;
import io.byway.formats.inventory.Inventory;
import io.byway.formats.inventory.Measured;
import io.byway.model.BitRates;
import io.byway.model.Demand;
import io.byway.model.Estimate;
import io.byway.model.Network;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for what no link-state database has: a picocli {@code @Mixin}. */
public final class OperatorData {
    private static final int LINES_SHOWN = 100;

    @Option(
            names = "--inventory",
            paramLabel = "FILE",
            description = "Interface names, capacities, shared risks, sites and fast reroute settings, as CSV or .xlsx;"
                    + " repeatable.")
    private List<Path> inventories = new ArrayList<>();

    @Option(
            names = "--counters",
            paramLabel = "FILE",
            description = "What each interface sends, from which the demands are estimated.")
    private @Nullable Path counters;

    public Optional<Path> counters() {
        return Optional.ofNullable(counters);
    }

    List<Path> files() {
        List<Path> files = new ArrayList<>(inventories);
        counters().ifPresent(files::add);
        return files;
    }

    /** The rows of all the files; empty if there are none. */
    public Inventory inventory(Function<Path, byte[]> content, PrintWriter err) {
        return inventories.stream()
                .map(file -> Inventory.read(
                        NetworkInput.sourceName(file),
                        content.apply(file),
                        note -> err.println(NetworkInput.sourceName(file) + ": " + note)))
                .reduce(Inventory.EMPTY, Inventory::and);
    }

    Network describe(Network network, Inventory inventory, PrintWriter err) {
        if (inventory.isEmpty()) {
            return network;
        }
        Described described = inventory.applyTo(network);
        err.println((inventories.size() == 1 ? NetworkInput.sourceName(inventories.get(0)) : "inventory") + ": "
                + described.summary());
        tell(err, "warning: ", described.unmatched());
        tell(err, "", described.notes());
        return described.network();
    }

    /**
     * Gives a network the demands that the counters show, if there are any.
     *
     * @param candidates the networks that they may have been taken on; a later one only if it fits clearly better
     */
    UnaryOperator<Network> estimate(List<Network> candidates, Function<Path, byte[]> content, PrintWriter err) {
        if (counters == null) {
            return network -> network;
        }
        String name = NetworkInput.sourceName(counters);
        List<String> notes = new ArrayList<>();
        Counters read = Counters.read(name, content.apply(counters), notes::add);
        Fitted best = candidates.stream()
                .map(network -> Fitted.of(read.on(network)))
                .reduce((earlier, later) -> later.isClearlyBetterThan(earlier) ? later : earlier)
                .orElseThrow();
        List<Demand> demands = best.network().demands();
        double total = demands.stream().mapToDouble(Demand::rate).sum();
        err.println(name + ": " + demands.size() + " demands, " + BitRates.format(total) + " in all");
        notes.add(0, best.estimate().summary());
        notes.addAll(best.measured().notes());
        tell(err, "", notes);
        tell(err, "warning: ", best.measured().unmatched());
        tell(err, "warning: ", best.estimate().warnings());
        return network -> network.withTraffic(network.among(demands), best.estimate());
    }

    private record Fitted(Measured measured, Network network, Estimate estimate) {
        private static final double NOTICEABLE = 0.005;

        static Fitted of(Measured measured) {
            Network network = Tomogravity.estimate(measured.network(), measured.counters(), measured.warnings());
            return new Fitted(
                    measured, network, requireNonNull(network.caveats().estimate()));
        }

        boolean isClearlyBetterThan(Fitted other) {
            int doubts = estimate.warnings().size() - other.estimate.warnings().size();
            return doubts < 0 || (doubts == 0 && 2 * estimate.error() + NOTICEABLE < other.estimate.error());
        }
    }

    private static void tell(PrintWriter err, String prefix, List<String> lines) {
        lines.stream().limit(LINES_SHOWN).forEach(line -> err.println("  " + prefix + line));
        if (lines.size() > LINES_SHOWN) {
            err.println("  and " + (lines.size() - LINES_SHOWN) + " more");
        }
    }
}
