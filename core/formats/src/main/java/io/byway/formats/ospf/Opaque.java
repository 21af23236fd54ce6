package io.byway.formats.ospf;

import io.byway.formats.lsdb.Printed;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an opaque LSA says of segment routing (RFC 8665). */
final class Opaque {
    record PrefixSid(String prefix, Printed.Sid sid) {}

    /** For the router LSA's link with this id and data. */
    record LinkSid(String id, String data, Printed.Label label) {}

    final List<Printed.Range> srgb = new ArrayList<>();
    final List<PrefixSid> prefixSids = new ArrayList<>();
    final List<LinkSid> linkSids = new ArrayList<>();
    Printed.@Nullable Depth depth;
}
