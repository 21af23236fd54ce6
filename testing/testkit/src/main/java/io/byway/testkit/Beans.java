package io.byway.testkit;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Wires a service's beans by their constructors, as the container would, so that a test needs no Quarkus. Whatever is not
 * a class with one constructor must be given.
 */
public final class Beans implements AutoCloseable {
    private final Map<Class<?>, Object> byType = new HashMap<>();
    private final List<Object> made = new ArrayList<>();
    private int started;

    /** Gives the value for every parameter of this type. */
    public Beans with(Class<?> type, Object value) {
        byType.put(type, value);
        return this;
    }

    public <T> T get(Class<T> type) {
        return type.cast(bean(type));
    }

    /** Sends the startup event to the beans that were made since the last call. */
    public void start() {
        made.subList(started, made.size()).forEach(bean -> call(bean, "start", 1));
        started = made.size();
    }

    /** Sends the shutdown event, and then closes what holds a Kafka client. */
    @Override
    public void close() {
        List<Object> lastFirst = new ArrayList<>(made.subList(0, started));
        Collections.reverse(lastFirst);
        lastFirst.forEach(bean -> call(bean, "stop", 1));
        Stream.of("close", "discard").forEach(name -> lastFirst.forEach(bean -> call(bean, name, 0)));
    }

    private Object bean(Class<?> type) {
        Object bean = byType.get(type);
        if (bean == null) {
            bean = construct(type);
            byType.put(type, bean);
            made.add(bean);
        }
        return bean;
    }

    private Object construct(Class<?> type) {
        Constructor<?>[] constructors = type.getDeclaredConstructors();
        if (constructors.length != 1) {
            throw new IllegalArgumentException("give the test's beans a " + type.getName());
        }
        try {
            constructors[0].setAccessible(true);
            return constructors[0].newInstance(Stream.of(constructors[0].getParameterTypes())
                    .map(this::bean)
                    .toArray());
        } catch (ReflectiveOperationException fault) {
            throw new IllegalStateException("cannot make " + type.getName(), fault);
        }
    }

    private static void call(Object bean, String name, int parameters) {
        for (Method method : bean.getClass().getDeclaredMethods()) {
            if (method.getName().equals(name) && method.getParameterCount() == parameters) {
                try {
                    method.setAccessible(true);
                    method.invoke(bean, new Object[parameters]);
                } catch (ReflectiveOperationException fault) {
                    throw new IllegalStateException(method + " failed", fault);
                }
            }
        }
    }
}
