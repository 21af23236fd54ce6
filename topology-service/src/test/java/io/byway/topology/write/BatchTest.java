package io.byway.topology.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.byway.formats.ChangeJson;
import io.byway.formats.inventory.Inventory;
import io.byway.messages.LogEntry;
import io.byway.model.BadInputException;
import io.byway.model.Change;
import io.byway.model.Demand;
import io.byway.model.Estimate;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Router;
import io.byway.testkit.TestNetworks;
import io.byway.topology.store.NetworkState;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The rules of the edits, on a triangle with demands from A to B and to C. */
class BatchTest {
    private static final Network TRIANGLE = TestNetworks.parse("A-B 1, B-C 1, C-A 1")
            .withDemands(List.of(new Demand("A", "B", 1), new Demand("A", "C", 2)));

    private final InMemoryLog log = new InMemoryLog();

    @BeforeEach
    void load() {
        assertThat(replace()).isEqualTo(1);
    }

    @Test
    void theSameAgainIsNoNewRevision() {
        assertThat(replace()).isEqualTo(1);
        log.commit(batch -> batch.setDemands("core", TRIANGLE.demands(), "test"));
        log.commit(batch -> batch.setSettings("core", core().head().settings(), "test"));

        assertThat(change()).isEqualTo(1);
    }

    @Test
    void anInventoryOutlivesReplacementsReachesLaterLinksAndGoesWithoutTrace() {
        Inventory inventory =
                Inventory.read("in", "router,neighbour,capacity\nA,B,1G\nA,D,2G".getBytes(UTF_8), note -> {});
        log.commit(batch -> batch.setInventory("core", inventory, "test"));
        log.commit(batch -> batch.replace("core", TestNetworks.parse("A-B 2, B-D 2"), "test"));
        change(new ChangeJson.Entry(null, new Change.LinkAdd(Link.of("new", "D", "A", 1, 1), true)));

        assertThat(core().network().links()).extracting(Link::capacity).containsExactly(1e9, null, 2e9);

        log.commit(batch -> batch.setInventory("core", Inventory.EMPTY, "test"));

        assertThat(core().network().links()).extracting(Link::capacity).containsOnlyNulls();
    }

    @Test
    void anEstimateIsMarkedForAsLongAsItsDemandsStay() {
        Estimate estimate = new Estimate(6, 6, 0.01, List.of(), null);
        log.commit(batch -> batch.setTraffic("core", TRIANGLE.demands(), estimate, "test"));

        assertThat(core().replacedBy(TestNetworks.parse("A-B 2, B-C 2"), new ArrayList<>())
                        .caveats()
                        .estimate())
                .isEqualTo(estimate);

        log.commit(batch -> batch.setDemands("core", TRIANGLE.demands(), "test"));

        assertThat(core().network()).isEqualTo(TRIANGLE);
    }

    @Test
    void changesApplyAllOrNone() {
        assertThatThrownBy(() -> change(down("1", "A"), down("2", "nobody"))).isInstanceOf(BadInputException.class);

        assertThat(core().network()).isEqualTo(TRIANGLE);
        assertThat(change(down("1", "B"))).as("the ids were not used up").isEqualTo(2);
    }

    @Test
    void aRetryGetsItsFirstRevisionAndUndoesNothing() {
        change(down("1", "A"));
        change(new ChangeJson.Entry("2", new Change.RouterUp("A")));

        assertThat(change(down("1", "A"))).isEqualTo(2);
        assertThat(core().topology().routers()).allMatch(Router::up);
    }

    @Test
    void aRetryInTheSameTransactionIsKnownToo() {
        List<Long> revisions = log.commit(batch -> List.of(
                batch.change("core", List.of(down("1", "A")), "test"),
                batch.change("core", List.of(down("1", "A")), "test")));

        assertThat(revisions).containsExactly(2L, 2L);
    }

    @Test
    void anIdThatComesBackWithAnotherChangeIsRefused() {
        change(down("1", "A"));

        assertThatThrownBy(() -> change(down("1", "B"))).hasMessageContaining("a different change, in revision 2");
        assertThatThrownBy(() -> change(down("2", "B"), down("2", "C"))).hasMessageContaining("two different changes");
        assertThat(core().revision()).isEqualTo(2);
    }

    @Test
    void aRemovedRouterTakesItsDemands() {
        change(new ChangeJson.Entry(null, new Change.RouterRemove("B")));

        assertThat(core().demands()).containsExactly(new Demand("A", "C", 2));
    }

    @Test
    void aDeletedNameForgetsItsIdsButNotItsRevisions() {
        change(down("1", "A"));
        log.commit(batch -> batch.delete("core", "test"));
        assertThat(log.commit(batch -> batch.revision("core")).isEmpty()).isTrue();

        assertThat(replace()).isEqualTo(4);
        assertThat(change(down("1", "A"))).isEqualTo(5);
        assertThat(log.catalog().history("core", 10))
                .extracting(LogEntry::revision)
                .containsExactly(5L, 4L);
    }

    @Test
    void forksLeaveTheOriginalAloneAndTheOldestGivesWay() {
        for (int hours = 1; hours <= 3; hours++) {
            Forks forks = new Forks(2, Duration.ofHours(hours));
            String name = "fork" + hours;
            log.commit(batch -> forks.create(batch, "core", name, List.of(down(null, "A")), "test"));
        }

        assertThat(log.commit(Batch::heads)).extracting(LogEntry::network).containsExactly("core", "fork2", "fork3");
        assertThat(core().network()).isEqualTo(TRIANGLE);
        assertThat(log.catalog().find("fork3").orElseThrow().network())
                .isEqualTo(TRIANGLE.apply(List.of(new Change.RouterDown("A"))));
    }

    private long replace() {
        return log.commit(batch -> batch.replace("core", TRIANGLE, "test"));
    }

    private long change(ChangeJson.Entry... changes) {
        return log.commit(batch -> batch.change("core", List.of(changes), "test"));
    }

    private NetworkState core() {
        return log.catalog().find("core").orElseThrow();
    }

    private static ChangeJson.Entry down(String id, String router) {
        return new ChangeJson.Entry(id, new Change.RouterDown(router));
    }
}
