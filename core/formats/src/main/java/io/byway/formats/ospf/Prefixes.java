package io.byway.formats.ospf;

import io.byway.formats.lsdb.Printed;
import io.byway.formats.lsdb.RouterFacts.Advertised;
import io.byway.model.Advertisement;
import io.byway.model.Area;
import io.byway.model.Prefix;
import io.byway.model.RouteType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gathers the prefixes that one router advertises in one area, each with the SID that its opaque LSAs give it. */
final class Prefixes {
    /** A summary or an external with this metric is unreachable. */
    static final int LS_INFINITY = 0xffffff;

    private final Area area;
    private final Printed printed;
    private final Map<Prefix, Printed.Sid> sids = new HashMap<>();
    private final List<Advertised> all = new ArrayList<>();

    Prefixes(Area area, Printed printed, List<Opaque> opaques) {
        this.area = area;
        this.printed = printed;
        opaques.stream()
                .flatMap(opaque -> opaque.prefixSids.stream())
                .forEach(each -> printed.prefix(each.sid().line(), each.prefix())
                        .ifPresent(prefix -> sids.putIfAbsent(prefix, each.sid())));
    }

    List<Advertised> all() {
        return all;
    }

    void addStub(RouterLink entry) {
        if (entry.isWhole()) {
            printed.prefix(entry.line, entry.prefix()).ifPresent(prefix -> addOwn(prefix, entry.metric, entry.line));
        }
    }

    void addOwn(Prefix prefix, int metric, int line) {
        keep(Advertisement.of(printed.router(), prefix, metric).withArea(area.id()), line);
    }

    void add(Lsa lsa) {
        if (lsa.type == LsaType.INTRA_AREA_PREFIX && !lsa.holdsLanPrefixes) {
            lsa.entries.forEach(this::addStub);
        } else if (lsa.type == LsaType.SUMMARY || lsa.type == LsaType.NSSA) {
            route(lsa, printed).ifPresent(route -> keep(route.withArea(area.id()), lsa.line));
        }
    }

    void addExternal(Advertised external) {
        keep(external.advertisement(), external.line());
    }

    /** The destination of a summary or an external, in no area yet. */
    static Optional<Advertisement> route(Lsa lsa, Printed printed) {
        if (!lsa.isWhole()) {
            printed.skip("LSAs without a prefix or a metric", lsa.line, lsa.id);
            return Optional.empty();
        }
        if (lsa.metric >= LS_INFINITY) {
            return Optional.empty();
        }
        boolean summary = lsa.type == LsaType.SUMMARY;
        RouteType type = summary ? RouteType.INTER_AREA : lsa.metricType1 ? RouteType.EXTERNAL_1 : RouteType.EXTERNAL_2;
        boolean forwarded = !summary && !lsa.forwardingAddress.matches("|0\\.0\\.0\\.0|::");
        Optional<Prefix> forwarding = forwarded ? printed.address(lsa.line, lsa.forwardingAddress) : Optional.empty();
        return printed.prefix(lsa.line, lsa.prefix())
                .filter(prefix -> forwarding.isPresent() == forwarded)
                .map(prefix -> new Advertisement(
                        lsa.advertiser, prefix, lsa.metric, type, null, null, 0, forwarding.orElse(null)));
    }

    private void keep(Advertisement advertisement, int line) {
        Printed.Sid sid = sids.get(advertisement.prefix());
        all.add(new Advertised(advertisement.withSid(printed.sid(sid)), sid == null ? line : sid.line()));
    }
}
