package io.byway.engine;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.byway.engine.repair.FailureScope;
import io.byway.model.BadInputException;
import java.util.Arrays;
import java.util.Locale;

/** What repairs guard against. The wider modes fall back to link protection, and label each row. */
public enum Protect {
    /** The primary link, or the whole LAN. */
    LINK,
    /** The primary next hop. */
    NODE,
    /** The primary link and every link that shares a risk group with it. */
    SRLG;

    @JsonCreator
    public static Protect parse(String id) {
        return Arrays.stream(values())
                .filter(protect -> protect.id().equalsIgnoreCase(id.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "unknown protection '" + id + "'; choose from " + Arrays.toString(values())));
    }

    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    FailureScope scope() {
        return switch (this) {
            case LINK -> FailureScope.LINK;
            case NODE -> FailureScope.ROUTER;
            case SRLG -> FailureScope.GROUPS;
        };
    }

    static Protect against(FailureScope scope) {
        return switch (scope) {
            case LINK -> LINK;
            case ROUTER -> NODE;
            case GROUPS -> SRLG;
        };
    }

    @Override
    public String toString() {
        return id();
    }
}
