package io.byway.engine;

import io.byway.engine.repair.HopRepairs;
import io.byway.engine.repair.PrimaryHop;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.scheme.SchemeContext;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A plan's schemes, set up for one network. */
final class Schemes {
    private final Map<Scheme, RepairScheme> algorithms = new EnumMap<>(Scheme.class);

    private final SchemeContext context;

    Schemes(Plan plan, SchemeContext context) {
        this.context = context;
        plan.tables().forEach(table -> algorithms.computeIfAbsent(table.scheme(), scheme -> scheme.create(context)));
    }

    RepairScheme algorithm(Scheme scheme) {
        return Objects.requireNonNull(algorithms.get(scheme));
    }

    /** The hop's rows in the table. */
    HopRepairs repair(Table table, PrimaryHop hop) {
        return hop.repairs(algorithm(table.scheme()), table.protect().scope());
    }

    /** A scheme that draws its choices, with another draw. */
    RepairScheme redrawn(Scheme scheme, int trial) {
        return scheme.create(context.withSeed(context.seed() + trial));
    }

    List<String> assumptions() {
        return algorithms.values().stream()
                .flatMap(scheme -> scheme.assumptions().stream())
                .toList();
    }
}
