package io.byway.engine.findings;

import io.byway.engine.LinkPeak;
import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.Network;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A network's links and LANs by id, and what findings call them. */
final class Elements {
    private final Map<String, Link> links = new HashMap<>();
    private final Map<String, Lan> lans = new HashMap<>();

    Elements(Network network) {
        network.links().forEach(link -> links.put(link.id(), link));
        network.lans().forEach(lan -> lans.put(lan.id(), lan));
    }

    /** The links and LANs that are up and have none, in order. */
    static List<String> withoutCapacity(Network network) {
        return Stream.concat(
                        network.links().stream()
                                .filter(link -> link.up() && link.capacity() == null)
                                .map(Link::id),
                        network.lans().stream()
                                .filter(lan -> lan.up() && lan.capacity() == null)
                                .map(Lan::id))
                .sorted()
                .toList();
    }

    /** The routers on a link or LAN. */
    List<String> ends(String id) {
        Link link = links.get(id);
        if (link != null) {
            return List.of(link.a(), link.b());
        }
        Lan lan = lans.get(id);
        return lan == null
                ? List.of()
                : lan.members().stream().map(Lan.Member::router).toList();
    }

    List<String> groups(String id) {
        Link link = links.get(id);
        return link == null ? List.of() : link.srlgs();
    }

    @Nullable
    Double capacity(String id) {
        Link link = links.get(id);
        Lan lan = lans.get(id);
        return link != null ? link.capacity() : lan != null ? lan.capacity() : null;
    }

    boolean isUp(String id) {
        Link link = links.get(id);
        Lan lan = lans.get(id);
        return link != null ? link.up() : lan != null && lan.up();
    }

    boolean isLan(String id) {
        return lans.containsKey(id);
    }

    /** The router that one direction belongs to: its sender, or the receiver where the sender is a LAN. */
    String router(LinkPeak peak) {
        return isLan(peak.link()) && peak.from().equals(peak.link()) ? peak.to() : peak.from();
    }

    /** The name of a router's interface on a link or LAN, where it is known. */
    @Nullable
    String interfaceName(String id, String router) {
        Link link = links.get(id);
        Lan lan = lans.get(id);
        if (link != null) {
            return link.port(router).name();
        }
        return lan == null
                ? null
                : lan.members().stream()
                        .filter(member -> member.router().equals(router))
                        .findFirst()
                        .map(member -> member.port().name())
                        .orElse(null);
    }

    /** {@code A-B}, or {@code LAN x}. */
    String link(String id) {
        return isLan(id) ? "LAN " + id : id;
    }

    /** What follows "the failure of". */
    String failure(String id, @Nullable String type) {
        return switch (Objects.requireNonNullElse(type, Cut.LINK)) {
            case Cut.ROUTER -> "router " + id;
            case Cut.SRLG -> "shared-risk group " + id;
            case Cut.PORT -> "port " + id;
            default -> link(id);
        };
    }
}
