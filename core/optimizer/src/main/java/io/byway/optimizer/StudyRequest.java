package io.byway.optimizer;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.byway.engine.Findings;
import io.byway.engine.Protect;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.model.BadInputException;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.optimizer.incremental.MetricRange;
import io.byway.optimizer.incremental.SearchSpace;
import io.byway.optimizer.search.Search;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What to optimise, and within which limits. In JSON every field is optional; in Java, use {@link #builder()}.
 *
 * @param method null for the goal's default
 * @param maxMetric the largest new metric; by default 20, or today's scale where some metrics must stay
 * @param maxChanges starts from today's metrics and changes at most this many links; 5 by default for {@link Goal#FAILURES}
 * @param maxMlu a hard limit on link utilisation with nothing failed
 * @param pinned ids of links whose metrics must stay
 * @param asymmetric lets a link's two metrics differ
 * @param seconds the time limit for the whole study; 30 unless {@code iterations} is given
 * @param iterations how many settings to try; with the seed it fixes the result
 * @param threads null for all cores
 * @param links how many links {@link Goal#EXTEND} may add
 * @param parallel lets a new link join routers that are neighbours already
 * @param scheme the one by which the peak is judged; by default LFA, but the one that findings assume for
 *     {@link Goal#FAILURES}, and where the inventory says what routers run
 * @param allowOverload lets a proposal raise the peak above both today's and 1
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record StudyRequest(
        Goal goal,
        Protect protect,
        @Nullable Method method,
        @Nullable Heuristic heuristic,
        @Nullable Integer maxMetric,
        @Nullable Integer maxChanges,
        @Nullable Double maxMlu,
        List<String> pinned,
        boolean asymmetric,
        @Nullable Double seconds,
        @Nullable Long iterations,
        long seed,
        @Nullable Integer threads,
        @Nullable Integer links,
        boolean parallel,
        @Nullable Scheme scheme,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean allowOverload) {
    private static final double DEFAULT_SECONDS = 30;
    private static final int FEW_CHANGES = 5;

    public StudyRequest {
        pinned = List.copyOf(pinned);
        refuseIf(
                goal != Goal.FAILURES && protect.coversGroups(),
                "the goal " + goal.id() + " takes link or node protection, not " + protect);
        refuseIf(goal == Goal.FAILURES && method != null, "the goal failures has one method, and takes no other");
        refuseIf(scheme == Scheme.FTS_SYM && asymmetric, "fts-sym needs symmetric metrics");
        atLeast(1, maxMetric, "the maximum metric");
        atLeast(0, maxChanges, "the number of changes");
        atLeast(1, iterations, "the number of iterations");
        atLeast(1, threads, "the number of threads");
        atLeast(1, links, "the number of new links");
        refuseIf(
                maxMetric != null && maxMetric >= Link.MAX_METRIC,
                "the maximum metric must be below " + Link.MAX_METRIC + ", which costs a link out");
        refuseIf(maxMlu != null && !(maxMlu > 0 && Double.isFinite(maxMlu)), "the MLU limit must be above 0");
        refuseIf(seconds != null && !(seconds > 0 && Double.isFinite(seconds)), "the time limit must be above 0");

        if (goal == Goal.EXTEND) {
            refuseIf(links == null, "the goal extend needs the number of new links");
            refuseIf(
                    method != null
                            || maxMetric != null
                            || maxChanges != null
                            || maxMlu != null
                            || !pinned.isEmpty()
                            || asymmetric,
                    "the goal extend changes no metric and moves no traffic, so it takes no method or limit on either");
        } else {
            refuseIf(links != null || parallel, "only the goal extend adds links");
            refuseIf(
                    method != null && (method == Method.FORTZ_THORUP) != (goal == Goal.TRAFFIC),
                    "the goal traffic and the method fortz-thorup go only with each other");
        }
        boolean published = method == Method.GREEDY || method == Method.TEXTBOOK;
        refuseIf(heuristic != null && !published, "the heuristic's options need the method greedy or textbook");
        refuseIf(
                published && maxChanges != null,
                "greedy and textbook change every metric; to limit changes use anneal or exact");
        refuseIf(method == Method.EXACT && maxMlu != null, "the method exact cannot limit the MLU; use anneal");
        refuseIf(method == Method.EXACT && iterations != null, "the method exact takes a time limit, not iterations");
    }

    /** Judged by the goal's default scheme, and without leave to overload. */
    public StudyRequest(
            Goal goal,
            Protect protect,
            @Nullable Method method,
            @Nullable Heuristic heuristic,
            @Nullable Integer maxMetric,
            @Nullable Integer maxChanges,
            @Nullable Double maxMlu,
            List<String> pinned,
            boolean asymmetric,
            @Nullable Double seconds,
            @Nullable Long iterations,
            long seed,
            @Nullable Integer threads,
            @Nullable Integer links,
            boolean parallel) {
        this(
                goal,
                protect,
                method,
                heuristic,
                maxMetric,
                maxChanges,
                maxMlu,
                pinned,
                asymmetric,
                seconds,
                iterations,
                seed,
                threads,
                links,
                parallel,
                null,
                false);
    }

    public static Builder builder() {
        return new Builder();
    }

    @JsonCreator
    static StudyRequest fromJson(
            @JsonProperty("goal") @Nullable Goal goal,
            @JsonProperty("protect") @Nullable Protect protect,
            @JsonProperty("method") @Nullable Method method,
            @JsonProperty("heuristic") @Nullable Heuristic heuristic,
            @JsonProperty("maxMetric") @Nullable Integer maxMetric,
            @JsonProperty("maxChanges") @Nullable Integer maxChanges,
            @JsonProperty("maxMlu") @Nullable Double maxMlu,
            @JsonProperty("pinned") @Nullable List<String> pinned,
            @JsonProperty("asymmetric") @Nullable Boolean asymmetric,
            @JsonProperty("seconds") @Nullable Double seconds,
            @JsonProperty("iterations") @Nullable Long iterations,
            @JsonProperty("seed") @Nullable Long seed,
            @JsonProperty("threads") @Nullable Integer threads,
            @JsonProperty("links") @Nullable Integer links,
            @JsonProperty("parallel") @Nullable Boolean parallel,
            @JsonProperty("scheme") @Nullable Scheme scheme,
            @JsonProperty("allowOverload") @Nullable Boolean allowOverload) {
        Builder defaults = builder();
        return new StudyRequest(
                Objects.requireNonNullElse(goal, defaults.goal),
                Objects.requireNonNullElse(protect, defaults.protect),
                method,
                heuristic,
                maxMetric,
                maxChanges,
                maxMlu,
                Objects.requireNonNullElse(pinned, defaults.pinned),
                Boolean.TRUE.equals(asymmetric),
                seconds,
                iterations,
                Objects.requireNonNullElse(seed, defaults.seed),
                threads,
                links,
                Boolean.TRUE.equals(parallel),
                scheme,
                Boolean.TRUE.equals(allowOverload));
    }

    /** The same request on so many threads. */
    public StudyRequest withThreads(int count) {
        return new StudyRequest(
                goal,
                protect,
                method,
                heuristic,
                maxMetric,
                maxChanges,
                maxMlu,
                pinned,
                asymmetric,
                seconds,
                iterations,
                seed,
                count,
                links,
                parallel,
                scheme,
                allowOverload);
    }

    /** @throws BadInputException if a pinned link is not in the network, or its protocol cannot carry the largest metric */
    SearchSpace.Limits limits(Network network) {
        Set<String> known = new HashSet<>();
        network.links().forEach(link -> known.add(link.id()));
        network.lans().forEach(lan -> known.add(lan.id()));
        pinned.forEach(id -> refuseIf(!known.contains(id), "cannot pin unknown link '" + id + "'"));
        MetricRange.of(network)
                .ifPresent(range -> refuseIf(
                        maxMetric != null && maxMetric > range.largest,
                        "the maximum metric is " + maxMetric + ", but " + range));
        SearchSpace.Aim aim = switch (goal) {
            case LFA, EXTEND -> SearchSpace.Aim.COVERAGE;
            case TRAFFIC -> SearchSpace.Aim.CONGESTION;
            case FAILURES -> SearchSpace.Aim.PEAK;
        };
        Integer changes = goal == Goal.FAILURES && maxChanges == null ? Integer.valueOf(FEW_CHANGES) : maxChanges;
        return new SearchSpace.Limits(
                aim, nodeProtection(), asymmetric, maxMetric, changes, maxMlu, Set.copyOf(pinned));
    }

    /** The table by which the peak and the findings are judged. */
    Table judgedTable(Network network) {
        Scheme usual = goal == Goal.FAILURES || network.hasFastRerouteSettings()
                ? Findings.defaultTable(network).scheme()
                : Scheme.LFA;
        return new Table(Objects.requireNonNullElse(scheme, usual), protect);
    }

    /** The search's part of the study, which ends in so many seconds. */
    Search.Budget budget(double searchSeconds) {
        return new Search.Budget(
                searchSeconds, Objects.requireNonNullElse(iterations, Long.MAX_VALUE), seed, threadCount());
    }

    Method chosenMethod() {
        return Objects.requireNonNullElse(method, goal == Goal.TRAFFIC ? Method.FORTZ_THORUP : Method.ANNEAL);
    }

    boolean nodeProtection() {
        return protect == Protect.NODE;
    }

    double timeLimit() {
        return Objects.requireNonNullElse(seconds, iterations == null ? DEFAULT_SECONDS : Double.POSITIVE_INFINITY);
    }

    /** Each thread holds a full distance matrix, so more threads than cores would only cost memory. */
    int threadCount() {
        int cores = Runtime.getRuntime().availableProcessors();
        return threads == null ? cores : Math.min(threads, cores);
    }

    static void atLeast(long least, @Nullable Number value, String what) {
        refuseIf(value != null && value.longValue() < least, what + " must be at least " + least + ", not " + value);
    }

    private static void refuseIf(boolean wrong, String why) {
        if (wrong) {
            throw new BadInputException(why);
        }
    }

    /** Starts as: LFA link coverage, by the default method, for 30 seconds, with seed 1. */
    public static final class Builder {
        private Goal goal = Goal.LFA;
        private Protect protect = Protect.LINK;
        private @Nullable Method method;
        private @Nullable Heuristic heuristic;
        private @Nullable Integer maxMetric;
        private @Nullable Integer maxChanges;
        private @Nullable Double maxMlu;
        private List<String> pinned = List.of();
        private boolean asymmetric;
        private @Nullable Double seconds;
        private @Nullable Long iterations;
        private long seed = 1;
        private @Nullable Integer threads;
        private @Nullable Integer links;
        private boolean parallel;
        private @Nullable Scheme scheme;
        private boolean allowOverload;

        private Builder() {}

        public Builder goal(Goal goal) {
            this.goal = goal;
            return this;
        }

        public Builder protect(Protect protect) {
            this.protect = protect;
            return this;
        }

        public Builder method(@Nullable Method method) {
            this.method = method;
            return this;
        }

        public Builder heuristic(@Nullable Heuristic heuristic) {
            this.heuristic = heuristic;
            return this;
        }

        public Builder maxMetric(@Nullable Integer maxMetric) {
            this.maxMetric = maxMetric;
            return this;
        }

        public Builder maxChanges(@Nullable Integer maxChanges) {
            this.maxChanges = maxChanges;
            return this;
        }

        public Builder maxMlu(@Nullable Double maxMlu) {
            this.maxMlu = maxMlu;
            return this;
        }

        public Builder pinned(List<String> pinned) {
            this.pinned = pinned;
            return this;
        }

        public Builder asymmetric(boolean asymmetric) {
            this.asymmetric = asymmetric;
            return this;
        }

        public Builder seconds(@Nullable Double seconds) {
            this.seconds = seconds;
            return this;
        }

        public Builder iterations(@Nullable Long iterations) {
            this.iterations = iterations;
            return this;
        }

        public Builder seed(long seed) {
            this.seed = seed;
            return this;
        }

        public Builder threads(@Nullable Integer threads) {
            this.threads = threads;
            return this;
        }

        public Builder links(@Nullable Integer links) {
            this.links = links;
            return this;
        }

        public Builder parallel(boolean parallel) {
            this.parallel = parallel;
            return this;
        }

        public Builder scheme(@Nullable Scheme scheme) {
            this.scheme = scheme;
            return this;
        }

        public Builder allowOverload(boolean allowOverload) {
            this.allowOverload = allowOverload;
            return this;
        }

        public StudyRequest build() {
            return new StudyRequest(
                    goal,
                    protect,
                    method,
                    heuristic,
                    maxMetric,
                    maxChanges,
                    maxMlu,
                    pinned,
                    asymmetric,
                    seconds,
                    iterations,
                    seed,
                    threads,
                    links,
                    parallel,
                    scheme,
                    allowOverload);
        }
    }
}
