package io.byway.cli.study;

import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/**
 * While open, turns the first Ctrl-C or SIGTERM into a request to finish early. A second one ends the process.
 *
 * <p>A shutdown hook could not let the command end normally, with its own exit code. {@code sun.misc.Signal} can, and
 * the JDK exports it for such uses; it is reached by reflection because javac's warning about it cannot be turned off.
 */
final class StopSignal implements AutoCloseable {
    private final List<Callable<Object>> restorers = new ArrayList<>();
    private volatile boolean received;

    StopSignal() {
        List.of("INT", "TERM").forEach(this::intercept);
    }

    boolean received() {
        return received;
    }

    @Override
    public synchronized void close() {
        for (Callable<Object> restorer : restorers) {
            try {
                restorer.call();
            } catch (Exception refused) {
                throw new IllegalStateException("cannot restore a signal's handler", refused);
            }
        }
        restorers.clear();
    }

    /** Called through the method handle. */
    void receive(Object signal) {
        received = true;
        close();
    }

    private synchronized void intercept(String name) {
        try {
            Class<?> signalType = Class.forName("sun.misc.Signal");
            Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
            var handle = signalType.getMethod("handle", signalType, handlerType);
            Object signal = signalType.getConstructor(String.class).newInstance(name);
            var receive = MethodHandles.lookup().bind(this, "receive", MethodType.methodType(void.class, Object.class));
            Object previous =
                    handle.invoke(null, signal, MethodHandleProxies.asInterfaceInstance(handlerType, receive));
            restorers.add(() -> handle.invoke(null, signal, previous));
        } catch (ReflectiveOperationException unavailable) {
            // Under -Xrs, or on a runtime without jdk.unsupported, the signal ends the process as usual.
        }
    }
}
