package io.byway.optimizer.config;

import io.byway.engine.Utilisation;
import io.byway.engine.findings.Wording;
import io.byway.model.Network;
import io.byway.model.Platform;
import io.byway.model.Router;
import io.byway.optimizer.config.Rollout.Step;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Rollout} as files: for each router its commands and its rollback, and the list of steps. A router gets all
 * of its commands or none.
 */
public final class ConfigFiles {
    private static final String STEPS = "steps.txt";
    private static final int LONGEST_NAME = 100;

    private final Rollout rollout;
    private final Syntax syntax;
    private final Map<String, List<String>> files = new LinkedHashMap<>();
    private final Set<String> takenNames = new HashSet<>();
    private final List<String> steps = new ArrayList<>();
    /** The routers that have no commands, by reason. */
    private final Map<String, List<String>> gaps = new LinkedHashMap<>();

    public ConfigFiles(Network network, Rollout rollout, Syntax syntax) {
        this.rollout = rollout;
        this.syntax = syntax;
        Map<String, Router> routers =
                network.routers().stream().collect(Collectors.toMap(Router::id, router -> router));
        for (int i = 0; i < rollout.steps().size(); i++) {
            Step step = rollout.steps().get(i);
            add(i + 1, step, Objects.requireNonNull(routers.get(step.router())).platform());
        }
    }

    /** Whether every router has its commands, in a safe order. */
    public boolean ready() {
        return gaps.isEmpty() && rollout.safe();
    }

    /** The steps, whether they are safe, and what is missing. */
    public List<String> summary() {
        List<String> lines = new ArrayList<>(steps);
        lines.add(safety());
        rollout.steps().stream()
                .filter(rollout::exposes)
                .min(Comparator.comparingDouble(Step::coverage))
                .ifPresent(step -> lines.add("Coverage dips on the way, to " + coverage(step) + " after "
                        + step.router() + "; no order was found that avoids a dip."));
        gaps.forEach((why, routers) -> lines.add("No commands for " + String.join(", ", routers) + ": " + why + "."));
        lines.add(
                "Let the IGP converge after each step. To roll back, apply the .rollback.conf files in the opposite order.");
        return lines;
    }

    /** Makes the folder if need be, and replaces no file. */
    public void writeTo(Path folder) throws IOException {
        Files.createDirectories(folder);
        Files.write(folder.resolve(STEPS), summary(), StandardOpenOption.CREATE_NEW);
        for (Map.Entry<String, List<String>> file : files.entrySet()) {
            Files.write(folder.resolve(file.getKey()), file.getValue(), StandardOpenOption.CREATE_NEW);
        }
    }

    private String safety() {
        Double limit = rollout.peakLimit();
        if (limit == null) {
            return "Load was not judged, so a step may overload links.";
        }
        List<String> unsafe = rollout.steps().stream()
                .filter(rollout::overloads)
                .map(Step::router)
                .toList();
        return unsafe.isEmpty()
                ? "The order is safe: no step takes the peak MLU above " + Utilisation.format(limit) + "."
                : "No safe order was found: the peak MLU is above " + Utilisation.format(limit) + " after "
                        + Wording.names(unsafe) + ".";
    }

    private void add(int number, Step step, @Nullable Platform platform) {
        Set<String> missing = new LinkedHashSet<>();
        List<String> forward = new ArrayList<>();
        List<String> back = new ArrayList<>();
        if (platform == null) {
            missing.add("the inventory gives no platform");
        }
        syntax.obstacle().ifPresent(missing::add);
        for (InterfaceChange change : step.changes()) {
            try {
                // Without a platform nothing is written, but the user should hear of all that is missing at once.
                Platform assumed = Objects.requireNonNullElse(platform, Platform.EOS);
                forward.addAll(block(assumed, change, change.from(), change.to()));
                back.addAll(block(assumed, change, change.to(), change.from()));
            } catch (Syntax.Missing gap) {
                missing.add(Objects.requireNonNull(gap.getMessage()));
            }
        }
        String file = "no commands";
        if (platform != null && missing.isEmpty()) {
            String name = freeName(step.router());
            String place = "step " + number + " of " + rollout.steps().size() + ", on " + step.router() + " ("
                    + platform.id() + ")";
            file = name + ".conf";
            files.put(file, script(platform, "Byway: " + place, forward));
            files.put(name + ".rollback.conf", script(platform, "Byway: rollback of " + place, back));
        } else {
            missing.forEach(
                    why -> gaps.computeIfAbsent(why, key -> new ArrayList<>()).add(step.router()));
        }
        String changes = step.changes().stream()
                .map(change -> Objects.requireNonNullElse(change.name(), change.link()) + " " + change.from() + " -> "
                        + change.to())
                .collect(Collectors.joining(", "));
        steps.add(number + ". " + step.router() + " (" + file + "): " + changes + "; then coverage " + coverage(step)
                + (step.peakMlu() == null ? "" : ", peak MLU " + Utilisation.format(step.peakMlu())));
    }

    private List<String> block(Platform platform, InterfaceChange change, int from, int to) throws Syntax.Missing {
        List<String> lines =
                new ArrayList<>(List.of(Syntax.comment(platform, "Toward " + change.neighbour() + ", now " + from)));
        lines.addAll(syntax.commands(platform, change, to));
        return lines;
    }

    private List<String> script(Platform platform, String title, List<String> commands) {
        List<String> lines = new ArrayList<>();
        lines.add(Syntax.comment(platform, title));
        lines.add(Syntax.comment(platform, "For configuration mode. Commit and save as usual."));
        if (syntax.setsBothLevels(platform)) {
            lines.add(Syntax.comment(platform, "On an interface that runs both IS-IS levels, this sets both."));
        }
        lines.addAll(commands);
        return lines;
    }

    /** Stays inside the folder, and differs from every other even where file names ignore case. */
    private String freeName(String router) {
        String plain = router.substring(0, Math.min(LONGEST_NAME, router.length()))
                .replaceAll("^[.-]|[^A-Za-z0-9_.-]", "_")
                .replaceAll("(?i)\\.(rollback)$", "_$1");
        String name = plain;
        for (int n = 2; !takenNames.add(name.toLowerCase(Locale.ROOT)); n++) {
            name = plain + "_" + n;
        }
        return name;
    }

    private static String coverage(Step step) {
        return Wording.coverage(step.coverage());
    }
}
