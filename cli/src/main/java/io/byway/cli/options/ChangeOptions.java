package io.byway.cli.options;

import io.byway.formats.ChangeJson;
import io.byway.formats.Contents;
import io.byway.model.Area;
import io.byway.model.BadInputException;
import io.byway.model.Change;
import io.byway.model.Link;
import io.byway.model.LinkRef;
import io.byway.model.Network;
import io.byway.model.Protocol;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The changes that {@code check} can make besides {@code --fail}: a picocli {@code @Mixin}. */
public final class ChangeOptions {
    private static final Pattern METRICS = Pattern.compile("(.+)=(\\d{1,9})(?:/(\\d{1,9}))?");
    private static final int OSPF_MAX_METRIC = 65_535;
    private static final int NARROW_MAX_METRIC = 63;

    @Option(
            names = "--drain",
            paramLabel = "ID",
            description = "Set a router's overload bit, or give a link or LAN the maximum metric; repeatable.")
    private List<String> drained = new ArrayList<>();

    @Option(
            names = "--set-metric",
            paramLabel = "LINK=N",
            description = "Change a link's metric; repeatable. A-B=10/20 sets 10 from A to B, and 20 back.")
    private List<String> metrics = new ArrayList<>();

    @Option(
            names = "--changes",
            paramLabel = "FILE",
            description = "Apply these changes first: JSON, as the REST API takes.")
    private @Nullable Path file;

    public boolean any() {
        return file != null || !drained.isEmpty() || !metrics.isEmpty();
    }

    /** The network after the file's changes, then the metrics, then the drains. */
    public Network apply(Network network) {
        Network changed = file == null ? network : applyFile(network, file);
        for (String given : metrics) {
            changed = applyOne(changed, "--set-metric " + given, setMetric(changed, given));
        }
        for (String given : drained) {
            changed = applyOne(changed, "--drain " + given, drain(changed, given));
        }
        return changed;
    }

    private static Network applyFile(Network network, Path file) {
        List<Change> changes = ChangeJson.read(file.toString(), Contents.of(file)).stream()
                .map(ChangeJson.Entry::change)
                .toList();
        try {
            return network.apply(changes);
        } catch (BadInputException refused) {
            throw refused.at(file.toString());
        }
    }

    private static Network applyOne(Network network, String option, Change change) {
        try {
            return network.apply(List.of(change));
        } catch (BadInputException refused) {
            throw refused.at(option);
        }
    }

    private static Change setMetric(Network network, String given) {
        Matcher parts = METRICS.matcher(given);
        if (!parts.matches()) {
            throw new BadInputException("--set-metric takes LINK=N or LINK=N/M, not '" + given + "'");
        }
        String name = parts.group(1);
        NamedElement named = NamedElement.findLink(network, "--set-metric", name);
        int forward = Integer.parseInt(parts.group(2));
        int back = parts.group(3) == null ? forward : Integer.parseInt(parts.group(3));
        Optional<Link> link = network.links().stream()
                .filter(each -> each.id().equals(named.id()))
                .findFirst();
        boolean reversed =
                link.filter(each -> name.startsWith(each.b() + "-" + each.a())).isPresent();
        int ceiling = maxMetric(network);
        if (Math.max(forward, back) > ceiling) {
            throw new BadInputException("--set-metric " + given + ": this network's metrics end at " + ceiling);
        }
        // The flag stands for the protocol's maximum metric, so it must follow the metric.
        boolean ospf = network.igp().protocol() == Protocol.OSPF
                || link.filter(ChangeOptions::atOspfMaximum).isPresent();
        boolean wasAtMaximum = link.filter(each -> Math.max(each.metric(), each.reverseMetric()) == ceiling)
                .isPresent();
        Boolean costedOut =
                (ospf || wasAtMaximum) ? Boolean.valueOf(ospf && Math.max(forward, back) == OSPF_MAX_METRIC) : null;
        return new Change.LinkMetric(
                new LinkRef.ById(named.id()), reversed ? back : forward, reversed ? forward : back, costedOut);
    }

    private static boolean atOspfMaximum(Link link) {
        return link.costedOut() && Math.max(link.metric(), link.reverseMetric()) == OSPF_MAX_METRIC;
    }

    private static Change drain(Network network, String given) {
        NamedElement named = NamedElement.find(network, "--drain", given);
        if (named.router()) {
            return new Change.RouterOverload(named.id(), true);
        }
        int metric = maxMetric(network);
        // Routers treat a narrow metric of 63 as any other.
        boolean costedOut = metric != NARROW_MAX_METRIC;
        return network.lans().stream()
                .filter(lan -> lan.id().equals(named.id()))
                .findFirst()
                .<Change>map(lan -> new Change.LanSet(lan.withMembers(lan.members().stream()
                        .map(member -> member.withMetric(metric).withCostedOut(costedOut))
                        .toList())))
                .orElse(new Change.LinkMetric(new LinkRef.ById(named.id()), metric, metric, costedOut));
    }

    private static int maxMetric(Network network) {
        if (network.igp().protocol() == Protocol.OSPF) {
            return OSPF_MAX_METRIC;
        }
        List<Area> areas = network.igp().areas();
        return !areas.isEmpty() && areas.stream().allMatch(Area::narrowMetrics) ? NARROW_MAX_METRIC : Link.MAX_METRIC;
    }
}
