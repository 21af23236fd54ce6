package io.byway.optimizer;

import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.optimizer.StudyResult.Ending;
import io.byway.optimizer.StudyResult.Figures;
import io.byway.optimizer.incremental.Graph;
import io.byway.optimizer.links.NewLinks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A search for new links, from the request to the audited result. */
final class LinkStudy implements RunningStudy {
    private record Running(NewLinks search, Figures before) {}

    private final Network network;
    private final StudyRequest request;
    private final int wanted;
    private final long started = System.nanoTime();
    private volatile @Nullable Running running;
    private volatile boolean cancelled;

    LinkStudy(Network network, StudyRequest request) {
        this.network = network;
        this.request = request;
        wanted = Objects.requireNonNull(request.links());
    }

    @Override
    public StudyResult run() {
        EngineFigures engine = new EngineFigures(network, request);
        Graph graph = new Graph(network);
        NewLinks search = new NewLinks(graph, request.nodeProtection(), request.parallel(), this::stopped);
        running = new Running(search, engine.before);
        List<Edit> edits = edits(graph, search, search.choose(wanted));
        boolean cutShort = stopped();
        Figures after = engine.after(edits);
        Ending ending = cancelled ? Ending.CANCELLED : Ending.FINISHED;
        if (after.protectedPairs() == after.pairs() || (wanted == 1 && !cutShort)) {
            ending = Ending.OPTIMAL;
        }
        return new StudyResult(
                StudyResult.VERSION,
                request.goal(),
                request.protect(),
                null,
                ending,
                true,
                engine.before,
                after,
                null,
                edits,
                engine.steps(edits),
                search.evaluations(),
                notes(graph, edits, engine.before, after, cutShort));
    }

    @Override
    public void cancel() {
        cancelled = true;
    }

    @Override
    public @Nullable Progress check() {
        Running now = running;
        if (now == null) {
            return null;
        }
        Figures before = now.before();
        double coverage = (double) now.search().bestProtected() / Math.max(1, before.pairs());
        return new Progress(
                (double) now.search().mostChosen() / wanted,
                seconds(),
                now.search().evaluations(),
                Math.max(before.coverage(), coverage),
                null,
                true);
    }

    /** This search ends by itself, so only a limit that was asked for applies. */
    private boolean stopped() {
        Double limit = request.seconds();
        return cancelled || (limit != null && seconds() > limit);
    }

    private double seconds() {
        return (System.nanoTime() - started) / 1e9;
    }

    private List<Edit> edits(Graph graph, NewLinks search, List<NewLinks.Ends> chosen) {
        Set<String> taken = new HashSet<>();
        network.links().forEach(link -> taken.add(link.id()));
        network.lans().forEach(lan -> taken.add(lan.id()));
        List<Edit> edits = new ArrayList<>();
        for (NewLinks.Ends ends : chosen) {
            String a = graph.routerIds.get(ends.a());
            String b = graph.routerIds.get(ends.b());
            Link link = Link.of(Link.freeId(a, b, taken::contains), a, b, search.metric(ends), search.metric(ends));
            taken.add(link.id());
            double fastestA = fastestPort(graph, ends.a());
            double fastestB = fastestPort(graph, ends.b());
            boolean known = Double.isFinite(fastestA) && Double.isFinite(fastestB);
            edits.add(Edit.add(known ? link.withCapacity(Math.min(fastestA, fastestB)) : link));
        }
        return edits;
    }

    private static double fastestPort(Graph graph, int router) {
        return Arrays.stream(graph.arcsFrom[router])
                .mapToDouble(arc -> graph.capacity[arc])
                .max()
                .orElseThrow();
    }

    private List<String> notes(Graph graph, List<Edit> edits, Figures before, Figures after, boolean cutShort) {
        List<String> notes = new ArrayList<>(EngineFigures.incompleteWarnings(network));
        if (cutShort && !cancelled) {
            notes.add("The time limit ended the search.");
        } else if (!cutShort && edits.size() < wanted) {
            String parallel = request.parallel() ? "" : " between routers that are not neighbours yet";
            notes.add(
                    after.protectedPairs() == after.pairs()
                            ? "Every pair is protected, so no further link is needed."
                            : "No further link" + parallel + " protects another pair.");
        }
        if (edits.stream().anyMatch(edit -> edit.capacity() != null)) {
            notes.add("Each new link is taken to be as fast as the fastest link at its slower end.");
        }
        if (graph.largestMetric <= Graph.LARGEST_OSPF_METRIC) {
            edits.stream()
                    .filter(edit -> edit.metric() > Graph.LARGEST_OSPF_METRIC)
                    .forEach(edit -> notes.add(
                            edit.link() + " needs metric " + edit.metric() + ", which is beyond OSPF's range."));
        }
        EngineFigures.overloadWarning(before, after).ifPresent(notes::add);
        return notes;
    }
}
