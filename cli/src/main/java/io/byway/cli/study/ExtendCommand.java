package io.byway.cli.study;

import io.byway.cli.options.NetworkInput;
import io.byway.optimizer.Goal;
import io.byway.optimizer.StudyRequest;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code byway extend}. */
@Command(
        name = "extend",
        description = {"Finds the new links that raise LFA coverage most.", "Their metrics leave today's paths alone."},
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
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws IOException {
        StudyRequest.Builder request =
                study.request().goal(Goal.EXTEND).links(links).parallel(parallel);
        CommandLine command = spec.commandLine();
        return study.run(input.name(), input.readOneArea(command.getErr()), request, new ConfigOptions(), command);
    }
}
