package io.fascia.shell.commands;

import static aQute.bnd.annotation.Resolution.OPTIONAL;

import aQute.bnd.annotation.spi.ServiceProvider;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.command.TextTable;
import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.panel.Report;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code fascia status}. */
@ServiceProvider(value = Action.class, resolution = OPTIONAL)
@Command(name = "status", description = "Lists components and signals; exits 0 only if all components are ok.")
public final class StatusCommand implements Action {

    @Option(names = "--json", description = "Prints JSON, which also lists every bundle.")
    private boolean json;

    @Override
    public int run(Session session) throws IOException, RefusedException {
        Report report = session.panel().report();
        if (json) {
            session.printJson(report);
        } else {
            session.println(Stream.of(components(report), signals(report), bundles(report))
                    .flatMap(List::stream)
                    .toList());
        }
        return report.isHealthy() ? ExitStatus.DONE : ExitStatus.REFUSED;
    }

    private static List<String> components(Report report) {
        if (report.components().isEmpty()) {
            return List.of("No component is configured.", "");
        }
        var table = new TextTable("KIND", "NAME", "STATE", "REASON");
        report.components().forEach(row -> table.add(row.kind(), row.name(), row.state(), row.reason()));
        table.add();
        return table.lines();
    }

    private static List<String> signals(Report report) {
        if (report.signals().isEmpty()) {
            return List.of();
        }
        var table = new TextTable("SIGNAL", "VALUE", "QUALITY", "REASON");
        report.signals().forEach(row -> table.add(row.name(), row.shown().orElse("--"), row.quality(), row.reason()));
        table.add();
        return table.lines();
    }

    private static List<String> bundles(Report report) {
        List<String> lines = new ArrayList<>();
        lines.add("Bundles: " + report.bundles().size() + "; --json lists them.");
        report.bundles().stream()
                .filter(bundle -> !bundle.isSettled())
                .forEach(bundle -> lines.add(bundle.name() + " " + bundle.version() + " is " + bundle.state() + "."));
        return lines;
    }
}
