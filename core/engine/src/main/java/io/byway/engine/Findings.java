package io.byway.engine;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.byway.engine.findings.Assessment;
import io.byway.engine.findings.Comparison;
import io.byway.engine.findings.Wording;
import io.byway.model.BadInputException;
import io.byway.model.Network;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A network's verdict and what led to it, worst first. Every view of Byway shows these, and no other; docs/findings.md
 * defines them. Jackson can store it.
 *
 * @param verdict of the network as it is, so without the resolved findings
 * @param maxMlu the utilisation above which a link is overloaded
 * @param peakMlu absent where load could not be judged
 * @param baseline only in the result of {@link #compare}
 * @param audited only in the verdict of an {@link Audit}
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
@JsonIgnoreProperties(ignoreUnknown = true)
public record Findings(
        Verdict verdict,
        Scheme scheme,
        Protect protect,
        double maxMlu,
        @Nullable Double peakMlu,
        @Nullable Baseline baseline,
        List<Finding> findings,
        Audit.@Nullable Counts audited) {
    /** A full link. */
    public static final double DEFAULT_MAX_MLU = 1;

    /**
     * What a network was compared with.
     *
     * @param verdict the baseline's own
     * @param changeVerdict of the findings that are new or worse. An incomplete input always counts: it can hide both.
     * @param changes how the network differs from the baseline, a sentence each
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Baseline(Verdict verdict, @Nullable Double peakMlu, Verdict changeVerdict, List<String> changes) {
        public Baseline {
            changes = List.copyOf(changes);
        }
    }

    public Findings {
        findings = List.copyOf(findings);
    }

    public Findings(
            Verdict verdict,
            Scheme scheme,
            Protect protect,
            double maxMlu,
            @Nullable Double peakMlu,
            @Nullable Baseline baseline,
            List<Finding> findings) {
        this(verdict, scheme, protect, maxMlu, peakMlu, baseline, findings, null);
    }

    /**
     * The table to judge a network by where the user names none: what the inventory says that the routers run; else LFA for a
     * dump without segment routing; else TI-LFA.
     */
    public static Table defaultTable(Network network) {
        if (network.hasFastRerouteSettings()) {
            return new Table(Scheme.DEPLOYED, Protect.LINK);
        }
        boolean plainDump = network.igp().protocol() != null
                && network.routers().stream().allMatch(router -> router.segmentRouting() == null);
        return new Table(plainDump ? Scheme.LFA : Scheme.TILFA, Protect.LINK);
    }

    /** Analyses the network, computing no more than the findings need. */
    public static Findings of(Network network, Table table, double maxMlu, int threads) {
        return of(network, new Analysis(network, plan(network, table), threads).results(), table, maxMlu);
    }

    /** The least that an analysis must compute for the table's findings, which are by prefix where there are any. */
    public static Plan plan(Network network, Table table) {
        return Plan.of(network, table)
                .withFigures(Set.of(Plan.Figure.TRAFFIC))
                .withDestinations(network.igp().hasPrefixes() ? Destinations.PREFIXES : Destinations.ROUTERS);
    }

    /** {@code results} are the network's, and hold the table. */
    public static Findings of(Network network, Results results, Table table, double maxMlu) {
        if (!(maxMlu >= 0 && Double.isFinite(maxMlu))) {
            throw new BadInputException("the limit on MLU, " + maxMlu + ", is not a number from zero up");
        }
        Assessment assessment = new Assessment(network, results, table, maxMlu);
        return new Findings(Verdict.OK, table.scheme(), table.protect(), maxMlu, assessment.peakMlu(), null, List.of())
                .with(assessment.findings());
    }

    /**
     * The findings of {@code after}, each with its status, and those of {@code before} that are resolved. Routers,
     * links and LANs are matched by what they are, whatever their order or generated ids.
     */
    public static Findings compare(Network before, Findings was, Network after, Findings is) {
        Comparison comparison = new Comparison(before, was, after, is);
        Baseline baseline = new Baseline(was.verdict, was.peakMlu, Verdict.OK, comparison.changes());
        return new Findings(Verdict.OK, is.scheme, is.protect, is.maxMlu, is.peakMlu, baseline, List.of())
                .with(comparison.findings());
    }

    /** With further findings in their places, such as the caller's own {@link Finding#assumed} notes. */
    public Findings with(Collection<Finding> more) {
        List<Finding> all = Stream.concat(findings.stream(), more.stream())
                .sorted(Comparator.comparingInt(Findings::rank)
                        .thenComparing(Finding::kind)
                        .thenComparingDouble(finding -> -size(finding)))
                .toList();
        Baseline compared = baseline == null
                ? null
                : new Baseline(
                        baseline.verdict(),
                        baseline.peakMlu(),
                        Verdict.of(all.stream().filter(Findings::counts)),
                        baseline.changes());
        Verdict worst = Verdict.of(all.stream().filter(finding -> finding.status() != Finding.Status.RESOLVED));
        return new Findings(worst, scheme, protect, maxMlu, peakMlu, compared, all, audited);
    }

    public Table table() {
        return new Table(scheme, protect);
    }

    /** What a gate acts on: against a baseline the change's verdict, and otherwise the network's. */
    public Verdict gateVerdict() {
        return baseline == null ? verdict : baseline.changeVerdict();
    }

    /** The findings that {@link #gateVerdict} rests on, without the notes. */
    public List<Finding> counted() {
        return findings.stream().filter(Findings::counts).toList();
    }

    /** What follows the verdict in a heading, such as {@code 2 critical findings and 1 warning}. */
    @JsonProperty(value = "summary", access = JsonProperty.Access.READ_ONLY)
    public String summary() {
        return Wording.summary(this);
    }

    private static boolean counts(Finding finding) {
        Finding.Status status = finding.status();
        return finding.severity() != Finding.Severity.NOTE
                && (status == null
                        || status == Finding.Status.NEW
                        || status == Finding.Status.WORSE
                        || (finding.kind() == Finding.Kind.INCOMPLETE && status != Finding.Status.RESOLVED));
    }

    /** What counts, then what is better or resolved, then what is unchanged, then the notes. */
    private static int rank(Finding finding) {
        if (finding.severity() == Finding.Severity.NOTE) {
            return 3;
        }
        return counts(finding) ? 0 : finding.status() == Finding.Status.UNCHANGED ? 2 : 1;
    }

    private static double size(Finding finding) {
        if (finding.mlu() != null) {
            return finding.mlu();
        }
        return finding.destinations() != null
                ? finding.destinations()
                : finding.routers().size() + finding.prefixes().size();
    }
}
