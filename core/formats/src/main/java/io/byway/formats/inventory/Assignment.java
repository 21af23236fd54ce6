package io.byway.formats.inventory;

import io.byway.formats.source.Remarks;
import io.byway.model.BitRates;
import io.byway.model.FastReroute;
import io.byway.model.Interface;
import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Port;
import io.byway.model.Router;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each row of an inventory to the routers and interfaces that it is about, and writes its values there. */
final class Assignment {
    private record End(String router, String link) {
        static End of(Interface each) {
            return new End(each.router(), each.link());
        }
    }

    private final Network network;
    private final List<InventoryRow> forAll = new ArrayList<>();
    private final Map<String, List<InventoryRow>> byRouter = new HashMap<>();
    private final Map<End, List<InventoryRow>> byInterface = new HashMap<>();
    private final Set<String> unmatched = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<String> overruled = new ArrayList<>();
    private Directory directory;

    private Assignment(Network network) {
        this.network = network;
        directory = new Directory(network);
    }

    static Described apply(List<InventoryRow> rows, Network network) {
        return new Assignment(network).describe(rows);
    }

    private Described describe(List<InventoryRow> rows) {
        rows.forEach(this::assignToRouter);
        // Other rows may have to give an interface its name before a row can find it by that name.
        List<InventoryRow> later = new ArrayList<>();
        for (InventoryRow row : rows) {
            if (row.selector().namesInterface()) {
                Match match = directory.find(row.selector());
                if (match.found().isEmpty()) {
                    later.add(row);
                } else {
                    assign(row, match);
                }
            }
        }
        Map<End, String> names = names();
        Network named = withPorts(network, (end, port) -> port.withName(names.get(end)));
        if (!later.isEmpty()) {
            directory = new Directory(named);
            later.forEach(row -> assign(row, directory.find(row.selector())));
        }
        Network configured = withPorts(named, this::configured);
        Network described = configured
                .withRouters(network.routers().stream().map(this::router).toList())
                .withLinks(configured.links().stream().map(this::link).toList())
                .withLans(configured.lans().stream().map(this::lan).toList());
        if (!overruled.isEmpty()) {
            notes.add("the inventory's capacity replaces another on " + Remarks.some(overruled));
        }
        List<String> problems = unmatched.stream().map(Assignment::printable).toList();
        String summary = Remarks.count(rows.size(), "row") + ", which describe " + byInterface.size() + " of "
                + directory.interfaces().size() + " interfaces"
                + (problems.isEmpty() ? "" : "; " + Remarks.count(problems.size(), "problem"));
        return new Described(
                described.withCaveats(network.caveats().withUnmatched(problems)),
                summary,
                notes.stream().map(Assignment::printable).toList());
    }

    /** A row about an interface may describe its router too, even while the link is down. */
    private void assignToRouter(InventoryRow row) {
        Selector selector = row.selector();
        String name = selector.router();
        if (name != null && selector.namesOneRouter()) {
            directory
                    .router(name)
                    .ifPresentOrElse(
                            router -> byRouter.computeIfAbsent(router, key -> new ArrayList<>())
                                    .add(row),
                            () -> report(row, directory.unknown("router", name)));
        } else if (name != null && !selector.namesInterface()) {
            forAll.add(row);
        } else if (!selector.namesInterface()
                || row.site() != null
                || row.position() != null
                || row.platform() != null) {
            report(row, "the row names no router; write * alone for every router");
        }
        row.fastReroute().exclude().stream()
                .filter(neighbour -> directory.router(neighbour).isEmpty())
                .forEach(neighbour -> report(row, directory.unknown("excluded neighbour", neighbour)));
    }

    private void assign(InventoryRow row, Match match) {
        switch (match.outcome()) {
            case FOUND ->
                match.found()
                        .forEach(each -> byInterface
                                .computeIfAbsent(End.of(each), key -> new ArrayList<>())
                                .add(row));
            case ABSENT -> notes.add(row.place() + ": " + match.reason() + "; the row waits, as the link may be down");
            case UNKNOWN, REFUSED -> {
                if (!row.selector().facesCustomers()) {
                    report(row, match.reason());
                }
            }
        }
    }

    /** Two interfaces of a router cannot share a name: counters and configuration would go to the wrong one. */
    private Map<End, String> names() {
        Map<End, String> names = new HashMap<>();
        Map<List<String>, List<Interface>> users = new LinkedHashMap<>();
        for (Interface each : directory.interfaces()) {
            new Claims(each.router() + " on " + each.link(), rowsOf(End.of(each)), unmatched::add)
                    .agreed("interface", row -> row.selector().name())
                    .or(() -> Optional.ofNullable(each.port().name()))
                    .ifPresent(name -> {
                        names.put(End.of(each), name);
                        users.computeIfAbsent(List.of(each.router(), name), key -> new ArrayList<>())
                                .add(each);
                    });
        }
        users.forEach((routerAndName, sharing) -> {
            List<String> places = sharing.stream()
                    .flatMap(each -> rowsOf(End.of(each)).stream())
                    .filter(row -> row.selector().name() != null)
                    .map(InventoryRow::place)
                    .distinct()
                    .toList();
            if (sharing.size() > 1 && !places.isEmpty()) {
                unmatched.add(Remarks.some(places) + ": " + sharing.size() + " interfaces of " + routerAndName.get(0)
                        + " would be called " + routerAndName.get(1) + "; none is");
                sharing.forEach(each -> names.remove(End.of(each)));
            }
        });
        return names;
    }

    private Router router(Router router) {
        List<InventoryRow> rows = rowsOf(router.id());
        Claims all = new Claims(router.id(), rows, unmatched::add);
        Router described = router.withSite(
                        all.agreed("site", InventoryRow::site).orElse(router.site()))
                .withPlatform(all.agreed("platform", InventoryRow::platform).orElse(router.platform()))
                .withFastReroute(
                        settings(new Claims(router.id(), wide(router.id()).toList(), unmatched::add))
                                .orElse(router.fastReroute()));
        return all.agreed("position", InventoryRow::position)
                .map(position -> described.withPosition(position.latitude(), position.longitude()))
                .orElse(described);
    }

    private Port configured(End end, Port port) {
        Claims claims = new Claims(end.router() + " on " + end.link(), rowsOf(end), unmatched::add);
        return port.withFastReroute(settings(claims).orElse(port.fastReroute()));
    }

    private FastReroute settings(Claims claims) {
        return new FastReroute(
                claims.worst("frr", row -> row.fastReroute().kind(), BinaryOperator.minBy(Enum::compareTo))
                        .orElse(null),
                claims.worst("protect", row -> row.fastReroute().protect(), Assignment::weaker)
                        .orElse(null),
                claims.worst(
                                "exclude",
                                this::excluded,
                                (some, more) -> Stream.concat(some.stream(), more.stream())
                                        .toList())
                        .orElse(List.of()),
                claims.agreed("tiebreak", row -> unlessEmpty(row.fastReroute().tiebreak()))
                        .orElse(List.of()),
                claims.worst("max_labels", row -> row.fastReroute().maxLabels(), Math::min)
                        .orElse(null));
    }

    /** Without a fallback, some destinations have no backup at all. */
    private static FastReroute.Protection weaker(FastReroute.Protection one, FastReroute.Protection other) {
        boolean noFallback = one == FastReroute.Protection.NODE_ONLY || other == FastReroute.Protection.NODE_ONLY;
        return noFallback ? FastReroute.Protection.NODE_ONLY : FastReroute.Protection.LINK;
    }

    private @Nullable List<String> excluded(InventoryRow row) {
        return unlessEmpty(row.fastReroute().exclude().stream()
                .map(name -> directory.router(name).orElse(name))
                .sorted()
                .toList());
    }

    /** A group that anyone names is a risk, so groups add up and never disagree. */
    private Link link(Link link) {
        List<InventoryRow> rows = Stream.of(link.a(), link.b())
                .flatMap(router -> rowsFor(new End(router, link.id())))
                .toList();
        Double capacity = new Claims(link.id(), rows, unmatched::add)
                .worst("capacity", InventoryRow::capacity, Math::min)
                .orElse(link.capacity());
        if (link.capacity() != null && !link.capacity().equals(capacity)) {
            overruled.add(link.id());
        }
        return link.withCapacity(capacity)
                .withSrlgs(Stream.concat(link.srlgs().stream(), rows.stream().flatMap(row -> row.srlgs().stream()))
                        .toList());
    }

    private Lan lan(Lan lan) {
        List<Double> capacities = new ArrayList<>();
        for (Lan.Member member : lan.members()) {
            List<InventoryRow> rows =
                    rowsFor(new End(member.router(), lan.id())).toList();
            new Claims(member.router() + " on " + lan.id(), rows, unmatched::add)
                    .worst("capacity", InventoryRow::capacity, Math::min)
                    .ifPresent(capacities::add);
            rows.stream()
                    .filter(row -> !row.srlgs().isEmpty())
                    .forEach(row ->
                            report(row, "LAN " + lan.id() + " cannot be in a shared-risk group; only links can"));
        }
        Optional<Double> smallest = capacities.stream().reduce(Math::min);
        if (Set.copyOf(capacities).size() > 1) {
            notes.add("the ports of LAN " + lan.id() + " differ in capacity; the smallest, "
                    + BitRates.format(smallest.orElseThrow()) + ", was taken for all");
        }
        return smallest.map(lan::withCapacity).orElse(lan);
    }

    private List<InventoryRow> rowsOf(End end) {
        return byInterface.getOrDefault(end, List.of());
    }

    private List<InventoryRow> rowsOf(String router) {
        return Stream.concat(forAll.stream(), byRouter.getOrDefault(router, List.of()).stream())
                .toList();
    }

    /** The rows that are about all of a router's interfaces. */
    private Stream<InventoryRow> wide(String router) {
        return rowsOf(router).stream().filter(row -> !row.selector().namesInterface());
    }

    private Stream<InventoryRow> rowsFor(End end) {
        return Stream.concat(wide(end.router()), rowsOf(end).stream());
    }

    private void report(InventoryRow row, String reason) {
        unmatched.add(row.place() + ": " + reason);
    }

    private static Network withPorts(Network network, BiFunction<End, Port, Port> edit) {
        return network.withLinks(network.links().stream()
                        .map(link -> link.withPorts(
                                edit.apply(new End(link.a(), link.id()), link.portA()),
                                edit.apply(new End(link.b(), link.id()), link.portB())))
                        .toList())
                .withLans(network.lans().stream()
                        .map(lan -> lan.withMembers(lan.members().stream()
                                .map(member ->
                                        member.withPort(edit.apply(new End(member.router(), lan.id()), member.port())))
                                .toList()))
                        .toList());
    }

    private static <T> @Nullable List<T> unlessEmpty(List<T> list) {
        return list.isEmpty() ? null : list;
    }

    private static String printable(String text) {
        return text.replaceAll("\\p{Cc}", "?");
    }
}
