package io.byway.engine.coverage;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import io.byway.engine.Coverage;
import io.byway.engine.FailureImpact;
import io.byway.engine.traffic.ChannelPeaks;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.LongBinaryOperator;

/** One table's counts over some routers, and over the failures that they own. The field names are a stored format. */
@JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
public final class Tally {
    /** By router. */
    public int[] protectedPairs = {};

    /** By port. */
    public int[] unprotectedCases = {};

    public int[] unprotectableCases = {};

    /** By port; only for tables by routes. */
    public List<List<Coverage.Gap>> gaps = new ArrayList<>();

    /** The bits of the destinations that have an unprotected case. */
    public long[] exposedDestinations = {};

    public long protectablePairs;
    public long disconnected;
    public long noCandidate;
    public long linkOnly;

    /** The LANs that some node repair crosses, although they lead to its next hop; sorted. */
    public SortedSet<String> crossedLans = new TreeSet<>();

    public long tooManyLabels;
    public long noLabels;
    public long sentBack;
    public BigDecimal protectedTraffic = BigDecimal.ZERO;

    public long stretchCases;
    public BigDecimal stretchSum = BigDecimal.ZERO;
    public double maxStretch;

    public int ratedElements;
    public BigDecimal rateSum = BigDecimal.ZERO;

    public long tunnels;
    public int maxTunnels;
    public long addresses;
    public long aggregatedEntries;
    public long[] segmentCounts = {};
    public long[] depthCounts = {};

    /** The failures that reports list by default. */
    public List<FailureImpact> failures = new ArrayList<>();

    /** The rest of those that the table answers for. */
    public List<FailureImpact> otherFailures = new ArrayList<>();

    public ChannelPeaks repairPeaks = new ChannelPeaks();

    /** The routers toward which traffic circles once they have failed. */
    public List<String> circling = new ArrayList<>();

    /** The worst MLU in each trial; only {@code tunnel-random} has several. */
    public double[] worstMlus = {};

    /** Adds everything but the arrays by router and by port, in a way that does not depend on the order. */
    public synchronized void add(Tally other) {
        exposedDestinations = combined(exposedDestinations, other.exposedDestinations, (a, b) -> a | b);
        protectablePairs += other.protectablePairs;
        disconnected += other.disconnected;
        noCandidate += other.noCandidate;
        linkOnly += other.linkOnly;
        crossedLans.addAll(other.crossedLans);
        tooManyLabels += other.tooManyLabels;
        noLabels += other.noLabels;
        sentBack += other.sentBack;
        protectedTraffic = protectedTraffic.add(other.protectedTraffic);
        stretchCases += other.stretchCases;
        stretchSum = stretchSum.add(other.stretchSum);
        maxStretch = Math.max(maxStretch, other.maxStretch);
        ratedElements += other.ratedElements;
        rateSum = rateSum.add(other.rateSum);
        tunnels += other.tunnels;
        maxTunnels = Math.max(maxTunnels, other.maxTunnels);
        addresses += other.addresses;
        aggregatedEntries += other.aggregatedEntries;
        segmentCounts = combined(segmentCounts, other.segmentCounts, Long::sum);
        depthCounts = combined(depthCounts, other.depthCounts, Long::sum);
        failures.addAll(other.failures);
        otherFailures.addAll(other.otherFailures);
        repairPeaks.add(other.repairPeaks);
        circling.addAll(other.circling);
        addTrials(other.worstMlus);
    }

    /** Takes the other's figures in place of its own, wherever they depend on the demands. */
    public void takeTraffic(Tally other) {
        protectedTraffic = other.protectedTraffic;
        failures = other.failures;
        otherFailures = other.otherFailures;
        repairPeaks = other.repairPeaks;
        circling = other.circling;
        worstMlus = other.worstMlus;
    }

    public void addTrials(double[] mlus) {
        if (worstMlus.length < mlus.length) {
            worstMlus = Arrays.copyOf(worstMlus, mlus.length);
        }
        for (int i = 0; i < mlus.length; i++) {
            worstMlus[i] = Math.max(worstMlus[i], mlus[i]);
        }
    }

    private static long[] combined(long[] own, long[] other, LongBinaryOperator operator) {
        long[] result = own.length < other.length ? Arrays.copyOf(own, other.length) : own;
        for (int i = 0; i < other.length; i++) {
            result[i] = operator.applyAsLong(result[i], other[i]);
        }
        return result;
    }
}
