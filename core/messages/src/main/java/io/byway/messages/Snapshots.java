package io.byway.messages;

import static java.util.Objects.requireNonNull;

import io.byway.engine.Finding;
import io.byway.formats.NetworkJson;
import io.byway.formats.inventory.Inventory;
import io.byway.messages.DocumentKey.Kind;
import io.byway.model.Demand;
import io.byway.model.Network;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A network as stored documents. The topology and the traffic matrix are kept apart, because a matrix can be a hundred
 * times larger and changes far less often.
 */
public final class Snapshots {
    private static final int WITH_INVENTORY = 2;
    private static final int WITH_ROUTES = 3;

    private Snapshots() {}

    /** A topology without an inventory. */
    public static Document ofTopology(String network, long revision, Network topology) {
        return ofTopology(network, revision, StoredTopology.of(topology));
    }

    /** Deflated native JSON, without demands. Before it come the inventory and the routes, in the earliest version that holds them. */
    public static Document ofTopology(String network, long revision, StoredTopology topology) {
        byte[] json = NetworkJson.bytes(topology.bare().withDemands(List.of()));
        Inventory inventory = topology.inventory();
        int version =
                !topology.routes().equals(RouteDumps.NONE) ? WITH_ROUTES : inventory.isEmpty() ? 1 : WITH_INVENTORY;
        return new Document(DocumentKey.of(network, Kind.TOPOLOGY, revision), Wire.deflate(version, out -> {
            if (version >= WITH_INVENTORY) {
                byte[] rows = (inventory.isEmpty() ? "" : inventory.toJson()).getBytes(StandardCharsets.UTF_8);
                out.writeInt(rows.length);
                out.write(rows);
            }
            if (version >= WITH_ROUTES) {
                topology.routes().write(out);
            }
            out.write(json);
        }));
    }

    /** With its inventory applied. */
    public static Network topology(Document document) {
        return storedTopology(document).described();
    }

    /** The findings about its route tables. A snapshot without any is not decoded. */
    public static List<Finding> audit(Document topology) {
        return topology.bytes()[0] < WITH_ROUTES
                ? List.of()
                : storedTopology(topology).audit();
    }

    public static StoredTopology storedTopology(Document document) {
        String name = document.key().toString();
        return Wire.inflate(RecordFormat.TOPOLOGY, ByteBuffer.wrap(document.bytes()), (in, version) -> {
            byte[] rows = version >= WITH_INVENTORY ? in.readNBytes(Math.max(0, in.readInt())) : new byte[0];
            Inventory inventory = rows.length == 0 ? Inventory.EMPTY : Inventory.read(name, rows, note -> {});
            RouteDumps routes = version >= WITH_ROUTES ? RouteDumps.read(in) : RouteDumps.NONE;
            return new StoredTopology(NetworkJson.read(name, in.readAllBytes()), inventory, routes);
        });
    }

    /** Deflated: the routers' names once, then each demand as two indexes and a rate. */
    public static Document ofDemands(String network, long revision, List<Demand> demands) {
        Map<String, Integer> indexes = new LinkedHashMap<>();
        for (Demand demand : demands) {
            indexes.putIfAbsent(demand.from(), indexes.size());
            indexes.putIfAbsent(demand.to(), indexes.size());
        }
        return new Document(DocumentKey.of(network, Kind.DEMANDS, revision), Wire.deflate(RecordFormat.DEMANDS, out -> {
            out.writeInt(indexes.size());
            for (String router : indexes.keySet()) {
                out.writeUTF(router);
            }
            out.writeInt(demands.size());
            for (Demand demand : demands) {
                out.writeInt(requireNonNull(indexes.get(demand.from())));
                out.writeInt(requireNonNull(indexes.get(demand.to())));
                out.writeDouble(demand.rate());
            }
        }));
    }

    public static List<Demand> demands(Document document) {
        return Wire.inflate(RecordFormat.DEMANDS, ByteBuffer.wrap(document.bytes()), (in, version) -> {
            List<String> routers = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                routers.add(in.readUTF());
            }
            List<Demand> demands = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                demands.add(new Demand(routers.get(in.readInt()), routers.get(in.readInt()), in.readDouble()));
            }
            return List.copyOf(demands);
        });
    }
}
