package io.byway.cli;

import io.byway.cli.options.NetworkInput;
import io.byway.cli.options.NetworkOutput;
import io.byway.cli.output.ExitCode;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code byway convert}. */
@Command(
        name = "convert",
        description = "Prints a network as native JSON, CSV or GraphML.",
        footer = {
            "  vtysh -c 'show isis database detail' | byway convert - > core.json",
            "  byway convert ospf.log --area 0 --to csv > links.csv",
            "  byway convert links.csv --demands matrix.csv --capacity 10G > core.json"
        })
final class ConvertCommand implements Callable<Integer> {
    @Mixin
    private NetworkOutput output = new NetworkOutput();

    @Mixin
    private NetworkInput input = new NetworkInput();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() {
        output.print(input.load(spec.commandLine().getErr()), spec.commandLine());
        return ExitCode.DONE;
    }
}
