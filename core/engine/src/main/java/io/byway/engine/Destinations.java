package io.byway.engine;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.byway.model.BadInputException;
import io.byway.model.Network;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a table has rows toward. */
public enum Destinations {
    ROUTERS,
    PREFIXES;

    static final Pattern LIKE_AN_ADDRESS = Pattern.compile("[\\d.]+(/.*)?|.*:.*");

    /** Prefixes if the network has them, and the name is not a router's but looks like a prefix or an address. */
    public static Destinations named(Network network, String destination) {
        return network.igp().hasPrefixes()
                        && LIKE_AN_ADDRESS.matcher(destination).matches()
                        && network.routers().stream()
                                .noneMatch(router -> router.id().equals(destination))
                ? PREFIXES
                : ROUTERS;
    }

    @JsonCreator
    public static Destinations parse(String id) {
        return Arrays.stream(values())
                .filter(each -> each.id().equalsIgnoreCase(id.strip()))
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException("unknown destinations '" + id + "'; choose routers or prefixes"));
    }

    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return id();
    }
}
