package io.byway.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.byway.engine.Reference.Hop;
import io.byway.engine.Reference.Loss;
import io.byway.model.Demand;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Link loads from scratch: every demand is forwarded on its own, hop by hop. */
final class PlainLoads {
    private final Reference net;
    private final Loss loss;
    private final Map<List<String>, Double> loads = new HashMap<>();
    private boolean spreads;
    double dropped;

    private PlainLoads(Reference net, Loss loss) {
        this.net = net;
        this.loss = loss;
    }

    static PlainLoads reconverged(Reference net, Loss loss) {
        PlainLoads plain = new PlainLoads(net, loss);
        plain.demands().forEach(demand -> plain.spread(demand.from(), demand.to(), demand.rate(), loss));
        return plain;
    }

    static PlainLoads duringRepair(Reference net, Loss loss, Scheme scheme, Map<List<Object>, RepairRow> rows) {
        PlainLoads plain = new PlainLoads(net, loss);
        plain.spreads = Set.of("lfa", "uturn", "rlfa", "lfa-notvia", "tilfa").contains(scheme.id());
        plain.demands().forEach(demand -> plain.forward(demand.from(), demand.to(), demand.rate(), rows));
        return plain;
    }

    private Stream<Demand> demands() {
        return net.network.demands().stream()
                .filter(demand -> Stream.of(demand.from(), demand.to())
                        .allMatch(end -> net.routers.contains(end) && !end.equals(loss.router())));
    }

    private void forward(String at, String to, double rate, Map<List<Object>, RepairRow> rows) {
        for (Hop hop : net.primaries(at, to)) {
            double share = rate / net.primaries(at, to).size();
            RepairRow row = rows.get(List.of(hop, to));
            List<Hop> others = net.primaries(at, to).stream()
                    .filter(other -> spreads && !loss.breaks(other) && net.delivers(other.to(), to, loss))
                    .toList();
            if (!loss.breaks(hop)) {
                load(hop, share);
                forward(hop.to(), to, share, rows);
            } else if (!others.isEmpty()) {
                for (Hop other : others) {
                    load(other, share / others.size());
                    spread(other.to(), to, share / others.size(), Loss.NOTHING);
                }
            } else if (row.repair() != null && net.hopsOf(row).stream().noneMatch(loss::breaks)) {
                repair(row, share);
            } else {
                dropped += share;
            }
        }
    }

    private void repair(RepairRow row, double rate) {
        load(net.hop(row.router(), row.repair().link(), row.repair().nextHop()), rate);
        String at = row.repair().nextHop();
        for (RepairRow.Segment segment : row.repair().segments()) {
            if (segment.type().equals("link")) {
                load(net.hop(at, segment.link(), segment.to()), rate);
            } else {
                spread(
                        at,
                        segment.to(),
                        rate,
                        segment.type().equals("node")
                                ? Loss.NOTHING
                                : net.loss(net.primaryOf(row), Protect.parse(row.protection())));
            }
            at = segment.to();
        }
        spread(at, row.destination(), rate, Loss.NOTHING);
    }

    private void spread(String at, String to, double rate, Loss known) {
        for (Hop hop : net.nextHops(at, to, known)) {
            double share = rate / net.nextHops(at, to, known).size();
            load(hop, share);
            spread(hop.to(), to, share, known);
        }
    }

    private void load(Hop hop, double rate) {
        if (net.isLan(hop.link())) {
            loads.merge(List.of(hop.link(), hop.from(), hop.link()), rate, Double::sum);
            loads.merge(List.of(hop.link(), hop.link(), hop.to()), rate, Double::sum);
        } else {
            loads.merge(List.of(hop.link(), hop.from(), hop.to()), rate, Double::sum);
        }
    }

    /** Raises each direction of each link to its load here. */
    void raise(Map<List<String>, Double> peaks) {
        loads.forEach((channel, load) -> peaks.merge(channel, load, Math::max));
    }

    void check(String what, List<Loads.LinkLoad> actual) {
        Map<List<String>, Double> difference = new HashMap<>(loads);
        actual.forEach(
                link -> difference.merge(List.of(link.link(), link.from(), link.to()), -link.load(), Double::sum));
        difference.values().removeIf(bits -> Math.abs(bits) < 10);
        assertThat(difference).as(what).isEmpty();
    }
}
