package io.byway.engine;

import io.byway.engine.traffic.ChannelPeaks;
import io.byway.engine.traffic.Rounding;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** One table's highest loads: with nothing failed, and in both phases of every failure that it answers for. */
final class Peaks {
    private static final Comparator<LinkPeak> WORST_FIRST = Comparator.comparingDouble(
                    (LinkPeak peak) -> -peak.utilisation())
            .thenComparing(peak -> Objects.requireNonNullElse(peak.failure(), ""))
            .thenComparing(LinkPeak::link)
            .thenComparing(LinkPeak::from)
            .thenComparing(LinkPeak::to);

    private final List<Partial.Channel> channels;
    private final List<FailureImpact> failures;
    private final ChannelPeaks repair;
    private final ChannelPeaks converged;

    /** {@code failures} are all of the table's. */
    Peaks(List<Partial.Channel> channels, List<FailureImpact> failures, ChannelPeaks repair, ChannelPeaks converged) {
        this.channels = channels;
        this.failures = failures.stream().sorted(Failures.BY_ID).toList();
        this.repair = repair;
        this.converged = converged;
    }

    /** Each channel in its worst phase, worst first. */
    List<LinkPeak> all() {
        return IntStream.range(0, channels.size())
                .mapToObj(this::worst)
                .sorted(WORST_FIRST)
                .toList();
    }

    /** Each channel in the phase, or with nothing failed where no failure adds to it; worst first. */
    List<LinkPeak> in(Phase phase) {
        return IntStream.range(0, channels.size())
                .mapToObj(channel -> peak(channel, phase))
                .sorted(WORST_FIRST)
                .toList();
    }

    /** The first of {@link #all}. */
    Optional<LinkPeak> highest() {
        double[] utilisation = new double[channels.size()];
        Arrays.setAll(
                utilisation,
                i -> Math.max(channels.get(i).load(), Math.max(repair.load(i), converged.load(i)))
                        / channels.get(i).capacity());
        double nearlyMost = Arrays.stream(utilisation).max().orElse(0) * (1 - 1e-8);
        return IntStream.range(0, utilisation.length)
                .filter(channel -> utilisation[channel] >= nearlyMost)
                .mapToObj(this::worst)
                .min(WORST_FIRST);
    }

    private LinkPeak worst(int channel) {
        return peak(channel, worstPhase(repair, converged, channel));
    }

    /** Of two equal loads the converged one is worse, since it lasts until the fault is mended. */
    static Phase worstPhase(ChannelPeaks repair, ChannelPeaks converged, int channel) {
        return ChannelPeaks.exceeds(repair.load(channel), converged.load(channel)) ? Phase.REPAIR : Phase.CONVERGED;
    }

    private LinkPeak peak(int index, Phase phase) {
        Partial.Channel channel = channels.get(index);
        ChannelPeaks peaks = phase == Phase.REPAIR ? repair : converged;
        double now = Rounding.figure(channel.load() / channel.capacity());
        if (phase == Phase.NOW || peaks.load(index) == 0) {
            return new LinkPeak(channel.link(), channel.from(), channel.to(), now, null, null, Phase.NOW, now);
        }
        FailureImpact cause = failures.get(peaks.cause(index));
        double utilisation = Rounding.figure(peaks.load(index) / channel.capacity());
        return new LinkPeak(
                channel.link(), channel.from(), channel.to(), utilisation, cause.failure(), cause.type(), phase, now);
    }
}
