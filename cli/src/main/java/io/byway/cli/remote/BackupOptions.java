package io.byway.cli.remote;

import io.byway.model.BadInputException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code export} and {@code import} share: a picocli {@code @Mixin}. */
final class BackupOptions {
    @Option(names = "--network", paramLabel = "NAME", description = "Only this network. Repeatable. Default: all.")
    private List<String> networks = new ArrayList<>();

    @Mixin
    private ServiceUrl url = new ServiceUrl();

    ServiceClient client() {
        return url.client();
    }

    /** Those of the names that were asked for. */
    List<String> chosen(List<String> names, String where) {
        for (String wanted : networks) {
            if (!names.contains(wanted)) {
                throw new BadInputException(where + " has no network '" + wanted + "'");
            }
        }
        return names.stream()
                .filter(name -> networks.isEmpty() || networks.contains(name))
                .toList();
    }
}
