package io.byway.optimizer.bounds;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import com.google.ortools.linearsolver.MPVariableProto;
import io.byway.engine.Loads;
import io.byway.engine.Loads.LinkLoad;
import io.byway.model.Demand;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The linear program behind {@code MluBound}: a multicommodity flow on top of the undisturbed load. All that one
 * repairing router sends is one commodity, so a link failure has only two.
 *
 * <p>Every link needs a capacity, every flow a path, and OR-Tools must be loaded. With r repairing routers the program has
 * O(rm) variables and O(rn + m) constraints.
 */
public final class ReroutingProgram {
    private static final int MLU = 0;

    private record Node(String id, boolean lan) {}

    private record Channel(Node from, Node to, double capacity, double utilisation) {}

    private final List<Channel> channels = new ArrayList<>();
    private final List<Demand> flows;
    private final Set<String> overloaded;
    /** What the traffic that stays causes alone. */
    private final double floor;

    public ReroutingProgram(Loads.Displacement displacement, Set<String> overloaded, Set<String> lans) {
        this.overloaded = overloaded;
        flows = displacement.flows();
        floor = Loads.mlu(displacement.links());
        Set<List<String>> entered = new HashSet<>();
        for (LinkLoad link : displacement.links()) {
            // A router may have its LAN's name. The way in is then the first of two channels that look alike.
            boolean onLan = lans.contains(link.link());
            boolean intoLan = onLan && link.to().equals(link.link()) && entered.add(List.of(link.link(), link.from()));
            channels.add(new Channel(
                    new Node(link.from(), onLan && !intoLan),
                    new Node(link.to(), intoLan),
                    Objects.requireNonNull(link.capacity()),
                    Objects.requireNonNull(link.utilisation())));
        }
    }

    public double leastMlu() {
        if (flows.isEmpty()) {
            return floor;
        }
        MPSolutionResponse solution = MPSolver.solveWithProto(MPModelRequest.newBuilder()
                .setModel(model())
                .setSolverType(MPModelRequest.SolverType.GLOP_LINEAR_PROGRAMMING)
                .setSolverSpecificParameters("use_dual_simplex: true")
                .build());
        if (solution.getStatus() != MPSolverResponseStatus.MPSOLVER_OPTIMAL) {
            throw new IllegalStateException("the MLU bound's linear program ended as " + solution.getStatus());
        }
        return Math.max(floor, solution.getObjectiveValue() * scale());
    }

    /** Solvers' tolerances are absolute, so rates count in the total displaced, and utilisations in this. */
    private double scale() {
        return Math.max(
                floor,
                displaced()
                        / channels.stream().mapToDouble(Channel::capacity).max().orElseThrow());
    }

    private double displaced() {
        return flows.stream().mapToDouble(Demand::rate).sum();
    }

    private MPModelProto model() {
        double scale = scale();
        double displaced = displaced();
        MPModelProto.Builder model = MPModelProto.newBuilder()
                .addVariable(MPVariableProto.newBuilder()
                        .setLowerBound(floor / scale)
                        .setObjectiveCoefficient(1));
        List<MPConstraintProto.Builder> limits = channels.stream()
                .map(channel -> MPConstraintProto.newBuilder()
                        .setUpperBound(-channel.utilisation() / scale)
                        .addVarIndex(MLU)
                        .addCoefficient(-1))
                .toList();
        Map<String, List<Demand>> bySource =
                flows.stream().collect(Collectors.groupingBy(Demand::from, TreeMap::new, Collectors.toList()));
        bySource.forEach((source, demands) -> {
            Map<Node, MPConstraintProto.Builder> netInflow = new LinkedHashMap<>();
            for (int i = 0; i < channels.size(); i++) {
                Channel channel = channels.get(i);
                if (mayCarry(channel, source)) {
                    int flow = model.getVariableCount();
                    model.addVariable(MPVariableProto.newBuilder().setLowerBound(0));
                    limits.get(i).addVarIndex(flow).addCoefficient(displaced / channel.capacity() / scale);
                    row(netInflow, channel.to()).addVarIndex(flow).addCoefficient(1);
                    row(netInflow, channel.from()).addVarIndex(flow).addCoefficient(-1);
                }
            }
            for (Demand demand : demands) {
                MPConstraintProto.Builder row = row(netInflow, new Node(demand.to(), false));
                double wanted = row.getLowerBound() + demand.rate() / displaced;
                row.setLowerBound(wanted).setUpperBound(wanted);
            }
            netInflow.remove(new Node(source, false));
            netInflow.values().forEach(model::addConstraint);
        });
        limits.forEach(model::addConstraint);
        return model.build();
    }

    private boolean mayCarry(Channel channel, String source) {
        Node from = channel.from();
        return from.lan() || from.id().equals(source) || !overloaded.contains(from.id());
    }

    private static MPConstraintProto.Builder row(Map<Node, MPConstraintProto.Builder> rows, Node node) {
        return rows.computeIfAbsent(
                node, key -> MPConstraintProto.newBuilder().setLowerBound(0).setUpperBound(0));
    }
}
