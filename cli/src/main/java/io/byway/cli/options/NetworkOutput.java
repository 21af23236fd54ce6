package io.byway.cli.options;

import io.byway.formats.OutputFormat;
import io.byway.model.Network;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The option of the commands whose result is a network: a picocli {@code @Mixin}. */
public final class NetworkOutput {
    @Option(names = "--to", paramLabel = "FORMAT", description = "json (the default), csv or graphml.")
    private OutputFormat format = OutputFormat.JSON;

    /** Prints the network, and warns of what the format cannot hold. */
    public void print(Network network, CommandLine command) {
        List<String> losses = format.losses(network);
        if (!losses.isEmpty()) {
            command.getErr()
                    .println("warning: this format leaves out " + String.join(", ", losses) + "; json keeps all");
        }
        format.write(network, command.getOut());
    }
}
