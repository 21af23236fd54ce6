package io.byway.topology.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.byway.broker.EmbeddedBroker;
import io.byway.formats.ChangeJson;
import io.byway.messages.TopicNames;
import io.byway.model.BadInputException;
import io.byway.model.Change;
import io.byway.model.Network;
import io.byway.model.Router;
import io.byway.service.kafka.KafkaAdmin;
import io.byway.service.kafka.KafkaLink;
import io.byway.testkit.Beans;
import io.byway.testkit.TestNetworks;
import io.byway.topology.store.Catalog;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** One writer, and a second replica that only reads, on a real broker. */
@Timeout(120)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class WriterTest {
    private static final Network PAIR = TestNetworks.parse("A-B 1");

    private static EmbeddedBroker broker;
    private static Beans leader;
    private static Beans replica;
    private static Writer writer;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException, InterruptedException {
        Logger.getLogger("").setLevel(Level.SEVERE);
        int port = EmbeddedBroker.freePort();
        broker = EmbeddedBroker.start(folder, port);
        leader = TestService.beans(port);
        replica = TestService.beans(port);
        writer = leader.get(Writer.class);
        replica.get(Catalog.class);
        leader.start();
        replica.start();
        until(writer::writing);
    }

    @AfterAll
    static void stop() {
        leader.close();
        replica.close();
        broker.close();
    }

    @Test
    @Order(1)
    void aBadEditFailsAloneAndTheOthersOfItsTransactionAreStored() throws InterruptedException {
        CountDownLatch allQueued = new CountDownLatch(1);
        CompletableFuture<Long> first = writer.submit(batch -> {
            await(allQueued);
            return batch.replace("mixed", PAIR, "test");
        });
        CompletableFuture<Long> bad = down("mixed", "nobody");
        CompletableFuture<Long> good = down("mixed", "A");
        allQueued.countDown();

        assertThat(List.of(first.join(), good.join())).containsExactly(1L, 2L);
        assertThatThrownBy(bad::join).hasCauseInstanceOf(BadInputException.class);
        assertThat(stored().find("mixed").orElseThrow().topology().routers())
                .extracting(Router::up)
                .containsExactly(false, true);
    }

    @Test
    @Order(2)
    void anEditWhoseTransactionFailsIsNeitherAcknowledgedNorSeenAndTheNextTermGoesOn() throws InterruptedException {
        CompletableFuture<Long> doomed = writer.submit(batch -> {
            batch.send(new ProducerRecord<>(TopicNames.DEAD_LETTERS, new byte[2 << 20]));
            return batch.replace("doomed", PAIR, "test");
        });

        assertThatThrownBy(doomed::join).hasMessageContaining("did not confirm");
        assertThat(writer.submit(batch -> batch.revision("doomed")).join()).isEmpty();
        assertThat(stored().find("doomed")).isEmpty();
    }

    @Test
    @Order(3)
    void anUnsafeTopicRefusesWritesByName() throws Exception {
        leader.get(KafkaAdmin.class)
                .client()
                .createPartitions(Map.of(TopicNames.SOURCES, NewPartitions.increaseTo(2)))
                .all()
                .get();
        until(() -> leader.get(KafkaLink.class).refusal().isPresent());

        assertThatThrownBy(down("mixed", "B")::join)
                .hasMessageContaining("byway.sources has 2 partitions")
                .hasMessageContaining("nothing was changed");
    }

    private static CompletableFuture<Long> down(String network, String router) {
        return writer.submit(batch ->
                batch.change(network, List.of(new ChangeJson.Entry(null, new Change.RouterDown(router))), "test"));
    }

    private static Catalog stored() throws InterruptedException {
        Catalog catalog = replica.get(Catalog.class);
        assertThat(catalog.follower().sync(Duration.ofMinutes(1))).isTrue();
        return catalog;
    }

    private static void await(CountDownLatch latch) {
        try {
            latch.await();
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    private static void until(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            Thread.sleep(20);
        }
    }
}
