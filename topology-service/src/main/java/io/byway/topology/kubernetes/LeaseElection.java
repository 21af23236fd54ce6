package io.byway.topology.kubernetes;

import io.byway.service.Loop;
import io.byway.topology.write.Leadership;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.extended.leaderelection.LeaderCallbacks;
import io.fabric8.kubernetes.client.extended.leaderelection.LeaderElectionConfigBuilder;
import io.fabric8.kubernetes.client.extended.leaderelection.resourcelock.LeaderElectionRecord;
import io.fabric8.kubernetes.client.extended.leaderelection.resourcelock.LeaseLock;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Leads while it holds a Lease. The holder is {@code pod@address:port}, which tells the others where to send writes.
 *
 * <p>Fabric8 judges expiry by comparing the holder's clock with its own, and a frozen holder does not notice its loss. Two
 * replicas may therefore both believe that they lead for a moment; Kafka's fencing is what keeps that safe.
 */
final class LeaseElection implements Leadership, AutoCloseable {
    private static final Logger LOG = Logger.getLogger(LeaseElection.class);

    private final KubernetesClient client;
    private final String lease;
    private final String identity;
    private final Duration duration;
    private final BooleanSupplier fit;
    private final Loop loop = new Loop("election", this::stand).vital();
    private volatile boolean leading;
    private volatile @Nullable String holder;

    /** The replica stands only once it is {@code fit}, so that writes never wait for it to read the log. */
    LeaseElection(
            KubernetesClient client, String lease, String pod, String address, Duration duration, BooleanSupplier fit) {
        this.client = client;
        this.lease = lease;
        this.identity = pod + "@" + address;
        this.duration = duration;
        this.fit = fit;
    }

    void start() {
        loop.start();
    }

    @Override
    public boolean leads() {
        return leading;
    }

    @Override
    public Optional<URI> leader() {
        return Optional.ofNullable(holder)
                .filter(name -> !name.equals(identity) && name.matches("[^@]+@[\\w.:\\[\\]]+"))
                .map(name -> URI.create("http://" + name.substring(name.indexOf('@') + 1)));
    }

    /** Gives up the Lease, so that the next leader need not wait for it to expire. */
    @Override
    public void close() {
        loop.close();
    }

    /**
     * Waits for the Lease and holds it until it is lost. An elector can be used only once. After some faults it stops
     * without ever saying so, which shows only in that it no longer reads the Lease.
     */
    private void stand() throws InterruptedException, ExecutionException, TimeoutException {
        Duration retry = duration.dividedBy(15);
        if (!fit.getAsBoolean()) {
            Thread.sleep(retry.toMillis());
            return;
        }
        WatchedLock lock = new WatchedLock();
        CompletableFuture<?> election = client.leaderElector()
                .withConfig(new LeaderElectionConfigBuilder()
                        .withName(lease)
                        .withLock(lock)
                        .withLeaseDuration(duration)
                        .withRenewDeadline(duration.multipliedBy(2).dividedBy(3))
                        .withRetryPeriod(retry)
                        .withReleaseOnCancel(true)
                        .withLeaderCallbacks(
                                new LeaderCallbacks(() -> leading = true, () -> leading = false, this::observe))
                        .build())
                .build()
                .start();
        try {
            while (!election.isDone()) {
                if (System.nanoTime() - lock.lastRead > duration.toNanos()) {
                    throw new TimeoutException("the election has stalled");
                }
                loop.beat();
                Thread.sleep(retry.toMillis());
            }
            election.get();
        } finally {
            election.cancel(true);
            leading = false;
        }
    }

    private final class WatchedLock extends LeaseLock {
        private volatile long lastRead = System.nanoTime();

        WatchedLock() {
            super(client.getNamespace(), lease, identity);
        }

        @Override
        public synchronized @Nullable LeaderElectionRecord get(KubernetesClient api) {
            lastRead = System.nanoTime();
            return super.get(api);
        }
    }

    private void observe(@Nullable String newHolder) {
        holder = newHolder;
        LOG.infof("The Lease %s is held by %s", lease, newHolder == null ? "nobody" : newHolder);
    }
}
