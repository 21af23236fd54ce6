package io.byway.engine;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import io.byway.engine.coverage.Tally;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The counts from one shard, for {@link Results#of}. Jackson can store it; the field names are a stored format. */
@JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
public final class Partial {
    /** What every shard of an analysis has in common. {@code baseMlu} is null where MLU was not computed. */
    record Header(
            int routers,
            int links,
            int lans,
            List<Table> tables,
            List<Plan.Figure> figures,
            List<String> notes,
            @Nullable Double baseMlu,
            @Nullable String hottestLink) {}

    /** A link in one direction. */
    record Port(String link, String from, String to) {}

    int version = 1;
    Shard shard = Shard.WHOLE;
    Header header = new Header(0, 0, 0, List.of(), List.of(), List.of(), null, null);
    List<String> routers = new ArrayList<>();
    List<Port> ports = new ArrayList<>();

    /** By router. */
    int[] pairs = {};

    /** By port. */
    int[] cases = {};

    /** The traffic of all cases. */
    BigDecimal traffic = BigDecimal.ZERO;

    /** In the order of the header's tables. */
    List<Tally> tallies = new ArrayList<>();

    List<FailureImpact> reconverged = new ArrayList<>();

    Partial() {}
}
