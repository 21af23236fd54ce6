package io.byway.cli;

import io.byway.cli.options.NetworkInput;
import io.byway.cli.output.ExitCode;
import io.byway.formats.inventory.InventorySheet;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code byway inventory}. */
@Command(
        name = "inventory",
        description = {
            "Prints a sheet to fill in with capacities, risks and settings.",
            "It is CSV, with a row for each interface and all that is known of it."
        },
        footer = {
            "  byway inventory isis.txt > inventory.csv",
            "  byway inventory isis.txt --inventory old.xlsx > new.csv"
        })
final class InventoryCommand implements Callable<Integer> {
    @Mixin
    private NetworkInput input = new NetworkInput();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() {
        InventorySheet.write(
                input.read(spec.commandLine().getErr()).network(),
                spec.commandLine().getOut());
        return ExitCode.DONE;
    }
}
