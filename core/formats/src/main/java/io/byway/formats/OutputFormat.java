package io.byway.formats;

import io.byway.formats.table.LinksCsv;
import io.byway.model.Network;
import io.byway.model.Router;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The formats in which a network can be written. Only native JSON holds the whole model. */
public enum OutputFormat {
    JSON,
    CSV,
    GRAPHML;

    public void write(Network network, Appendable out) {
        try {
            switch (this) {
                case JSON -> NetworkJson.write(network, out);
                case CSV -> NetworkCsv.write(network, out);
                case GRAPHML -> NetworkGraphMl.write(network, out);
            }
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** What this network has that would not be read back from this format, such as {@code demands}. */
    public List<String> losses(Network network) {
        if (this == JSON) {
            return List.of();
        }
        List<String> losses = new ArrayList<>();
        List<Router> routers = network.routers();
        String separators = this == CSV ? ".*[|;,].*" : ".*\\|.*";
        lose(
                losses,
                "the mark that the network is incomplete",
                !network.incomplete().isEmpty());
        lose(
                losses,
                "sites and platforms",
                routers.stream().anyMatch(router -> router.site() != null || router.platform() != null));
        lose(
                losses,
                "interface names",
                network.interfaces().stream().anyMatch(each -> each.port().name() != null));
        lose(losses, "fast reroute settings", network.hasFastRerouteSettings());
        lose(losses, "demands", !network.demands().isEmpty());
        lose(
                losses,
                "LANs without members",
                network.lans().stream().anyMatch(lan -> lan.members().isEmpty()));
        lose(
                losses,
                "the separators within the names of shared-risk groups",
                network.links().stream()
                        .flatMap(link -> link.srlgs().stream())
                        .anyMatch(name -> name.matches(separators)));
        if (this == CSV) {
            lose(losses, "overload bits", routers.stream().anyMatch(Router::overload));
            lose(losses, "which routers are down", !routers.stream().allMatch(Router::up));
            lose(losses, "coordinates", routers.stream().anyMatch(router -> router.latitude() != null));
            lose(losses, "routers without links", linked(network).size() < routers.size());
            lose(
                    losses,
                    "routers whose names start with " + LinksCsv.LAN_PREFIX,
                    routers.stream().anyMatch(router -> router.id().startsWith(LinksCsv.LAN_PREFIX)));
        }
        return losses;
    }

    private static void lose(List<String> losses, String what, boolean present) {
        if (present) {
            losses.add(what);
        }
    }

    private static Set<String> linked(Network network) {
        Set<String> linked = new HashSet<>();
        network.links().forEach(link -> linked.addAll(List.of(link.a(), link.b())));
        network.lans().forEach(lan -> lan.members().forEach(member -> linked.add(member.router())));
        return linked;
    }
}
