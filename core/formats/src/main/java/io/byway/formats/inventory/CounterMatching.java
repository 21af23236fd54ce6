package io.byway.formats.inventory;

import io.byway.formats.inventory.Counters.Row;
import io.byway.formats.inventory.Match.Outcome;
import io.byway.formats.source.Remarks;
import io.byway.model.BadInputException;
import io.byway.model.BitRates;
import io.byway.model.Change;
import io.byway.model.Counter;
import io.byway.model.Interface;
import io.byway.model.Lan;
import io.byway.model.LinkRef;
import io.byway.model.Network;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Gives counters to interfaces. One that is on none of its router's links faces customers, provided that all of those
 * links have counters of their own: otherwise it could be one of them, misspelt.
 */
final class CounterMatching {
    private static final Pattern CARRIES_NO_CUSTOMERS =
            Pattern.compile("(?i)(?:lo|loopback|null|fxp|lsi|tunnel\\D{0,6}|mgmt\\w*|management|ma)(?:[\\d/.].*)?");
    private static final Pattern KIND_AND_NUMBER = Pattern.compile("([a-z]{2,})-?(\\d.*)");

    private record Stranger(Row row, String router, String reason) {
        String name() {
            return Objects.requireNonNullElse(row.selector().name(), "");
        }
    }

    private final String source;
    private final Network network;
    private final Directory directory;
    private final Map<Interface, Row> found = new LinkedHashMap<>();
    private final Map<String, List<Stranger>> strangers = new LinkedHashMap<>();
    private final List<String> unmatched = new ArrayList<>();
    private final List<String> onMissingLinks = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    CounterMatching(String source, Network network) {
        this.source = source;
        this.network = network;
        directory = new Directory(network);
    }

    Measured match(List<Row> rows) {
        rows.forEach(this::place);
        strangers.values().forEach(ofRouter -> ofRouter.removeIf(this::takeAsAbbreviation));
        List<Counter> counters = new ArrayList<>();
        found.forEach((each, row) -> {
            if (row.rate() != null && !row.down()) {
                counters.add(new Counter(each.router(), each.link(), row.rate()));
            }
        });
        List<Counter> leaving = new ArrayList<>();
        strangers.forEach((router, ofRouter) -> leaving(router, ofRouter).ifPresent(leaving::add));
        if (counters.isEmpty() && leaving.isEmpty()) {
            throw new BadInputException(source + ": no counter is on a link of this network"
                    + unmatched.stream().findFirst().map(first -> "; " + first).orElse(""));
        }
        if (!leaving.isEmpty()) {
            notes.add("took the interfaces that are on no link as facing customers, on "
                    + Remarks.some(leaving.stream().map(Counter::router).toList()));
        }
        counters.addAll(leaving);
        return new Measured(asMeasured(), counters, notes, unmatched, warnings());
    }

    private void place(Row row) {
        Selector given = row.selector();
        String name = Objects.requireNonNull(given.router());
        // Monitoring knows a router as host.domain:port.
        String host = name.replaceFirst(":\\d+$", "");
        String router = directory
                .router(name)
                .or(() -> directory.router(host))
                .or(() -> host.matches("[\\d.]+") ? Optional.empty() : directory.router(host.replaceFirst("\\..*", "")))
                .orElse(null);
        if (router == null) {
            unmatched.add(row.place() + ": " + directory.unknown("router", name));
            return;
        }
        Match match =
                directory.find(new Selector(router, given.neighbour(), given.address(), given.link(), given.name()));
        if (match.outcome() == Outcome.FOUND) {
            take(match.found().get(0), row);
        } else if (match.outcome() == Outcome.UNKNOWN) {
            strangers.computeIfAbsent(router, key -> new ArrayList<>()).add(new Stranger(row, router, match.reason()));
        } else if (match.outcome() == Outcome.REFUSED) {
            unmatched.add(row.place() + ": " + match.reason());
        } else if (rate(row) > 0 && !row.down()) {
            unmatched.add(row.place() + ": " + match.reason());
            onMissingLinks.add(row.place());
        }
    }

    private void take(Interface each, Row row) {
        Row other = found.get(each);
        if (other != null && other.rate() != null && row.rate() != null && rate(other) != rate(row)) {
            unmatched.add(other.place() + " (" + BitRates.format(rate(other)) + ") and " + row.place() + " ("
                    + BitRates.format(rate(row)) + ") disagree on the rate of " + each.describe()
                    + "; the higher is used");
        }
        if (other == null || other.rate() == null || rate(row) > rate(other)) {
            found.put(each, row);
        }
    }

    /** SNMP says Hu0/0/0/1 where the inventory says HundredGigE0/0/0/1, or the reverse. */
    private boolean takeAsAbbreviation(Stranger stranger) {
        List<Interface> alike = directory.of(stranger.router()).stream()
                .filter(each -> !found.containsKey(each) && each.port().name() != null)
                .filter(each ->
                        abbreviates(stranger.name(), String.valueOf(each.port().name())))
                .toList();
        if (alike.size() != 1 || stranger.row().selector().locates()) {
            return false;
        }
        take(alike.get(0), stranger.row());
        return true;
    }

    private static boolean abbreviates(String one, String other) {
        Matcher a = KIND_AND_NUMBER.matcher(one.toLowerCase(Locale.ROOT));
        Matcher b = KIND_AND_NUMBER.matcher(other.toLowerCase(Locale.ROOT));
        return a.matches()
                && b.matches()
                && a.group(2).equals(b.group(2))
                && (a.group(1).startsWith(b.group(1)) || b.group(1).startsWith(a.group(1)));
    }

    /** All that the router sends to customers, if that is known. */
    private Optional<Counter> leaving(String router, List<Stranger> candidates) {
        List<Interface> links = directory.of(router);
        boolean allCounted = links.stream().filter(Interface::working).allMatch(found::containsKey);
        Set<String> coreNames = links.stream()
                .map(each -> each.port().name())
                .filter(Objects::nonNull)
                .map(CounterMatching::parent)
                .collect(Collectors.toSet());
        Set<String> names = candidates.stream().map(Stranger::name).collect(Collectors.toSet());
        List<Row> customers = new ArrayList<>();
        for (Stranger stranger : candidates) {
            String name = stranger.name();
            boolean countedElsewhere =
                    coreNames.contains(parent(name)) || (!parent(name).equals(name) && names.contains(parent(name)));
            if (stranger.row().selector().facesCustomers()) {
                customers.add(stranger.row());
            } else if (!allCounted) {
                unmatched.add(stranger.row().place() + ": " + stranger.reason());
            } else if (!countedElsewhere && !CARRIES_NO_CUSTOMERS.matcher(name).matches()) {
                customers.add(stranger.row());
            }
        }
        return customers.isEmpty() || customers.stream().anyMatch(row -> row.rate() == null && !row.down())
                ? Optional.empty()
                : Optional.of(new Counter(
                        router,
                        null,
                        customers.stream().mapToDouble(CounterMatching::rate).sum()));
    }

    /** A subinterface's traffic is in its parent's counter too. */
    private static String parent(String name) {
        return name.replaceFirst("\\.\\d+$", "");
    }

    private Network asMeasured() {
        List<Interface> down = found.entrySet().stream()
                .filter(entry -> entry.getValue().down() && entry.getKey().working())
                .map(Map.Entry::getKey)
                .toList();
        if (down.isEmpty()) {
            return network;
        }
        notes.add("fitted the counters to the network without "
                + Remarks.some(down.stream().map(Interface::link).distinct().toList()) + ", as their status says");
        List<Lan> lans = network.lans().stream()
                .map(lan -> lan.withMembers(lan.members().stream()
                        .filter(member -> down.stream()
                                .noneMatch(each -> each.link().equals(lan.id())
                                        && each.router().equals(member.router())))
                        .toList()))
                .toList();
        return network.withLans(lans)
                .apply(down.stream()
                        .filter(each -> !each.lan())
                        .map(each -> new Change.LinkDown(new LinkRef.ById(each.link())))
                        .toList());
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!onMissingLinks.isEmpty()) {
            warnings.add("there is traffic on links that this network lacks (" + Remarks.some(onMissingLinks)
                    + "); the topology was probably read during an outage, and the counters were not");
        }
        // Monitoring also covers switches and other networks, which is no fault while every link has its counter.
        boolean gaps =
                !directory.interfaces().stream().filter(Interface::working).allMatch(found::containsKey);
        if (gaps && unmatched.size() > onMissingLinks.size()) {
            warnings.add(
                    Remarks.count(unmatched.size(), "counter") + " could not be used, such as " + unmatched.get(0));
        }
        return warnings.stream().map(text -> text.replaceAll("\\p{Cc}", "?")).toList();
    }

    private static double rate(Row row) {
        return Objects.requireNonNullElse(row.rate(), 0.0);
    }
}
