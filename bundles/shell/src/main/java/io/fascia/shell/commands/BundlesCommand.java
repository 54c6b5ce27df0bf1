package io.fascia.shell.commands;

import static aQute.bnd.annotation.Resolution.OPTIONAL;

import aQute.bnd.annotation.spi.ServiceProvider;
import io.fascia.api.update.BundleVersions;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.command.TextTable;
import io.fascia.kit.panel.RefusedException;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code fascia bundles}. */
@ServiceProvider(value = Action.class, resolution = OPTIONAL)
@Command(name = "bundles", description = "Lists each bundle's running, shipped and held version.")
public final class BundlesCommand implements Action {
    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Override
    public int run(Session session) throws IOException, RefusedException {
        List<BundleVersions> bundles = UpdateCommands.in(session).bundles();
        if (json) {
            session.printJson(bundles);
        } else {
            var table = new TextTable("BUNDLE", "RUNNING", "SHIPPED", "HELD");
            bundles.forEach(bundle -> table.add(
                    bundle.name(),
                    bundle.running() + (bundle.updated() ? " (update)" : ""),
                    bundle.shipped(),
                    bundle.held()));
            session.println(table.lines());
        }
        return ExitStatus.DONE;
    }
}
