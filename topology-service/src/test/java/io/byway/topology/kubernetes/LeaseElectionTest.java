package io.byway.topology.kubernetes;

import static org.assertj.core.api.Assertions.assertThat;

import io.fabric8.kubernetes.api.model.coordination.v1.Lease;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.server.mock.KubernetesCrudDispatcher;
import io.fabric8.kubernetes.client.server.mock.KubernetesMockServer;
import io.fabric8.mockwebserver.Context;
import io.fabric8.mockwebserver.MockWebServer;
import io.fabric8.mockwebserver.http.MockResponse;
import io.fabric8.mockwebserver.http.RecordedRequest;
import java.net.InetAddress;
import java.time.Duration;
import java.util.HashMap;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Against Fabric8's mock API server. */
@Timeout(120)
class LeaseElectionTest {
    private static final Logger EACH_REQUEST = Logger.getLogger(MockWebServer.class.getName());

    private volatile boolean away;

    @Test
    void theLeaderReturnsAfterItsLeaseIsDeletedAndAfterTheApiServerWasAway() throws InterruptedException {
        EACH_REQUEST.setLevel(Level.WARNING);
        KubernetesCrudDispatcher api = new KubernetesCrudDispatcher() {
            @Override
            public MockResponse dispatch(RecordedRequest request) {
                return away ? new MockResponse().setResponseCode(503) : super.dispatch(request);
            }
        };
        KubernetesMockServer server =
                new KubernetesMockServer(new Context(), new MockWebServer(), new HashMap<>(), api, false);
        server.init(InetAddress.getLoopbackAddress(), 0);
        try (KubernetesClient client = server.createClient(builder -> builder.editOrNewConfig()
                        .withRequestRetryBackoffLimit(0)
                        .endConfig());
                LeaseElection election =
                        new LeaseElection(client, "byway", "pod", "127.0.0.1:1", Duration.ofSeconds(1), () -> true)) {
            election.start();
            until(election::leads);

            client.leases().withName("byway").delete();
            until(() -> client.leases().withName("byway").get() != null && election.leads());

            away = true;
            until(() -> !election.leads());
            away = false;
            until(election::leads);

            Lease lease = client.leases().withName("byway").get();
            assertThat(lease.getSpec().getHolderIdentity()).isEqualTo("pod@127.0.0.1:1");
        } finally {
            server.destroy();
        }
    }

    private static void until(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            Thread.sleep(20);
        }
    }
}
