package io.byway.engine.findings;

import static java.util.Objects.requireNonNull;

import io.byway.engine.Finding;
import io.byway.engine.Finding.Status;
import io.byway.engine.Findings;
import io.byway.engine.LinkPeak;
import io.byway.engine.Utilisation;
import io.byway.model.Advertisement;
import io.byway.model.Demand;
import io.byway.model.Network;
import io.byway.model.Prefix;
import io.byway.model.Router;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Gives each finding its status against a baseline's.
 *
 * <p>Invariant: losing part of the network never earns credit. A finding that may have gone or shrunk only because
 * routers or links were cut off or taken out is neither {@code resolved} nor {@code better}.
 */
public final class Comparison {
    /** A utilisation has moved once it differs by a tenth of a percentage point. */
    private static final double NOTICEABLE = 0.001;

    private final Network before;
    private final Network after;
    private final Findings was;
    private final Findings is;
    private final NetworkMatching matching;

    /** Every single point of failure of the baseline by its key, those that shared another's finding included. */
    private final Map<String, Finding> earlierCuts = new HashMap<>();

    private final Connectivity later;
    private final Elements laterElements;
    private final UnprotectedFindings laterGaps;

    /** The routers that the baseline reached, and that are now cut off, down or gone. */
    private final Set<String> lost;

    /** Those that both reach. */
    private final Set<String> kept;

    /** The most destinations, as routers or as prefixes, that a router can have lost. Areas may take any number. */
    private final int lostDestinations;

    private final double lostTraffic;

    public Comparison(Network before, Findings was, Network after, Findings is) {
        this.before = before;
        this.after = after;
        this.was = was;
        this.is = is;
        matching = new NetworkMatching(before, after);
        Connectivity earlier = new Connectivity(before);
        Elements earlierElements = new Elements(before);
        for (Cut cut : earlier.cuts()) {
            Finding finding = matching.translated(CutFindings.singlePoint(cut, earlierElements));
            earlierCuts.put(finding.key(), finding);
        }
        later = new Connectivity(after);
        laterElements = new Elements(after);
        laterGaps = new UnprotectedFindings(laterElements, later, later.cuts(), is.table());
        lost = earlier.reachable().stream().map(matching::router).collect(Collectors.toCollection(TreeSet::new));
        kept = new HashSet<>(lost);
        kept.retainAll(later.reachable());
        lost.removeAll(kept);
        Set<Prefix> lostPrefixes = livePrefixes(before, earlier);
        lostPrefixes.removeAll(livePrefixes(after, later));
        lostDestinations =
                areasLoseMore(outage(was), outage(is)) ? Integer.MAX_VALUE : Math.max(lost.size(), lostPrefixes.size());
        lostTraffic = before.demands().stream()
                .filter(demand ->
                        lost.contains(matching.router(demand.from())) || lost.contains(matching.router(demand.to())))
                .mapToDouble(Demand::rate)
                .sum();
    }

    /** Those of the routers that can be reached, but for the subnets of links and LANs that are down. */
    private static Set<Prefix> livePrefixes(Network network, Connectivity connectivity) {
        Set<String> reachable = connectivity.reachable();
        Set<Prefix> live = network.igp().advertisements().stream()
                .filter(advertisement -> reachable.contains(advertisement.router()))
                .map(Advertisement::prefix)
                .collect(Collectors.toCollection(HashSet::new));
        network.links().stream()
                .filter(link -> !link.up() || !reachable.contains(link.a()) || !reachable.contains(link.b()))
                .forEach(link -> link.subnets().forEach(live::remove));
        network.lans().stream()
                .filter(lan -> !lan.up())
                .forEach(lan -> lan.subnets().forEach(live::remove));
        return live;
    }

    public List<String> changes() {
        return Differences.between(before, after, matching);
    }

    public List<Finding> findings() {
        Map<String, Finding> unmatched = new LinkedHashMap<>();
        was.findings().stream().map(matching::translated).forEach(old -> unmatched.put(old.key(), old));
        List<Finding> compared = new ArrayList<>();
        for (Finding finding : is.findings()) {
            Finding old = unmatched.remove(finding.key());
            compared.add(compare(old == null ? earlierCuts.get(finding.key()) : old, finding));
        }
        lostLoad().ifPresent(finding -> compared.add(finding.withStatus(Status.NEW, null)));
        int moot = 0;
        for (Finding old : unmatched.values()) {
            if (old.kind() == Finding.Kind.ASSUMED) {
                continue;
            }
            if (isResolved(old)) {
                compared.add(old.withStatus(Status.RESOLVED, null));
            } else {
                moot++;
            }
        }
        gone().ifPresent(note -> compared.add(note.withStatus(Status.NEW, null)));
        notes(moot).forEach(note -> compared.add(Finding.assumed(note).withStatus(Status.NEW, null)));
        return compared;
    }

    /** A change must not pass because it has made load unknown that the baseline had judged. */
    private Optional<Finding> lostLoad() {
        if (is.peakMlu() != null || !isLoadJudged(was)) {
            return Optional.empty();
        }
        Set<String> unknownBefore =
                Elements.withoutCapacity(before).stream().map(matching::link).collect(Collectors.toSet());
        List<String> unknown = Elements.withoutCapacity(after).stream()
                .filter(link -> !unknownBefore.contains(link))
                .toList();
        boolean hasTraffic = Assessment.hasTraffic(after);
        if (hasTraffic && unknown.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Finding.of(
                        Finding.Kind.INCOMPLETE,
                        "An overload may be unseen, because "
                                + (hasTraffic ? Wording.noCapacity(unknown) : "only the baseline has demands"))
                .advice(hasTraffic ? "Give every link a capacity" : "Give both networks their demands")
                .build());
    }

    private static boolean isLoadJudged(Findings findings) {
        return findings.peakMlu() != null || Wording.isPartlyJudged(findings);
    }

    /** What a part of a network showed may never have been so, and excuses nothing in the whole. */
    private boolean isBaselineUnsound() {
        return !before.incomplete().isEmpty() && after.incomplete().isEmpty();
    }

    private Finding compare(@Nullable Finding old, Finding finding) {
        if (old == null || (isBaselineUnsound() && finding.kind() != Finding.Kind.ASSUMED)) {
            return finding.withStatus(Status.NEW, null);
        }
        Status status = switch (finding.kind()) {
            case OVERLOAD -> ofOverload(old, finding);
            case UNREACHABLE -> ofOutage(old, finding);
            case SINGLE_POINT_OF_FAILURE -> {
                Status moved = ofRouters(old.routers(), finding.routers());
                yield moved == Status.BETTER && !otherSideRemains(old) ? Status.UNCHANGED : moved;
            }
            case UNPROTECTED, UNSAFE_BACKUP, MISSING_BACKUP -> ofDestinations(old, finding);
            case INCOMPLETE, ASSUMED -> Status.UNCHANGED;
        };
        return finding.withStatus(status, status == Status.UNCHANGED ? null : figure(old, finding, status));
    }

    /** Worse if either direction is, at its peak or with nothing failed. */
    private Status ofOverload(Finding old, Finding finding) {
        for (LinkPeak peak : finding.peaks()) {
            LinkPeak earlierPeak = old.peaks().stream()
                    .filter(each -> each.from().equals(peak.from()) && each.to().equals(peak.to()))
                    .findFirst()
                    .orElse(null);
            if (earlierPeak == null
                    || peak.utilisation() >= earlierPeak.utilisation() + NOTICEABLE
                    || isWorseNow(earlierPeak, peak)) {
                return Status.WORSE;
            }
        }
        double gain = requireNonNull(old.mlu()) - requireNonNull(finding.mlu());
        return gain >= NOTICEABLE + lostShare(requireNonNull(finding.link())) ? Status.BETTER : Status.UNCHANGED;
    }

    private boolean isWorseNow(LinkPeak old, LinkPeak peak) {
        return peak.baseUtilisation() > is.maxMlu()
                && (old.baseUtilisation() <= is.maxMlu()
                        || peak.baseUtilisation() >= old.baseUtilisation() + NOTICEABLE);
    }

    private Status ofRouters(List<String> old, List<String> now) {
        if (!Set.copyOf(old).containsAll(now)) {
            return Status.WORSE;
        }
        Set<String> still = Set.copyOf(now);
        return old.stream()
                        .anyMatch(router ->
                                !still.contains(router) && later.reachable().contains(router))
                ? Status.BETTER
                : Status.UNCHANGED;
    }

    /** Where areas, not links, keep routers apart, only the number of pairs is known. */
    private Status ofOutage(Finding old, Finding finding) {
        if (areasLoseMore(old, finding)) {
            return Status.WORSE;
        }
        if (!finding.routers().isEmpty()) {
            return ofRouters(old.routers(), finding.routers());
        }
        return pairs(finding) < pairs(old) && lost.isEmpty() ? Status.BETTER : Status.UNCHANGED;
    }

    private static boolean areasLoseMore(Finding old, Finding outage) {
        return pairs(outage) > pairs(old) || !Set.copyOf(old.prefixes()).containsAll(outage.prefixes());
    }

    /** That of a network without any has nothing in it. */
    private static Finding outage(Findings findings) {
        return findings.findings().stream()
                .filter(finding -> finding.kind() == Finding.Kind.UNREACHABLE)
                .findFirst()
                .orElseGet(() -> Finding.of(Finding.Kind.UNREACHABLE, "").build());
    }

    private static int pairs(Finding unreachable) {
        return Objects.requireNonNullElse(unreachable.destinations(), 0);
    }

    private Status ofDestinations(Finding old, Finding finding) {
        boolean named = !old.prefixes().isEmpty();
        if (destinations(finding) > destinations(old)
                || (named && !Set.copyOf(old.prefixes()).containsAll(finding.prefixes()))) {
            return Status.WORSE;
        }
        return isRealGain(old, destinations(old) - destinations(finding)) ? Status.BETTER : Status.UNCHANGED;
    }

    /** Not if the destinations may be lost ones, or may now have no other path at all. */
    private boolean isRealGain(Finding old, int destinations) {
        String router = requireNonNull(old.router());
        String link = old.link();

        return destinations > lostDestinations
                && (old.kind() == Finding.Kind.UNPROTECTED || isFullyAudited(router))
                && later.reachable().contains(router)
                && (link == null || (works(link) && !laterGaps.meetsSinglePoint(router, link)));
    }

    private boolean isResolved(Finding old) {
        return switch (old.kind()) {
            case UNREACHABLE ->
                old.routers().isEmpty()
                        ? lost.isEmpty()
                        : old.routers().stream().anyMatch(later.reachable()::contains);
            case SINGLE_POINT_OF_FAILURE -> isSurvived(old);
            case OVERLOAD -> {
                String link = requireNonNull(old.link());
                yield is.peakMlu() != null
                        && works(link)
                        && canStillHappen(old)
                        && requireNonNull(old.mlu()) - lostShare(link) > is.maxMlu();
            }
            case UNPROTECTED, UNSAFE_BACKUP, MISSING_BACKUP -> isRealGain(old, destinations(old));
            case INCOMPLETE -> !before.incomplete().isEmpty() || isAudited();
            case ASSUMED -> true;
        };
    }

    private boolean isAudited() {
        return is.audited() != null
                || is.findings().stream().anyMatch(finding -> finding.message().equals(Finding.AUDITED));
    }

    /** An audit's notes name the routers of which anything was left out. */
    private boolean isFullyAudited(String router) {
        return isAudited()
                && is.findings().stream()
                        .noneMatch(finding -> finding.kind() == Finding.Kind.ASSUMED
                                && finding.routers().contains(router));
    }

    /** Whether routers that the failure used to cut off are still there, and now outlast it. */
    private boolean isSurvived(Finding old) {
        Cut cut = later.cut(requireNonNull(old.failure()), requireNonNull(old.failureType()));
        return cut.routers().isEmpty()
                && old.routers().stream().anyMatch(later.reachable()::contains)
                && otherSideRemains(old)
                && (lost.isEmpty() || canStillHappen(old));
    }

    /** Whether any of the routers is left that the failure used to cut them off from. */
    private boolean otherSideRemains(Finding old) {
        Set<String> cutOff = Set.copyOf(old.routers());
        return kept.stream().anyMatch(router -> !cutOff.contains(router) && !router.equals(old.failure()));
    }

    /** A finding is not cured by taking out the link or router whose failure causes it. */
    private boolean canStillHappen(Finding old) {
        String failure = old.failure();
        return failure == null || (Cut.LINK.equals(old.failureType()) ? works(failure) : !lost.contains(failure));
    }

    private boolean works(String link) {
        return laterElements.isUp(link)
                && laterElements.ends(link).stream()
                                .filter(later.reachable()::contains)
                                .count()
                        > 1;
    }

    /** The most that the traffic of the lost routers can have added to the link's utilisation. */
    private double lostShare(String link) {
        Double capacity = laterElements.capacity(link);
        return capacity == null ? 0 : lostTraffic / capacity;
    }

    private static int destinations(Finding finding) {
        return Objects.requireNonNullElse(
                finding.destinations(), Math.max(1, finding.prefixes().size()));
    }

    private String figure(Finding old, Finding finding, Status status) {
        if (old.mlu() == null) {
            if (!old.routers().isEmpty()) {
                return Wording.names(old.routers());
            }
            int count = destinations(old);
            if (old.kind() == Finding.Kind.UNREACHABLE && pairs(old) > 0) {
                return Wording.count(count, "pair");
            }
            return old.prefixes().isEmpty()
                    ? Wording.count(count, "destination")
                    : count + (count == 1 ? " prefix" : " prefixes");
        }
        double now = old.peaks().stream()
                .mapToDouble(LinkPeak::baseUtilisation)
                .max()
                .orElse(0);
        boolean nowMatters = finding.peaks().stream().anyMatch(peak -> peak.baseUtilisation() > is.maxMlu());
        String peak = Utilisation.format(old.mlu());
        if (nowMatters && now < old.mlu()) {
            return Utilisation.format(now) + " in steady state, and " + peak + " at its peak";
        }
        double peakNow = requireNonNull(finding.mlu());
        if (Math.abs(peakNow - old.mlu()) < NOTICEABLE || (status == Status.WORSE && peakNow < old.mlu())) {
            return peak + ", but less in the other direction";
        }
        if (peak.equals(Utilisation.format(peakNow))) {
            return peakNow < old.mlu() ? "a little more" : "a little less";
        }
        return peak;
    }

    private Optional<Finding> gone() {
        Set<String> known = after.routers().stream().map(Router::id).collect(Collectors.toSet());
        List<String> gone =
                lost.stream().filter(router -> !known.contains(router)).toList();
        return gone.isEmpty()
                ? Optional.empty()
                : Optional.of(Finding.of(
                                Finding.Kind.ASSUMED,
                                Wording.ONLY_IN_BASELINE + Wording.names(gone) + ", assumed to be taken out on purpose")
                        .routers(gone)
                        .advice(
                                "Make sure of that: a router that is cut off also leaves the database, once its advertisements expire")
                        .build());
    }

    private List<String> notes(int moot) {
        List<String> notes = new ArrayList<>();
        if (moot > 0) {
            notes.add(Wording.count(moot, "finding") + " of the baseline went without a cure, and "
                    + (moot == 1 ? "is" : "are")
                    + " not called resolved: routers or paths were lost, or load or routes can no longer be judged");
        }
        if (!was.table().equals(is.table())) {
            notes.add("The baseline was judged by " + was.table() + ", not by " + is.table());
        }
        if (isBaselineUnsound()) {
            notes.add("The baseline is only part of its network, so every finding counts as new");
        } else if (!isLoadJudged(was) && isLoadJudged(is)) {
            notes.add("The baseline's load was not judged, so every overload counts as new");
        }
        return notes;
    }
}
