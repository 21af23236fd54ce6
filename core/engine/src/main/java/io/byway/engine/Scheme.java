package io.byway.engine;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.byway.engine.deployed.Deployed;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.scheme.AsymmetricFts;
import io.byway.engine.scheme.Lfa;
import io.byway.engine.scheme.LfaThenNotVia;
import io.byway.engine.scheme.LoadAwareTunnel;
import io.byway.engine.scheme.NearestTunnel;
import io.byway.engine.scheme.NotVia;
import io.byway.engine.scheme.NotViaToDestination;
import io.byway.engine.scheme.RandomTunnel;
import io.byway.engine.scheme.RemoteLfa;
import io.byway.engine.scheme.SchemeContext;
import io.byway.engine.scheme.SymmetricFts;
import io.byway.engine.scheme.TiLfa;
import io.byway.engine.scheme.UTurn;
import io.byway.engine.scheme.WithinLabels;
import io.byway.model.BadInputException;
import java.util.Arrays;
import java.util.function.Function;

/** The repair schemes, in the order in which reports list them. */
public enum Scheme {
    LFA("lfa", context -> new Lfa()),
    UTURN("uturn", context -> new UTurn()),
    RLFA("rlfa", context -> WithinLabels.of(new RemoteLfa(), context)),
    TUNNEL("tunnel", context -> new NearestTunnel()),
    FTS_SYM("fts-sym", context -> new SymmetricFts()),
    FTS_ASYM("fts-asym", context -> new AsymmetricFts()),
    TUNNEL_RANDOM("tunnel-random", RandomTunnel::new),
    TUNNEL_GREEDY("tunnel-greedy", context -> new LoadAwareTunnel(context, false)),
    TUNNEL_MLU("tunnel-mlu", context -> new LoadAwareTunnel(context, true)),
    NOTVIA("notvia", context -> new NotVia()),
    LFA_NOTVIA("lfa-notvia", context -> new LfaThenNotVia()),
    NOTVIA_DEST("notvia-dest", context -> new NotViaToDestination()),
    TILFA("tilfa", context -> WithinLabels.of(new TiLfa(), context)),
    DEPLOYED("deployed", Deployed::new);

    private final String id;

    @SuppressWarnings("ImmutableEnumChecker") // The factories keep no state.
    private final Function<SchemeContext, RepairScheme> factory;

    Scheme(String id, Function<SchemeContext, RepairScheme> factory) {
        this.id = id;
        this.factory = factory;
    }

    RepairScheme create(SchemeContext context) {
        return factory.apply(context);
    }

    @JsonCreator
    public static Scheme parse(String id) {
        return Arrays.stream(values())
                .filter(scheme -> scheme.id.equalsIgnoreCase(id.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "unknown scheme '" + id + "'; the schemes are " + Arrays.toString(values())));
    }

    @JsonValue
    public String id() {
        return id;
    }

    boolean has(RepairScheme.Trait trait) {
        return create(SchemeContext.NONE).traits().contains(trait);
    }

    @Override
    public String toString() {
        return id;
    }
}
