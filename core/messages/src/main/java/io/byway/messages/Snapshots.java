package io.byway.messages;

import static java.util.Objects.requireNonNull;

import io.byway.formats.NetworkJson;
import io.byway.messages.DocumentKey.Kind;
import io.byway.model.Demand;
import io.byway.model.Network;
import java.nio.ByteBuffer;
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

    /** Deflated native JSON, without demands. */
    public static Document ofTopology(String network, long revision, Network topology) {
        byte[] json = NetworkJson.bytes(topology.withDemands(List.of()));
        return new Document(
                DocumentKey.of(network, Kind.TOPOLOGY, revision),
                Wire.deflate(RecordFormat.TOPOLOGY, out -> out.write(json)));
    }

    public static Network topology(Document document) {
        byte[] json = Wire.inflate(
                RecordFormat.TOPOLOGY, ByteBuffer.wrap(document.bytes()), (in, version) -> in.readAllBytes());
        return NetworkJson.read(document.key().toString(), json);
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
