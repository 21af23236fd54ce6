package io.byway.messages;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.byway.engine.Plan;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The results of an earlier revision that are still stored, and what they were computed from. A network that returns to
 * that state, as when a link comes back, needs no job.
 *
 * @param content a digest of all that results depend on
 * @param tables the part of them that holds under any traffic
 */
public record KnownResults(
        String content, long revision, @Nullable Tables tables) {
    /**
     * The results of a revision that was computed in full. A later one that differs only in its traffic builds on them.
     *
     * @param content a digest of all that they depend on, but for the traffic
     */
    public record Tables(String content, long revision, int shards) {
        public static String content(String topologyDigest, Plan plan, int engine) {
            return KnownResults.content(topologyDigest, "", plan, 0, engine);
        }
    }

    /** The digests are those of the stored topology and matrix; the matrix's is empty where there is none. */
    public static String content(String topologyDigest, String demandsDigest, Plan plan, int shards, int engine) {
        ObjectNode all = Wire.toTree(plan);
        // A set's order differs between processes.
        all.put("figures", new TreeSet<>(plan.figures()).toString());
        all.put("topology", topologyDigest)
                .put("demands", demandsDigest)
                .put("shards", shards)
                .put("engine", engine);
        return Document.digest(all.toString().getBytes(UTF_8));
    }

    Stream<Long> revisions() {
        return tables == null ? Stream.of(revision) : Stream.of(revision, tables.revision());
    }
}
