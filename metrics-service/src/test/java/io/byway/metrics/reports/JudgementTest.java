package io.byway.metrics.reports;

import static org.assertj.core.api.Assertions.assertThat;

import io.byway.engine.Analysis;
import io.byway.engine.EngineVersion;
import io.byway.engine.Findings;
import io.byway.engine.Partial;
import io.byway.engine.Plan;
import io.byway.engine.Protect;
import io.byway.engine.Scheme;
import io.byway.engine.Shard;
import io.byway.engine.Table;
import io.byway.formats.NetworkFiles;
import io.byway.messages.Dispatch;
import io.byway.messages.Job;
import io.byway.messages.JobInput;
import io.byway.messages.NetworkSize;
import io.byway.messages.ShardResult;
import io.byway.messages.Snapshots;
import io.byway.model.Network;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The example dump, whose report is toward routers. */
class JudgementTest {
    private static final Network DUMP =
            NetworkFiles.read(Path.of("../examples/isis.txt")).network();
    private static final Table LFA = new Table(Scheme.LFA, Protect.LINK);

    @Test
    void aNetworkWithPrefixesIsJudgedByThem() {
        Judgement judgement = computed(EngineVersion.current()).judgement();

        assertThat(judgement.table())
                .as("the only one that the settings compute")
                .isEqualTo(LFA);
        assertThat(judgement.usual()).isEqualTo(Findings.of(DUMP, LFA, 1, 1));
        assertThat(judgement.usual().findings())
                .anyMatch(finding -> !finding.prefixes().isEmpty());
    }

    @Test
    void anOlderEnginesReportHasNoVerdict() {
        ComputedRevision old = computed(1);
        old.judgement().usual();

        assertThat(old.outdated()).isTrue();
        assertThat(old.judgement().await(Duration.ZERO)).isEmpty();
    }

    private static ComputedRevision computed(int engine) {
        Plan plan = Plan.of(DUMP, LFA);
        Dispatch dispatch = new Dispatch("core", 1, 0, 0, NetworkSize.of(DUMP, 0), plan, 1, 0, engine);
        Partial partial = new Analysis(DUMP, plan, 1).run(Shard.WHOLE, null);
        return new ComputedRevision(
                new JobInput(dispatch, Snapshots.ofTopology("core", 1, DUMP), null),
                List.of(ShardResult.toDocument(new Job("core", 1, 0), engine, 0, partial, Map.of())),
                List.of());
    }
}
