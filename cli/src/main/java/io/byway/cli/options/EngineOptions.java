package io.byway.cli.options;

import io.byway.engine.Analysis;
import io.byway.engine.Plan;
import io.byway.model.BadInputException;
import io.byway.model.Change;
import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.LinkRef;
import io.byway.model.Network;
import io.byway.model.Router;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** What every command that runs the engine takes besides the network: a picocli {@code @Mixin}. */
public final class EngineOptions {
    public static final String SCHEMES =
            "lfa, uturn, rlfa, tunnel, fts-sym, fts-asym, tunnel-random, tunnel-greedy, tunnel-mlu, notvia, lfa-notvia, notvia-dest, tilfa";

    @Option(
            names = "--fail",
            paramLabel = "ID",
            description =
                    "Take a link, LAN or router down first; repeatable. Write router:ID or link:ID if both exist.")
    private List<String> failed = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "For tunnel-random. Default: 1.")
    private long seed = 1;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    private int threads = Runtime.getRuntime().availableProcessors();

    public int threads() {
        return threads;
    }

    public long seed() {
        return seed;
    }

    public List<String> failed() {
        return failed;
    }

    /** The network with the {@code --fail} elements down. */
    public Network load(NetworkInput input, CommandSpec command) {
        Network network = input.load(command.commandLine().getErr());
        return failed.isEmpty()
                ? network
                : network.apply(failed.stream().map(id -> takeDown(network, id)).toList());
    }

    public Analysis analysis(Network network, Plan plan) {
        return new Analysis(network, plan.withSeed(seed), threads);
    }

    private static Change takeDown(Network network, String given) {
        List<Change> matches = new ArrayList<>();
        network.routers().stream()
                .map(Router::id)
                .filter(id -> given.equals(id) || given.equals("router:" + id))
                .forEach(id -> matches.add(new Change.RouterDown(id)));
        Stream.concat(
                        network.links().stream().map(Link::id),
                        network.lans().stream().map(Lan::id))
                .filter(id -> given.equals(id) || given.equals("link:" + id))
                .forEach(id -> matches.add(new Change.LinkDown(new LinkRef.ById(id))));
        if (matches.size() > 1) {
            throw new BadInputException(
                    "--fail: '" + given + "' is both a router and a link; write router:" + given + " or link:" + given);
        }
        if (matches.isEmpty()) {
            return new Change.LinkDown(new LinkRef.ById(onlyLinkByEnds(network, given)));
        }
        return matches.get(0);
    }

    /** {@code A-B} also names the one link between A and B, whatever its id. */
    private static String onlyLinkByEnds(Network network, String given) {
        List<String> ids = network.links().stream()
                .filter(link -> given.equals(link.a() + "-" + link.b()) || given.equals(link.b() + "-" + link.a()))
                .map(Link::id)
                .toList();
        if (ids.size() != 1) {
            throw new BadInputException(
                    ids.isEmpty()
                            ? "--fail: there is no link, LAN or router '" + given + "'"
                            : "--fail: '" + given + "' could be any of " + ids);
        }
        return ids.get(0);
    }
}
