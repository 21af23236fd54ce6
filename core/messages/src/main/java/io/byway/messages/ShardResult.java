package io.byway.messages;

import static java.util.Objects.requireNonNull;

import io.byway.engine.Partial;
import io.byway.engine.Table;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What one job produced: its tallies, and each table for its routers. The tables are deflated one by one and stay so
 * until they are asked for, so that reading one router's repairs inflates a small part of a large result.
 */
public final class ShardResult {
    /** In the key, so that two engines' results of one job are two documents. */
    private static final String ENGINE_MARK = "-engine";

    private final Head head;
    private final Map<Table, ByteBuffer> sections;

    private record Head(int engine, long computedAt, Partial partial, List<String> routers, List<Section> sections) {
        Head {
            engine = Wire.engineOrFirst(engine);
        }
    }

    private record Section(Table table, int bytes) {}

    private ShardResult(Head head, Map<Table, ByteBuffer> sections) {
        this.head = head;
        this.sections = sections;
    }

    /** The length of the head, the head as deflated JSON, and then the sections that it lists. */
    public static Document toDocument(
            Job job, int engine, long computedAt, Partial partial, Map<Table, Map<String, byte[]>> tables) {
        List<Table> order = tables.keySet().stream()
                .sorted(Comparator.comparing(Table::scheme).thenComparing(Table::protect))
                .toList();
        List<byte[]> deflated = order.parallelStream()
                .map(table -> deflate(requireNonNull(tables.get(table))))
                .toList();
        List<Section> sections = IntStream.range(0, order.size())
                .mapToObj(i -> new Section(order.get(i), deflated.get(i).length))
                .toList();
        List<String> routers = tables.values().stream()
                .flatMap(table -> table.keySet().stream())
                .distinct()
                .sorted()
                .toList();
        byte[] head = Wire.deflate(
                RecordFormat.RESULT,
                out -> Wire.JSON.writeValue(
                        (OutputStream) out, new Head(engine, computedAt, partial, routers, sections)));
        ByteBuffer whole = ByteBuffer.allocate(Integer.BYTES
                + head.length
                + sections.stream().mapToInt(Section::bytes).sum());
        whole.putInt(head.length).put(head);
        deflated.forEach(whole::put);
        return new Document(
                new DocumentKey(
                        job.network(),
                        DocumentKey.Kind.RESULT,
                        job.revision(),
                        job.shard() + (engine == 1 ? "" : ENGINE_MARK + engine)),
                whole.array());
    }

    /** The results of the newest engine that has run all of a revision's jobs, without decoding any. */
    public static Optional<List<Document>> ofOneEngine(List<Document> results, int shards) {
        Map<Integer, List<Document>> byEngine = results.stream()
                .collect(Collectors.groupingBy(result -> engine(result.key()), TreeMap::new, Collectors.toList()));
        return byEngine.values().stream()
                .filter(found -> found.size() == shards)
                .reduce((older, newer) -> newer);
    }

    /** The version of the engine that made the result with this key. */
    public static int engine(DocumentKey key) {
        int mark = key.part().indexOf(ENGINE_MARK);
        return mark < 0 ? 1 : Integer.parseInt(key.part().substring(mark + ENGINE_MARK.length()));
    }

    public static ShardResult from(Document document) {
        byte[] bytes = document.bytes();
        int offset = Integer.BYTES + ByteBuffer.wrap(bytes).getInt();
        Head head = Wire.inflate(
                RecordFormat.RESULT,
                ByteBuffer.wrap(bytes, Integer.BYTES, offset - Integer.BYTES),
                (in, version) -> Wire.JSON.readValue((InputStream) in, Head.class));
        Map<Table, ByteBuffer> sections = new HashMap<>();
        for (Section section : head.sections()) {
            sections.put(section.table(), ByteBuffer.wrap(bytes, offset, section.bytes()));
            offset += section.bytes();
        }
        return new ShardResult(head, sections);
    }

    /** The version of the engine that made it. Results of different engines must never be put together. */
    public int engine() {
        return head.engine();
    }

    /** In milliseconds since the epoch. */
    public long computedAt() {
        return head.computedAt();
    }

    public Partial partial() {
        return head.partial();
    }

    public List<String> routers() {
        return head.routers();
    }

    public boolean has(Table table) {
        return sections.containsKey(table);
    }

    /** Each of this shard's routers' part of the table, as the engine encoded it. */
    public Map<String, byte[]> table(Table table) {
        ByteBuffer section = sections.get(table);
        return section == null
                ? Map.of()
                : Wire.inflate(RecordFormat.RESULT_TABLE, section, (in, version) -> inflate(in));
    }

    private static byte[] deflate(Map<String, byte[]> table) {
        return Wire.deflate(RecordFormat.RESULT_TABLE, out -> {
            out.writeInt(table.size());
            for (Map.Entry<String, byte[]> router : new TreeMap<>(table).entrySet()) {
                out.writeUTF(router.getKey());
                out.writeInt(router.getValue().length);
                out.write(router.getValue());
            }
        });
    }

    private static Map<String, byte[]> inflate(DataInputStream in) throws IOException {
        Map<String, byte[]> table = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            table.put(in.readUTF(), in.readNBytes(in.readInt()));
        }
        return table;
    }
}
