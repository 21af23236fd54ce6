package io.byway.formats.json;

import io.byway.formats.source.Source;
import io.byway.model.BadInputException;
import io.byway.model.Estimate;
import io.byway.model.FastReroute;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fields that come from the operator's own data: fast reroute settings, and the mark of estimated traffic. */
public final class InventoryJson {
    private static final Set<String> FAST_REROUTE = Set.of("kind", "protect", "exclude", "tiebreak", "maxLabels");
    private static final Set<String> ESTIMATE = Set.of("counted", "interfaces", "error", "warnings", "measuredAt");

    private InventoryJson() {}

    /** The settings of a router or a port, which may have none. */
    static FastReroute fastReroute(Json owner) {
        Json json = owner.find("fastReroute").orElse(null);
        if (json == null) {
            return FastReroute.UNSET;
        }
        json.allowOnly(FAST_REROUTE);
        return new FastReroute(
                json.find("kind").map(Json::text).map(FastReroute.Kind::parse).orElse(null),
                json.find("protect")
                        .map(Json::text)
                        .map(FastReroute.Protection::parse)
                        .orElse(null),
                json.list("exclude", Json::text),
                json.list("tiebreak", rule -> FastReroute.TieBreak.parse(rule.text())),
                json.find("maxLabels").map(Json::whole).orElse(null));
    }

    static @Nullable JsonObject write(FastReroute settings) {
        return settings.equals(FastReroute.UNSET)
                ? null
                : new JsonObject()
                        .with(
                                "kind",
                                settings.kind() == null ? null : settings.kind().id())
                        .with(
                                "protect",
                                settings.protect() == null
                                        ? null
                                        : settings.protect().id())
                        .withList("exclude", settings.exclude(), neighbour -> neighbour)
                        .withList("tiebreak", settings.tiebreak(), FastReroute.TieBreak::id)
                        .with("maxLabels", settings.maxLabels());
    }

    static Estimate estimate(Json json) {
        json.allowOnly(ESTIMATE);
        return new Estimate(
                json.get("counted").whole(),
                json.get("interfaces").whole(),
                json.get("error").number(),
                json.list("warnings", Json::text),
                json.find("measuredAt")
                        .map(Json::text)
                        .map(InventoryJson::instant)
                        .orElse(null));
    }

    public static JsonObject write(Estimate estimate) {
        return new JsonObject()
                .with("counted", estimate.counted())
                .with("interfaces", estimate.interfaces())
                .with("error", estimate.error())
                .withList("warnings", estimate.warnings(), warning -> warning)
                .with(
                        "measuredAt",
                        estimate.measuredAt() == null
                                ? null
                                : estimate.measuredAt().toString());
    }

    private static Instant instant(String text) {
        try {
            return Instant.parse(text);
        } catch (DateTimeParseException malformed) {
            throw new BadInputException(Source.quote(text) + " is not a time such as 2026-01-31T20:00:00Z", malformed);
        }
    }
}
