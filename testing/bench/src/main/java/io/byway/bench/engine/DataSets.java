package io.byway.bench.engine;

import io.byway.bench.Bench;
import io.byway.formats.DemandFiles;
import io.byway.formats.NetworkFiles;
import io.byway.model.Change;
import io.byway.model.Network;
import io.byway.model.Router;
import io.byway.testkit.TestNetworks;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;

/** The public networks of the experiments. */
final class DataSets {
    private DataSets() {}

    /** Abilene and the six Rocketfuel networks, by name. Of two that fall apart only the main part is kept, as in the papers. */
    static Map<String, Network> backbones() {
        Map<String, Network> networks = new LinkedHashMap<>();
        networks.put("Abilene", read("paper-networks/abilene-2003.csv"));
        for (String as : List.of("1221", "1239", "1755", "3257", "3967", "6461")) {
            networks.put("AS" + as, largestPart(read("rocketfuel/" + as + "/weights.intra")));
        }
        return networks;
    }

    /** A number of routers, for a random mesh with three links each and metrics 1 to 100; a file; or a REPETITA network. */
    static Network named(String name) {
        if (name.matches("\\d+")) {
            int routers = Integer.parseInt(name);
            return TestNetworks.mesh(routers, 3 * routers, 100, 1);
        }
        return name.contains(".") ? read(name) : repetita(name);
    }

    static Network repetita(String name) {
        return withDemands(read("repetita/" + name + ".graph"), "repetita/" + name + ".0000.demands");
    }

    static Network read(String file) {
        return NetworkFiles.read(Bench.data(file)).network();
    }

    static Network withDemands(Network network, String file) {
        return network.withDemands(DemandFiles.read(Bench.data(file), network).demands());
    }

    private static Network largestPart(Network network) {
        Graph<String, DefaultEdge> graph = new Pseudograph<>(DefaultEdge.class);
        network.links().forEach(link -> Graphs.addEdgeWithVertices(graph, link.a(), link.b()));
        Set<String> largest =
                Collections.max(new ConnectivityInspector<>(graph).connectedSets(), Comparator.comparingInt(Set::size));
        return network.apply(network.routers().stream()
                .map(Router::id)
                .filter(id -> !largest.contains(id))
                .map(Change.RouterRemove::new)
                .toList());
    }
}
