package io.byway.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** A network while changes are applied to it. */
final class Draft {
    private final Map<String, Router> routers = new LinkedHashMap<>();
    private final Map<String, Link> links = new LinkedHashMap<>();
    private final Map<String, Lan> lans = new LinkedHashMap<>();
    private final List<String> incomplete;
    private final Caveats caveats;
    private final IgpDraft igp;
    private List<Demand> demands;

    Draft(Network network) {
        network.routers().forEach(router -> routers.put(router.id(), router));
        network.links().forEach(link -> links.put(link.id(), link));
        network.lans().forEach(lan -> lans.put(lan.id(), lan));
        demands = network.demands();
        incomplete = network.incomplete();
        caveats = network.caveats();
        igp = new IgpDraft(network.igp());
    }

    Network toNetwork() {
        return new Network(
                List.copyOf(routers.values()),
                List.copyOf(links.values()),
                List.copyOf(lans.values()),
                demands,
                incomplete,
                igp.toIgp(),
                caveats);
    }

    void apply(Change change) {
        if (change instanceof Change.LinkDown c) {
            setUp(c.link(), false);
        } else if (change instanceof Change.LinkUp c) {
            setUp(c.link(), true);
        } else if (change instanceof Change.LinkMetric c) {
            setMetrics(c);
        } else if (change instanceof Change.LinkAdd c) {
            addLink(c);
        } else if (change instanceof Change.LinkRemove c) {
            removeLink(c.link());
        } else if (change instanceof Change.RouterDown c) {
            routers.put(c.router(), router(c.router()).withUp(false));
        } else if (change instanceof Change.RouterUp c) {
            routers.put(c.router(), router(c.router()).withUp(true));
        } else if (change instanceof Change.RouterOverload c) {
            routers.put(
                    c.router(), router(c.router()).withOverload(c.overload()).withOverloadedIn(List.of()));
        } else if (change instanceof Change.RouterAdd c) {
            addRouter(c.router());
        } else if (change instanceof Change.RouterRemove c) {
            removeRouter(router(c.router()).id());
        } else if (change instanceof Change.LanSet c) {
            setLan(c.lan());
        } else if (change instanceof Change.LinkSet c) {
            setLink(c.link());
        } else if (change instanceof Change.RouterSet c) {
            routers.put(router(c.router().id()).id(), c.router());
        } else if (change instanceof Change.PrefixSet c) {
            router(c.advertisement().router());
            igp.set(c.advertisement());
        } else if (change instanceof Change.PrefixRemove c) {
            igp.remove(router(c.router()).id(), c.prefix());
        } else if (change instanceof Change.AreasSet c) {
            setAreas(c);
        } else {
            throw new AssertionError(change);
        }
    }

    private void setUp(LinkRef ref, boolean up) {
        if (ref instanceof LinkRef.ById named
                && lans.computeIfPresent(named.id(), (id, lan) -> lan.withUp(up)) != null) {
            return;
        }
        Link link = link(ref);
        links.put(link.id(), link.withUp(up));
    }

    private void setMetrics(Change.LinkMetric change) {
        Link link = link(change.link());
        if (change.metric() == null && change.reverseMetric() == null) {
            throw new BadInputException("link-metric for " + link.id() + " needs metric or reverseMetric");
        }
        boolean flipped =
                change.link() instanceof LinkRef.ByEnds ends && ends.a().equals(link.b());
        int forward = Objects.requireNonNullElse(change.metric(), flipped ? link.reverseMetric() : link.metric());
        int reverse = Objects.requireNonNullElse(change.reverseMetric(), forward);
        Link changed = flipped ? link.withMetrics(reverse, forward) : link.withMetrics(forward, reverse);
        links.put(link.id(), changed.withCostedOut(Objects.requireNonNullElse(change.costedOut(), link.costedOut())));
    }

    private void addLink(Change.LinkAdd change) {
        Link link = change.link();
        router(link.a());
        router(link.b());
        Predicate<String> taken = id -> links.containsKey(id) || lans.containsKey(id);
        String id = change.named() ? link.id() : Link.freeId(link.a(), link.b(), taken);
        if (taken.test(id)) {
            throw new BadInputException("link '" + id + "' exists already");
        }
        links.put(id, link.withId(id));
    }

    private void setLink(Link link) {
        router(link.a());
        router(link.b());
        links.put(link(new LinkRef.ById(link.id())).id(), link);
    }

    private void setAreas(Change.AreasSet change) {
        igp.setAreas(change.protocol(), change.areas());
        routers.replaceAll((id, router) -> router.withOverloadedIn(igp.known(router.overloadedIn())));
        links.replaceAll((id, link) ->
                link.withAreas(igp.known(link.areas())).withPorts(igp.known(link.portA()), igp.known(link.portB())));
        lans.replaceAll((id, lan) -> lan.withMembers(lan.members().stream()
                .map(member -> member.withAreas(igp.known(member.areas())).withPort(igp.known(member.port())))
                .toList()));
    }

    private void removeLink(LinkRef ref) {
        if (!(ref instanceof LinkRef.ById named && lans.remove(named.id()) != null)) {
            links.remove(link(ref).id());
        }
    }

    private void addRouter(Router router) {
        if (routers.putIfAbsent(router.id(), router) != null) {
            throw new BadInputException("router '" + router.id() + "' exists already");
        }
    }

    private void removeRouter(String id) {
        routers.remove(id);
        igp.removeRouter(id);
        links.values().removeIf(link -> link.touches(id));
        lans.replaceAll((key, lan) -> lan.withMembers(lan.members().stream()
                .filter(member -> !member.router().equals(id))
                .toList()));
        demands = demands.stream()
                .filter(demand -> !demand.from().equals(id) && !demand.to().equals(id))
                .toList();
    }

    private void setLan(Lan lan) {
        lan.members().forEach(member -> router(member.router()));
        if (links.containsKey(lan.id())) {
            throw new BadInputException("'" + lan.id() + "' is a link, not a LAN");
        }
        lans.put(lan.id(), lan);
    }

    private Router router(String id) {
        Router router = routers.get(id);
        if (router == null) {
            throw new BadInputException("unknown router '" + id + "'");
        }
        return router;
    }

    private Link link(LinkRef ref) {
        if (ref instanceof LinkRef.ByEnds ends) {
            return onlyLinkBetween(router(ends.a()).id(), router(ends.b()).id());
        }
        String id = ((LinkRef.ById) ref).id();
        Link link = links.get(id);
        if (link == null) {
            throw new BadInputException(
                    lans.containsKey(id)
                            ? "'" + id + "' is a LAN; change its metrics with lan-set"
                            : "unknown link '" + id + "'");
        }
        return link;
    }

    private Link onlyLinkBetween(String a, String b) {
        List<Link> found = links.values().stream()
                .filter(link -> !a.equals(b) && link.touches(a) && link.touches(b))
                .toList();
        if (found.isEmpty()) {
            throw new BadInputException("there is no link between '" + a + "' and '" + b + "'");
        }
        if (found.size() > 1) {
            throw new BadInputException("'" + a + "' and '" + b + "' have parallel links; name one of "
                    + found.stream().map(Link::id).toList());
        }
        return found.get(0);
    }
}
