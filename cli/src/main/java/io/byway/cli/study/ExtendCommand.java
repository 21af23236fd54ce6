package io.byway.cli.study;

import static java.util.Objects.requireNonNull;

import io.byway.cli.options.NetworkInput;
import io.byway.optimizer.Goal;
import io.byway.optimizer.StudyRequest;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code byway extend}. */
@Command(
        name = "extend",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Finds the new links that raise LFA coverage most, with metrics that leave today's paths alone.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  byway extend core.json --links 2",
            "  byway extend links.csv --links 5 --protect node --write new.json"
        })
public final class ExtendCommand implements Callable<Integer> {
    @Option(names = "--links", paramLabel = "K", required = true, description = "Add at most K links.")
    private int links;

    @Option(names = "--parallel", description = "Also consider a further link between routers that are neighbours.")
    private boolean parallel;

    @Mixin
    private StudyOptions study = new StudyOptions();

    @Mixin
    private NetworkInput input = new NetworkInput();

    @Spec
    private @Nullable CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        StudyRequest.Builder request =
                study.request().goal(Goal.EXTEND).links(links).parallel(parallel);
        CommandLine command = requireNonNull(spec).commandLine();
        return study.run(input.name(), input.readOneArea(command.getErr()), request, new ConfigOptions(), command);
    }
}
