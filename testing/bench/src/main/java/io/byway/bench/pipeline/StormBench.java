package io.byway.bench.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.byway.bench.Bench;
import io.byway.bench.Markdown;
import io.byway.engine.Scheme;
import io.byway.formats.ChangeJson;
import io.byway.formats.NetworkFiles;
import io.byway.harness.AllInOne;
import io.byway.harness.Api;
import io.byway.harness.Wait;
import io.byway.model.Change;
import io.byway.model.Network;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Changes at a fixed rate, one a request, sent on schedule however slowly they are answered. */
@Command(name = "storm", description = "A storm of changes on AS1239 with lfa and tilfa, through byway up.")
public final class StormBench implements Callable<Integer> {
    private static final String NAME = "as1239";
    private static final int CONNECTIONS = 400;
    private static final int IDLE_CHANGES = 30;

    @Option(names = "--rate", description = "Changes a second. Default: 1000.")
    private int rate = 1_000;

    @Option(names = "--seconds", description = "Default: 60.")
    private int seconds = 60;

    @Option(names = "--warm-up", description = "Seconds at half the rate beforehand, for the JIT. Default: 20.")
    private int warmUp = 20;

    private final AtomicInteger refused = new AtomicInteger();
    private final Queue<Double> acknowledgements = new ConcurrentLinkedQueue<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        System.setProperty("http.maxConnections", String.valueOf(CONNECTIONS));
        Network network = NetworkFiles.read(Bench.data(Runs.AS1239)).network();
        try (AllInOne byway = AllInOne.start(Runs.folder("storm"), List.of("-Xmx2g"))) {
            Api api = byway.api();
            api.report(NAME, api.load(NAME, network, List.of(Scheme.LFA, Scheme.TILFA)));
            send(api, network, System.nanoTime(), rate / 2, warmUp);
            long first = api.change(NAME, Runs.flap(network, 1)).revision();
            api.report(NAME, first);
            acknowledgements.clear();
            CompletableFuture<List<Double>> gaps = CompletableFuture.supplyAsync(
                    () -> gapsBetweenReports(api, first, first + (long) rate * seconds),
                    task -> new Thread(task).start());
            long start = System.nanoTime();
            long lastSent = send(api, network, start, rate, seconds);
            double took = (System.nanoTime() - start) / 1e9;
            api.report(NAME, first + acknowledgements.size());
            double last = (System.nanoTime() - lastSent) / 1e6;
            List<Double> between = refused.get() == 0 ? gaps.join() : List.of(Double.NaN);
            double idle = Runs.median(Runs.latencies(api, api, NAME, network, IDLE_CHANGES));
            Markdown table = new Markdown(
                    "Accepted",
                    "Refused",
                    "Seconds",
                    "Median reply, ms",
                    "Reports",
                    "Longest gap, ms",
                    "Last change to report, ms",
                    "Idle, ms",
                    "Last ÷ idle");
            table.row(
                    acknowledgements.size(),
                    refused,
                    took,
                    Runs.median(List.copyOf(acknowledgements)),
                    between.size(),
                    Runs.quantile(between, 1),
                    last,
                    idle,
                    last / idle);
        }
        return refused.get() == 0 ? 0 : 1;
    }

    /** Returns, once all are answered, when the last change was due. */
    private long send(Api api, Network network, long start, int perSecond, int forSeconds) throws InterruptedException {
        ExecutorService senders = Executors.newFixedThreadPool(CONNECTIONS);
        long due = start;
        for (int n = 0; n < perSecond * forSeconds; n++) {
            // The last is then a failure, which must be computed, and not a recovery.
            Change change = Runs.flap(network, n + 1);
            long dueNow = start + n * 1_000_000_000L / perSecond;
            TimeUnit.NANOSECONDS.sleep(dueNow - System.nanoTime());
            senders.execute(() -> {
                if (post(api, change)) {
                    acknowledgements.add((System.nanoTime() - dueNow) / 1e6);
                } else {
                    refused.incrementAndGet();
                }
            });
            due = dueNow;
        }
        senders.shutdown();
        senders.awaitTermination(Wait.PATIENCE.toSeconds(), TimeUnit.SECONDS);
        return due;
    }

    /** With the JDK's older client, which takes far less of the cores that it shares with the services. */
    private static boolean post(Api api, Change change) {
        try {
            URL url = URI.create(api.url() + "/api/v1/networks/" + NAME + "/changes")
                    .toURL();
            HttpURLConnection request = (HttpURLConnection) url.openConnection();
            request.setDoOutput(true);
            request.setRequestProperty("Content-Type", "application/json");
            request.getOutputStream()
                    .write(ChangeJson.writeChanges(List.of(change)).getBytes(UTF_8));
            try (InputStream reply = request.getInputStream()) {
                return reply.readAllBytes().length > 0;
            }
        } catch (IOException notAccepted) {
            return false;
        }
    }

    private static List<Double> gapsBetweenReports(Api api, long first, long last) {
        List<Double> gaps = new ArrayList<>();
        AtomicLong shown = new AtomicLong(first);
        while (shown.get() < last) {
            gaps.add(Runs.millis(() ->
                    shown.set(api.report(NAME, shown.get() + 1).path("revision").asLong())));
        }
        return gaps;
    }
}
