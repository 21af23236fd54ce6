package io.byway.optimizer;

import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.optimizer.StudyResult.Ending;
import io.byway.optimizer.StudyResult.Figures;
import io.byway.optimizer.incremental.Graph;
import io.byway.optimizer.incremental.MetricRange;
import io.byway.optimizer.links.NewLinks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A search for new links, from the request to the result that the engine has measured. */
final class LinkStudy implements RunningStudy {
    /** Each costs a few analyses, and on a full network nearly every candidate may be refused. */
    private static final int MOST_REFUSALS = 200;

    private record Running(NewLinks search, Figures before) {}

    private final Network network;
    private final StudyRequest request;
    private final Deadline deadline;
    private final int wanted;
    private volatile @Nullable Running running;
    private volatile boolean cancelled;
    private int refusals;

    LinkStudy(Network network, StudyRequest request, Deadline deadline) {
        this.network = network;
        this.request = request;
        this.deadline = deadline;
        wanted = Objects.requireNonNull(request.links());
    }

    @Override
    public StudyResult run() {
        EngineFigures engine = new EngineFigures(network, request);
        Figures before = engine.before.figures();
        Graph graph = new Graph(network);
        // This search ends by itself, so only a limit that was asked for applies.
        double measuring = Math.min(deadline.left() / 2, engine.secondsPerState * (2 + wanted));
        BooleanSupplier outOfTime = () -> request.seconds() != null && deadline.tooLateFor(measuring);
        BooleanSupplier stopped = () -> cancelled || outOfTime.getAsBoolean();
        int largestMetric = MetricRange.of(network).orElse(MetricRange.WIDE).largest;
        NewLinks search = new NewLinks(graph, request.nodeProtection(), request.parallel(), largestMetric, stopped);
        running = new Running(search, before);
        List<Edit> edits = choose(graph, search, engine, stopped);
        boolean cutShort = stopped.getAsBoolean();
        EngineFigures.State after = engine.after(edits);
        Ending ending = cancelled ? Ending.CANCELLED : Ending.FINISHED;
        if (after.figures().protectedPairs() == before.pairs()
                || (wanted == 1 && !cutShort && refusals < MOST_REFUSALS)) {
            ending = Ending.OPTIMAL;
        }
        return new StudyResult(
                StudyResult.VERSION,
                request.goal(),
                request.protect(),
                null,
                ending,
                true,
                before,
                after.figures(),
                null,
                edits,
                engine.steps(edits, after, () -> request.seconds() != null && deadline.tooLateFor(0)),
                search.evaluations(),
                notes(graph, edits, engine, after.figures(), cutShort),
                StudyWording.headline(request, engine, after.figures(), edits.size()),
                null,
                List.of(),
                engine.compare(after));
    }

    /** A new link carries nothing until something fails, but then it draws repairs and rerouted traffic. */
    private List<Edit> choose(Graph graph, NewLinks search, EngineFigures engine, BooleanSupplier stopped) {
        List<NewLinks.Ends> chosen = search.choose(wanted);
        while (true) {
            List<Edit> edits = edits(graph, search, chosen);
            int harmless = request.allowOverload() || Double.isInfinite(engine.harmlessPeak())
                    ? edits.size()
                    : harmlessPrefix(edits, engine);
            if (harmless == edits.size()) {
                return edits;
            }
            if (++refusals == MOST_REFUSALS || stopped.getAsBoolean()) {
                return edits.subList(0, harmless);
            }
            chosen = search.chooseWithout(chosen.get(harmless), wanted);
        }
    }

    /** How many of the first links do no harm together, where one more does. Takes a logarithm of analyses. */
    private static int harmlessPrefix(List<Edit> edits, EngineFigures engine) {
        if (edits.isEmpty() || !engine.harms(engine.peakAfter(edits))) {
            return edits.size();
        }
        int harmless = 0;
        int harmful = edits.size();
        while (harmful - harmless > 1) {
            int middle = (harmless + harmful) / 2;
            if (engine.harms(engine.peakAfter(edits.subList(0, middle)))) {
                harmful = middle;
            } else {
                harmless = middle;
            }
        }
        return harmless;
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
                deadline.spent(),
                now.search().evaluations(),
                Math.max(before.coverage(), coverage),
                null,
                true);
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

    private List<String> notes(Graph graph, List<Edit> edits, EngineFigures engine, Figures after, boolean cutShort) {
        List<String> notes = new ArrayList<>(StudyWording.caveats(network));
        if (cutShort && !cancelled) {
            notes.add("The time limit ended the search.");
        } else if (!cutShort && refusals == 0 && edits.size() < wanted) {
            String parallel = request.parallel() ? "" : " between routers that are not neighbours yet";
            String range = MetricRange.of(network)
                    .filter(known -> known != MetricRange.WIDE)
                    .map(known -> "; " + known)
                    .orElse("");
            notes.add(
                    after.protectedPairs() == after.pairs()
                            ? "Every pair is protected, so no further link is needed."
                            : "No further link" + parallel + " protects another pair" + range + ".");
        }
        if (refusals > 0) {
            notes.add(
                    StudyWording.refusedForOverload(refusals == 1 ? "One link was" : refusals + " links were", engine));
        }
        if (edits.stream().anyMatch(edit -> edit.capacity() != null)) {
            notes.add("Each new link is taken to be as fast as the fastest link at its slower end.");
        }
        if (graph.metricCeiling == MetricRange.OSPF.largest) {
            edits.stream()
                    .filter(edit -> edit.metric() > MetricRange.OSPF.largest)
                    .forEach(edit -> notes.add(
                            edit.link() + " needs metric " + edit.metric() + ", which is beyond OSPF's range."));
        }
        StudyWording.overloadWarning(engine, after).ifPresent(notes::add);
        return notes;
    }
}
