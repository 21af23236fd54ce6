package io.byway.messages;

import io.byway.engine.Audit;
import io.byway.engine.Finding;
import io.byway.formats.RouteFiles;
import io.byway.model.BadInputException;
import io.byway.model.Network;
import io.byway.model.RouteTable;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/**
 * Routers' route tables as they were uploaded, for the audit. They describe one topology, so its first change discards
 * them and leaves only the fact that there were some.
 *
 * @param revision the revision whose topology they were put on; 0 for none
 * @param files gzipped, by the name that a table takes if it has no prompt
 */
public record RouteDumps(long revision, Map<String, ByteBuffer> files) {
    public static final RouteDumps NONE = new RouteDumps(0, Map.of());

    public RouteDumps {
        files = Collections.unmodifiableMap(new TreeMap<>(files));
    }

    /** One file, packed here so that the writer's thread need not. */
    public static Map<String, ByteBuffer> pack(String name, byte[] content) {
        if (content.length > 1 && content[0] == 0x1f && content[1] == (byte) 0x8b) {
            return Map.of(name, ByteBuffer.wrap(content));
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return Map.of(name, ByteBuffer.wrap(packed.toByteArray()));
    }

    /** With these files too, in place of any that have their names. */
    public RouteDumps with(long revision, Map<String, ByteBuffer> more) {
        Map<String, ByteBuffer> all = new TreeMap<>(files);
        all.putAll(more);
        return all.equals(files) ? this : new RouteDumps(revision, all);
    }

    /** What is left of them once the topology has changed. */
    public RouteDumps outdated() {
        return new RouteDumps(revision, Map.of());
    }

    /** What the audit finds in the network that they belong to, with its inventory applied. */
    public List<Finding> findings(Network network) {
        if (files.isEmpty()) {
            return revision == 0
                    ? List.of()
                    : List.of(Finding.assumed(Finding.NOT_AUDITED + ": the topology has changed since the routes of"
                            + " revision " + revision + " were taken, so upload them again"));
        }
        try {
            List<RouteTable> tables = files.entrySet().stream()
                    .flatMap(file -> RouteFiles.read(file.getKey(), bytes(file.getValue())).stream())
                    .toList();
            // The network's own findings say it already if the network is incomplete.
            return Stream.concat(
                            Audit.of(network, tables).findings().stream()
                                    .filter(finding -> finding.kind() != Finding.Kind.INCOMPLETE
                                            || network.incomplete().isEmpty()),
                            Stream.of(Finding.assumed(Finding.AUDITED)))
                    .toList();
        } catch (BadInputException refused) {
            // What an earlier release accepted must not cost the network its other findings.
            return List.of(Finding.of(Finding.Kind.INCOMPLETE, Finding.NOT_AUDITED + ": " + refused.getMessage())
                    .build());
        }
    }

    void write(DataOutputStream out) throws IOException {
        out.writeLong(revision);
        out.writeInt(files.size());
        for (Map.Entry<String, ByteBuffer> file : files.entrySet()) {
            out.writeUTF(file.getKey());
            out.writeInt(file.getValue().remaining());
            out.write(bytes(file.getValue()));
        }
    }

    static RouteDumps read(DataInputStream in) throws IOException {
        long revision = in.readLong();
        Map<String, ByteBuffer> files = new TreeMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            files.put(in.readUTF(), ByteBuffer.wrap(in.readNBytes(Math.max(0, in.readInt()))));
        }
        return new RouteDumps(revision, files);
    }

    private static byte[] bytes(ByteBuffer file) {
        byte[] bytes = new byte[file.remaining()];
        file.duplicate().get(bytes);
        return bytes;
    }
}
