package io.byway.messages;

import static java.util.Objects.requireNonNull;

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
    private Snapshots() {}

    /** A topology without an inventory. */
    public static Document ofTopology(String network, long revision, Network topology) {
        return ofTopology(network, revision, new StoredTopology(topology, Inventory.EMPTY));
    }

    /** Deflated native JSON, without demands. Only where there is an inventory is it version 2, with that first. */
    public static Document ofTopology(String network, long revision, StoredTopology topology) {
        byte[] json = NetworkJson.bytes(topology.bare().withDemands(List.of()));
        Inventory inventory = topology.inventory();
        int version = inventory.isEmpty() ? 1 : RecordFormat.TOPOLOGY.version();
        return new Document(DocumentKey.of(network, Kind.TOPOLOGY, revision), Wire.deflate(version, out -> {
            if (!inventory.isEmpty()) {
                byte[] rows = inventory.toJson().getBytes(StandardCharsets.UTF_8);
                out.writeInt(rows.length);
                out.write(rows);
            }
            out.write(json);
        }));
    }

    /** With its inventory applied. */
    public static Network topology(Document document) {
        return storedTopology(document).described();
    }

    public static StoredTopology storedTopology(Document document) {
        String name = document.key().toString();
        return Wire.inflate(RecordFormat.TOPOLOGY, ByteBuffer.wrap(document.bytes()), (in, version) -> {
            Inventory inventory = version == 1
                    ? Inventory.EMPTY
                    : Inventory.read(name, in.readNBytes(Math.max(0, in.readInt())), note -> {});
            return new StoredTopology(NetworkJson.read(name, in.readAllBytes()), inventory);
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
