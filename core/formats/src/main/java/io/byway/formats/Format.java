package io.byway.formats;

import io.byway.model.BadInputException;
import java.util.Arrays;
import java.util.Locale;

/** The formats in which a network can be read. */
public enum Format {
    JSON("native JSON"),
    CSV("links CSV"),
    ISIS("IS-IS database"),
    OSPF("OSPF database"),
    GML("GML"),
    GRAPHML("GraphML"),
    NODE_LINK("node-link JSON"),
    ROCKETFUEL("Rocketfuel edge list"),
    REPETITA("REPETITA graph"),
    TOTEM("TOTEM XML"),
    SNDLIB("SNDlib"),
    ABILENE("Abilene topology"),
    PYNTM("pyNTM model");

    private final String title;

    Format(String title) {
        this.title = title;
    }

    /** The name that {@code --format} takes. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The name for people. */
    public String title() {
        return title;
    }

    public static Format parse(String id) {
        return Arrays.stream(values())
                .filter(format -> format.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException("unknown format '" + id + "'; the formats are " + ids()));
    }

    static String ids() {
        return String.join(", ", Arrays.stream(values()).map(Format::id).toList());
    }
}
