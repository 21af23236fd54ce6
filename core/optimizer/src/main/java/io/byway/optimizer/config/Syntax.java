package io.byway.optimizer.config;

import io.byway.model.Area;
import io.byway.model.Igp;
import io.byway.model.Platform;
import io.byway.model.Protocol;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Each platform's commands to set an interface's metric. A name that came from a file reaches a command only if it is
 * one plain word, so it can neither end the command nor add to it.
 */
public final class Syntax {
    private static final Pattern WORD = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_./:-]*");
    private static final Pattern WORDS = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_./: -]*");
    /** As in {@code GigabitEthernet 0/1}, which means the same without its space. */
    private static final Pattern SPACED = Pattern.compile("([A-Za-z0-9-]*[A-Za-z]) ([0-9][0-9./:]*)");

    private static final Pattern LEVEL = Pattern.compile("level-([12])(/.*)?");
    private static final Pattern OSPF_AREA = Pattern.compile("[0-9]{1,10}|[0-9]{1,3}(\\.[0-9]{1,3}){3}");

    private static final String NO_PROTOCOL = "the protocol is unknown (--protocol)";

    /** What a command needs is unknown, or cannot be written safely. */
    static final class Missing extends Exception {
        private static final long serialVersionUID = 1;

        Missing(String what) {
            super(what);
        }
    }

    private final @Nullable Protocol protocol;
    private final @Nullable Area area;
    private final boolean severalLevels;

    /** @param severalLevels whether an interface may run an IS-IS level beside the network's, which must keep its metric */
    public Syntax(Igp igp, boolean severalLevels) {
        protocol = igp.protocol();
        area = igp.areas().isEmpty() ? null : igp.areas().get(0);
        this.severalLevels = severalLevels;
    }

    /** What no router's commands can do without. */
    Optional<String> obstacle() {
        return protocol == null ? Optional.of(NO_PROTOCOL) : Optional.empty();
    }

    /** Whatever the text holds, it stays one comment. */
    static String comment(Platform platform, String text) {
        boolean hash = platform == Platform.JUNOS || platform == Platform.SROS || platform == Platform.HUAWEI;
        return (hash ? "# " : "! ") + text.replaceAll("[^A-Za-z0-9 _.,:/#@()+-]", "_");
    }

    /** Whether the platform's command sets the metric of both IS-IS levels. */
    boolean setsBothLevels(Platform platform) {
        return protocol == Protocol.ISIS
                && platform != Platform.JUNOS
                && platform != Platform.SROS
                && (platform == Platform.EOS || !namesLevel());
    }

    List<String> commands(Platform platform, InterfaceChange change, int metric) throws Missing {
        String name = interfaceName(platform, change);
        if (protocol == null) {
            throw new Missing(NO_PROTOCOL);
        }
        return protocol == Protocol.ISIS ? isis(platform, name, metric) : ospf(platform, name, metric);
    }

    private List<String> isis(Platform platform, String name, int metric) throws Missing {
        String level = namesLevel() ? " level-" + level() : "";
        return switch (platform) {
            case FRR -> List.of("interface " + name, " isis metric" + level + " " + metric, "exit");
            case IOSXE -> List.of("interface " + name, " isis metric " + metric + level, "exit");
            case EOS -> List.of("interface " + name, " isis metric " + metric, "exit");
            case HUAWEI -> List.of("interface " + name, " isis cost " + metric + level, "quit");
            case IOSXR ->
                List.of(
                        "router isis " + instance(),
                        " interface " + name,
                        "  address-family ipv4 unicast",
                        "   metric " + metric + level.replace('-', ' '),
                        "root");
            case JUNOS -> List.of("set protocols isis interface " + name + " level " + level() + " metric " + metric);
            case SROS ->
                List.of("/configure router isis " + instance() + " interface " + name + " level " + level() + " metric "
                        + metric);
        };
    }

    private List<String> ospf(Platform platform, String name, int metric) throws Missing {
        return switch (platform) {
            case FRR, IOSXE, EOS -> List.of("interface " + name, " ip ospf cost " + metric, "exit");
            case HUAWEI -> List.of("interface " + name, " ospf cost " + metric, "quit");
            case IOSXR ->
                List.of(
                        "router ospf " + instance(),
                        " area " + ospfArea(),
                        "  interface " + name,
                        "   cost " + metric,
                        "root");
            case JUNOS -> List.of("set protocols ospf area " + ospfArea() + " interface " + name + " metric " + metric);
            case SROS ->
                List.of("/configure router ospf " + instance() + " area " + ospfArea() + " interface " + name
                        + " metric " + metric);
        };
    }

    private static String interfaceName(Platform platform, InterfaceChange change) throws Missing {
        String name = change.name();
        if (name == null) {
            throw new Missing("the inventory names no interface on " + change.link());
        }
        // To Junos, "all" is every interface.
        if (WORD.matcher(name).matches() && !name.equalsIgnoreCase("all")) {
            return name;
        }
        if (platform == Platform.SROS && WORDS.matcher(name).matches()) {
            return '"' + name + '"';
        }
        if (platform != Platform.JUNOS
                && platform != Platform.FRR
                && SPACED.matcher(name).matches()) {
            return name.replace(" ", "");
        }
        throw new Missing("the name of the interface on " + change.link() + " is not one plain word: '" + name + "'");
    }

    private boolean namesLevel() {
        return severalLevels || (area != null && area.id().startsWith("level-1"));
    }

    private char level() throws Missing {
        if (area == null || !LEVEL.matcher(area.id()).matches()) {
            throw new Missing("the IS-IS level is unknown (--igp-area)");
        }
        return area.id().charAt("level-".length());
    }

    private String ospfArea() throws Missing {
        if (area == null || !OSPF_AREA.matcher(area.id()).matches()) {
            throw new Missing("the OSPF area is unknown (--igp-area)");
        }
        return area.id();
    }

    private String instance() throws Missing {
        String instance = area == null ? null : area.instance();
        if (instance == null) {
            throw new Missing("the IGP instance is unknown (--igp-instance)");
        }
        if (!WORD.matcher(instance).matches()) {
            throw new Missing("the name of the IGP instance is not one plain word: '" + instance + "'");
        }
        return instance;
    }
}
