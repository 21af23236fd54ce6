package io.byway.engine;

import io.byway.engine.repair.HopRepairs;
import io.byway.engine.repair.PrimaryHop;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.scheme.SchemeContext;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** A plan's schemes, set up for one network. */
final class Schemes {
    private final Map<Scheme, RepairScheme> algorithms = new EnumMap<>(Scheme.class);

    Schemes(Plan plan, SchemeContext context) {
        plan.tables().forEach(table -> algorithms.computeIfAbsent(table.scheme(), scheme -> scheme.create(context)));
    }

    RepairScheme algorithm(Scheme scheme) {
        return Objects.requireNonNull(algorithms.get(scheme));
    }

    /** The hop's rows in the table. */
    HopRepairs repair(Table table, PrimaryHop hop) {
        return hop.repairs(algorithm(table.scheme()), table.protect().scope());
    }
}
