package io.byway.engine.traffic;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import java.util.Arrays;

/**
 * Each channel's highest load over some failures, and which of them causes it. Failures go by a number, and the lowest of
 * equally bad ones is named, so the order of recording does not matter. The field names are a stored format.
 */
@JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
public final class ChannelPeaks {
    /** Loads that differ only in these last bits differ by the order in which they were added up. */
    private static final int NOISE_BITS = 18;

    /** Bits per second, or 0 where no failure adds to the load. */
    private double[] loads = {};

    private int[] causes = {};

    public static boolean exceeds(double load, double other) {
        return withoutNoise(load) > withoutNoise(other);
    }

    private static long withoutNoise(double load) {
        return (Double.doubleToRawLongBits(load) + (1L << (NOISE_BITS - 1))) >> NOISE_BITS;
    }

    public synchronized void record(int cause, double[] under, double[] base) {
        makeRoom(under.length);
        for (int channel = 0; channel < under.length; channel++) {
            if (under[channel] > base[channel] && exceeds(under[channel], base[channel])) {
                raise(channel, under[channel], cause);
            }
        }
    }

    public synchronized void add(ChannelPeaks other) {
        makeRoom(other.loads.length);
        for (int channel = 0; channel < other.loads.length; channel++) {
            raise(channel, other.loads[channel], other.causes[channel]);
        }
    }

    private void makeRoom(int channels) {
        if (loads.length < channels) {
            loads = Arrays.copyOf(loads, channels);
            causes = Arrays.copyOf(causes, channels);
        }
    }

    private void raise(int channel, double load, int cause) {
        long gain = withoutNoise(load) - withoutNoise(loads[channel]);
        if (gain > 0 || (gain == 0 && cause < causes[channel])) {
            loads[channel] = load;
            causes[channel] = cause;
        }
    }

    /** 0 where no failure adds to the channel's load. */
    public double load(int channel) {
        return channel < loads.length ? loads[channel] : 0;
    }

    public int cause(int channel) {
        return causes[channel];
    }
}
