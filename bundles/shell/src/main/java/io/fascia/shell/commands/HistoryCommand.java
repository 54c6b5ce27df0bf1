package io.fascia.shell.commands;

import static aQute.bnd.annotation.Resolution.OPTIONAL;

import aQute.bnd.annotation.spi.ServiceProvider;
import io.fascia.api.update.BundleVersions;
import io.fascia.api.update.Change;
import io.fascia.api.update.Updates;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.command.TextTable;
import io.fascia.kit.panel.ChangeRow;
import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.settings.Types;
import io.fascia.shell.client.ControlClient;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code fascia history}. */
@ServiceProvider(value = Action.class, resolution = OPTIONAL)
@Command(name = "history", description = "Prints the last 100 updates and rollbacks, the oldest first.")
public final class HistoryCommand implements Action {
    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    /** For the launcher, after a restart: how the last change ended, once none is undecided. */
    @Option(names = "--verdict", hidden = true)
    private boolean verdict;

    @Override
    public int run(Session session) throws IOException, RefusedException {
        Updates updates = UpdateCommands.in(session);
        if (verdict) {
            return verdict(session, updates);
        }
        List<Change> history = updates.history();
        if (json) {
            session.printJson(history.stream().map(ChangeRow::of).toList());
        } else if (history.isEmpty()) {
            session.println("No bundle has been updated.");
        } else {
            var table = new TextTable("TIME", "BUNDLE", "FROM", "TO", "RESULT", "ASKED BY", "REASON");
            history.forEach(change -> table.add(
                    MonitorChoice.local(change.time()),
                    change.bundle(),
                    change.from(),
                    change.to(),
                    Types.label(change.result()),
                    change.origin(),
                    change.reason()));
            session.println(table.lines());
        }
        return ExitStatus.DONE;
    }

    private static int verdict(Session session, Updates updates) throws IOException {
        Set<String> undecided = updates.bundles().stream()
                .filter(bundle -> !bundle.held().isEmpty())
                .map(BundleVersions::name)
                .collect(Collectors.toSet());
        List<Change> history = updates.history();
        Optional<Change> held = history.stream()
                .filter(change -> change.result() == Change.Result.HELD)
                .reduce((earlier, later) -> later);
        if (held.isEmpty() || undecided.contains(held.get().bundle())) {
            return ControlClient.UNDECIDED;
        }
        Change last = history.stream()
                .filter(change -> change.bundle().equals(held.get().bundle()))
                .reduce(held.get(), (earlier, later) -> later);
        boolean inPlace = updates.bundles().stream()
                .anyMatch(bundle ->
                        bundle.name().equals(last.bundle()) && bundle.running().equals(last.from()));
        if (last.result() == Change.Result.ROLLED_BACK
                && !inPlace
                && !last.from().isEmpty()) {
            return ControlClient.UNDECIDED;
        }
        session.println(last.summary());
        return last.result().isFailure() ? ExitStatus.REFUSED : ExitStatus.DONE;
    }
}
