package io.byway.metrics.reports;

import java.lang.ref.SoftReference;
import java.util.function.Supplier;

/** A value that is made when first needed, by one thread, and made again if memory ran short meanwhile. */
final class SoftCache<T> {
    private final Supplier<T> maker;
    private SoftReference<T> held = new SoftReference<>(null);

    SoftCache(Supplier<T> maker) {
        this.maker = maker;
    }

    synchronized T get() {
        T value = held.get();
        if (value == null) {
            value = maker.get();
            held = new SoftReference<>(value);
        }
        return value;
    }
}
