package io.byway.formats.source;

import io.byway.model.BadInputException;
import io.byway.model.Demand;
import io.byway.model.Estimate;
import io.byway.model.Network;
import io.byway.model.Router;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects demands, checking each against the network's routers. */
public final class Traffic {
    private final Remarks remarks;
    private final List<Router> routers;
    private final Map<String, String> ids = new HashMap<>();
    private final List<Demand> demands = new ArrayList<>();
    private @Nullable Estimate estimate;

    public Traffic(Network network, Remarks remarks) {
        this.remarks = remarks;
        routers = network.routers();
        routers.forEach(router -> ids.put(Normalizer.normalize(router.id(), Normalizer.Form.NFC), router.id()));
        routers.forEach(router -> ids.put(router.id(), router.id()));
    }

    public void add(String from, String to, double rate) {
        Demand demand = new Demand(router(from), router(to), rate);
        if (!demand.from().equals(demand.to())) {
            demands.add(demand);
        } else if (rate > 0) {
            remarks.skip("demands from a router to itself", from);
        }
    }

    /** The file says that its demands come from counters. */
    public void estimated(Estimate estimate) {
        this.estimate = estimate;
    }

    public @Nullable Estimate estimate() {
        return estimate;
    }

    public boolean knows(String router) {
        return ids.containsKey(router);
    }

    /** The network's own copy of the id, so that a million demands share a thousand strings. */
    public String router(String id) {
        String known = ids.get(ids.containsKey(id) ? id : Normalizer.normalize(id, Normalizer.Form.NFC));
        if (known == null) {
            throw new BadInputException("a demand names unknown router " + Source.quote(id));
        }
        return known;
    }

    /** The routers' ids in the network's order, for files that name them by position. */
    public List<String> routers() {
        return routers.stream().map(Router::id).toList();
    }

    public List<Demand> demands() {
        return demands;
    }
}
