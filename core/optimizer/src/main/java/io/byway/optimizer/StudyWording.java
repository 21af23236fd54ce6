package io.byway.optimizer;

import io.byway.engine.Utilisation;
import io.byway.engine.findings.Wording;
import io.byway.model.BitRates;
import io.byway.model.Network;
import io.byway.optimizer.StudyResult.Figures;
import io.byway.optimizer.StudyResult.ThinCut;
import io.byway.optimizer.bounds.CutBound;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a study says in words: its headline, and the notes that more than one kind of study has. */
final class StudyWording {
    private static final int LINKS_NAMED = 6;

    private StudyWording() {}

    /** The gain, the number of changes and the peak; but first, that load could not be judged. */
    static String headline(StudyRequest request, EngineFigures engine, Figures after, int changes) {
        Figures before = engine.before.figures();
        String scheme = request.goal() == Goal.FAILURES ? Wording.scheme(engine.judged.scheme()) : "LFA";
        String coverage = scheme + " " + request.protect() + " coverage "
                + movement(before.coverage(), after.coverage(), Wording::coverage);
        String count = Wording.count(changes, request.goal() == Goal.EXTEND ? "new link" : "change");
        String lead = (changes == 0 ? "No changes" : count) + ": ";
        if (before.peakMlu() == null) {
            return "Load was not judged, because " + EngineFigures.whyNoLoad(engine.before.network())
                    + (changes == 0 ? ". " : ": this proposal may overload links. ") + lead + coverage + ".";
        }
        String peak = "the peak MLU with " + Wording.scheme(engine.judged.scheme()) + " "
                + movement(before.peakMlu(), after.peakMlu(), Utilisation::format);
        String cost = "the congestion cost "
                + movement(
                        before.congestionCost(),
                        after.congestionCost(),
                        value -> String.format(Locale.ROOT, "%.2f", value));
        return lead
                + switch (request.goal()) {
                    case LFA, EXTEND -> coverage + ", and " + peak;
                    case TRAFFIC -> cost + ", and " + peak;
                    case FAILURES -> peak + ", and " + coverage;
                }
                + ".";
    }

    private static String movement(@Nullable Double before, @Nullable Double after, Function<Double, String> format) {
        double from = Objects.requireNonNull(before);
        double to = Objects.requireNonNull(after);
        if (format.apply(from).equals(format.apply(to))) {
            return (from == to ? "stays at " : "stays at about ") + format.apply(to);
        }
        return (to > from ? "rises" : "falls") + " from " + format.apply(from) + " to " + format.apply(to);
    }

    /** What is doubtful about the input. */
    static List<String> caveats(Network network) {
        return Stream.concat(
                        network.incomplete().stream().map(reason -> "The input is incomplete: " + reason),
                        network.caveats().notes().stream())
                .map(note ->
                        Character.toUpperCase(note.charAt(0)) + note.substring(1) + (note.endsWith(".") ? "" : "."))
                .toList();
    }

    static String refusedForOverload(String what, EngineFigures engine) {
        return what + " refused, because the peak MLU would rise above " + Utilisation.format(engine.harmlessPeak())
                + "; allowing overload lifts that.";
    }

    /** Only where overload is allowed can there be one. */
    static Optional<String> overloadWarning(EngineFigures engine, Figures after) {
        return engine.harms(after.peakMlu())
                ? Optional.of("The peak MLU "
                        + movement(engine.before.figures().peakMlu(), after.peakMlu(), Utilisation::format)
                        + ": a link overloads.")
                : Optional.empty();
    }

    static ThinCut thinCut(CutBound.Bottleneck cut) {
        List<String> links = cut.links();
        String named = links.size() <= LINKS_NAMED
                ? String.join(", ", links)
                : String.join(", ", links.subList(0, LINKS_NAMED)) + " and " + (links.size() - LINKS_NAMED) + " more";
        String message = (cut.failure() == null ? "With nothing failed, " : "When " + cut.failure() + " fails, ")
                + BitRates.format(cut.traffic()) + " must cross " + named
                + (links.size() == 1 ? ", which has " : ", which together have ")
                + BitRates.format(cut.capacity()) + " (" + Utilisation.format(cut.utilisation())
                + "). No metrics can help: add "
                + BitRates.format(cut.traffic() - cut.capacity()) + " there.";
        return new ThinCut(
                links,
                cut.failure(),
                EngineFigures.rounded(cut.traffic()),
                EngineFigures.rounded(cut.capacity()),
                EngineFigures.rounded(cut.utilisation()),
                message);
    }
}
