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
    SRLG,
    /** The next hop and those links, with one repair. */
    NODE_AND_SRLG;

    /** A space stands for the plus sign, as it does once a URL's query is decoded. */
    @JsonCreator
    public static Protect parse(String id) {
        return Arrays.stream(values())
                .filter(protect -> protect.id().equalsIgnoreCase(id.strip().replace(' ', '+')))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "unknown protection '" + id + "'; choose from " + Arrays.toString(values())));
    }

    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace("_and_", "+");
    }

    /** Whether a table in this mode answers for the loss of routers. */
    public boolean coversRouters() {
        return this == NODE || this == NODE_AND_SRLG;
    }

    /** Whether a table in this mode answers for the loss of shared-risk groups. */
    public boolean coversGroups() {
        return this == SRLG || this == NODE_AND_SRLG;
    }

    FailureScope scope() {
        return switch (this) {
            case LINK -> FailureScope.LINK;
            case NODE -> FailureScope.ROUTER;
            case SRLG -> FailureScope.GROUPS;
            case NODE_AND_SRLG -> FailureScope.ROUTER_AND_GROUPS;
        };
    }

    static Protect against(FailureScope scope) {
        return switch (scope) {
            case LINK -> LINK;
            case ROUTER, ROUTER_AND_LAN -> NODE;
            case ROUTER_AND_GROUPS -> NODE_AND_SRLG;
            case GROUPS -> SRLG;
        };
    }

    @Override
    public String toString() {
        return id();
    }
}
