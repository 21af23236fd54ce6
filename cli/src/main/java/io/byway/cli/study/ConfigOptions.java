package io.byway.cli.study;

import io.byway.cli.options.NetworkInput;
import io.byway.engine.Scheme;
import io.byway.model.Area;
import io.byway.model.BadInputException;
import io.byway.model.Igp;
import io.byway.model.Network;
import io.byway.model.Protocol;
import io.byway.optimizer.StudyRequest;
import io.byway.optimizer.StudyResult;
import io.byway.optimizer.config.ConfigFiles;
import io.byway.optimizer.config.Rollout;
import io.byway.optimizer.config.Syntax;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where {@code optimize} writes the routers' commands, and what they need that the input may not say. */
final class ConfigOptions {
    /** Of the time limit, for ordering the steps. */
    static final double TIME_SHARE = 0.15;

    private static final String UNNAMED_AREA = "default";

    @Option(
            names = "--config",
            paramLabel = "FOLDER",
            description =
                    "Write each router's commands and rollback there, in a checked order. It must be new or empty."
                            + " Exits with 1 if a router gets none, or no order is safe.")
    private @Nullable Path folder;

    @Option(
            names = "--protocol",
            paramLabel = "IGP",
            description = "isis, isis-narrow or ospf, where the input does not say. Metrics keep to its range.")
    private @Nullable String protocol;

    @Option(
            names = "--igp-area",
            paramLabel = "AREA",
            description = "level-1, level-2 or the OSPF area, where the input does not say.")
    private @Nullable String area;

    @Option(
            names = "--igp-instance",
            paramLabel = "NAME",
            description = "The IS-IS instance or OSPF process, which IOS XR and SR OS need.")
    private @Nullable String instance;

    boolean wanted() {
        return folder != null;
    }

    /** The network with what the options say of its IGP. They may add to the input, but not contradict it. */
    Network describe(Network network) {
        Igp igp = network.igp();
        if ((protocol == null && area == null && instance == null) || igp.hasSeveralAreas()) {
            return network;
        }
        boolean narrow = "isis-narrow".equalsIgnoreCase(protocol);
        Protocol named = protocol == null
                ? igp.protocol()
                : switch (protocol.toLowerCase(Locale.ROOT)) {
                    case "isis", "isis-narrow" -> Protocol.ISIS;
                    case "ospf" -> Protocol.OSPF;
                    default ->
                        throw new BadInputException(
                                "unknown protocol '" + protocol + "'; choose from isis, isis-narrow, ospf");
                };
        if (igp.protocol() != null && igp.protocol() != named) {
            throw new BadInputException("--protocol is " + protocol + ", but the input is "
                    + igp.protocol().id());
        }
        Area known = igp.areas().isEmpty()
                ? new Area(Objects.requireNonNullElse(area, UNNAMED_AREA), Area.Kind.BACKBONE)
                : igp.areas().get(0);
        if (area != null && !known.id().equals(area) && !known.id().equals(UNNAMED_AREA)) {
            throw new BadInputException("--igp-area is " + area + ", but the input is " + known.id());
        }
        Area described = new Area(
                Objects.requireNonNullElse(area, known.id()),
                known.kind(),
                instance == null ? known.instance() : instance,
                narrow || known.narrowMetrics());
        return network.withIgp(new Igp(named, List.of(described), igp.advertisements()));
    }

    /** Before the search, so that a mistake does not waste it. Old files are refused: they may be a rollback still needed. */
    void check(Network network, StudyRequest request) throws IOException {
        if (folder == null) {
            return;
        }
        if (!network.incomplete().isEmpty()) {
            throw new BadInputException("--config cannot check its steps on part of a network: "
                    + network.incomplete().get(0));
        }
        if (request.scheme() == Scheme.FTS_SYM) {
            throw new BadInputException(
                    "--config: fts-sym needs symmetric metrics, but a link's ends change one at a time");
        }
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                if (files.findAny().isPresent()) {
                    throw new BadInputException(
                            "--config: " + folder + " is not empty; its files could be taken for this proposal's");
                }
            }
        }
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing)) {
            existing = Objects.requireNonNull(existing.getParent());
        }
        if (!Files.isDirectory(existing)) {
            throw new BadInputException("--config: " + existing + " is not a folder");
        }
        if (!Files.isWritable(existing)) {
            throw new BadInputException("--config: no permission to write in " + existing);
        }
    }

    /** Writes the files, and tells the steps. Returns whether they are complete and safe. */
    boolean write(
            NetworkInput.Loaded input, StudyResult result, int threads, BooleanSupplier outOfTime, PrintWriter out)
            throws IOException {
        if (folder == null || result.changes().isEmpty()) {
            return true;
        }
        Network network = input.network();
        Rollout rollout = Rollout.plan(
                network,
                result.applyTo(network),
                Objects.requireNonNull(result.findings()).table(),
                threads,
                outOfTime);
        boolean severalLevels = area != null || input.areas().stream().anyMatch(name -> name.contains("level-1"));
        ConfigFiles files = new ConfigFiles(network, rollout, new Syntax(network.igp(), severalLevels));
        files.writeTo(folder);
        out.println();
        out.println("Configuration in " + folder + ":");
        files.summary().forEach(out::println);
        return files.ready();
    }
}
