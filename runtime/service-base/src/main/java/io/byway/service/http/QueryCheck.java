package io.byway.service.http;

import io.byway.model.BadInputException;
import io.vertx.core.MultiMap;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.container.ResourceInfo;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Holds each request's query to the {@code @RestQuery} parameters that its route declares, since a mistyped one would
 * otherwise get the default table with no word of it. Values are left in the form that Quarkus converts rightly.
 */
final class QueryCheck {
    private final Map<Method, Map<String, Class<?>>> routes = new ConcurrentHashMap<>();

    @ServerRequestFilter
    void check(ResourceInfo route, RoutingContext context) {
        MultiMap query = context.queryParams();
        for (String name : List.copyOf(query.names())) {
            Map<String, Class<?>> known = routes.computeIfAbsent(route.getResourceMethod(), QueryCheck::declared);
            Class<?> type = known.get(name);
            if (type == null) {
                throw new BadInputException("unknown query parameter '" + name + "'; this route takes "
                        + (known.isEmpty() ? "none" : String.join(", ", known.keySet())));
            }
            if (query.getAll(name).size() > 1) {
                throw new BadInputException("query parameter '" + name + "' is given more than once");
            }
            String value = query.get(name);
            if (!value.isEmpty()) {
                query.set(name, canonical(name, type, value));
            } else if (isFlag(type)
                    && List.of(context.request().query().split("&", -1)).contains(name)) {
                query.set(name, "true");
            } else {
                query.remove(name);
            }
        }
    }

    private static String canonical(String name, Class<?> type, String value) {
        if (isFlag(type)) {
            return switch (value.toLowerCase(Locale.ROOT)) {
                case "true", "1", "yes" -> "true";
                case "false", "0", "no" -> "false";
                default -> throw badValue(name, "true or false", value);
            };
        }
        try {
            if (type == int.class || type == Integer.class) {
                return String.valueOf(Integer.parseInt(value));
            }
            return type == long.class || type == Long.class ? String.valueOf(Long.parseLong(value)) : value;
        } catch (NumberFormatException malformed) {
            throw badValue(name, value.matches("-?\\d+") ? "a number of fewer digits" : "a whole number", value);
        }
    }

    private static boolean isFlag(Class<?> type) {
        return type == boolean.class || type == Boolean.class;
    }

    private static BadInputException badValue(String name, String wanted, String value) {
        return new BadInputException("query parameter '" + name + "' takes " + wanted + ", not '" + value + "'");
    }

    private static Map<String, Class<?>> declared(Method route) {
        Map<String, Class<?>> types = new TreeMap<>();
        for (Parameter parameter : route.getParameters()) {
            if (parameter.isAnnotationPresent(RestQuery.class)) {
                types.put(parameter.getName(), parameter.getType());
            } else if (parameter.isAnnotationPresent(BeanParam.class)) {
                for (Field field : parameter.getType().getDeclaredFields()) {
                    if (field.isAnnotationPresent(RestQuery.class)) {
                        types.put(field.getName(), field.getType());
                    }
                }
            }
        }
        return types;
    }
}
