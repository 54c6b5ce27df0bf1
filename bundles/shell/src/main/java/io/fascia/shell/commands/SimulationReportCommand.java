package io.fascia.shell.commands;

import io.fascia.api.bus.Wiring;
import io.fascia.api.simulation.Simulation;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.command.TextTable;
import io.fascia.kit.panel.RefusedException;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code fascia simulate report}. */
@Command(name = "report", description = "Lists blankings and broken datasheet rules; exits 0 only if none was broken.")
final class SimulationReportCommand implements Action {
    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    record Chip(String kind, String name, int blankings) {}

    record Findings(List<Chip> components, List<String> violations) {}

    @Override
    public int run(Session session) throws IOException, RefusedException {
        Simulation simulation = session.panel().simulationDesk().simulation();
        var findings = new Findings(
                simulation.wirings().stream()
                        .map(Wiring::owner)
                        .sorted()
                        .map(id -> new Chip(id.kind(), id.name(), simulation.blankings(id)))
                        .toList(),
                simulation.violations());
        if (json) {
            session.printJson(findings);
        } else {
            var table = new TextTable("KIND", "NAME", "BLANKINGS");
            findings.components()
                    .forEach(chip -> table.add(chip.kind(), chip.name(), Integer.toString(chip.blankings())));
            table.add();
            session.println(table.lines());
            session.println(findings.violations().isEmpty() ? "No datasheet rule was broken." : "Broken rules:");
            session.println(findings.violations());
        }
        return findings.violations().isEmpty() ? ExitStatus.DONE : ExitStatus.REFUSED;
    }
}
