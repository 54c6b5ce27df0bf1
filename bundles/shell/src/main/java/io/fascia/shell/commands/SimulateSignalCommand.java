package io.fascia.shell.commands;

import io.fascia.kit.command.Action;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.panel.RefusedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code fascia simulate signal}. */
@Command(name = "signal", description = "Holds a signal at a value, makes it bad, or gives it back to its source.")
final class SimulateSignalCommand implements Action {
    @Parameters(index = "0", paramLabel = "NAME", description = "The signal's name.")
    private String name = "";

    @Parameters(
            index = "1",
            paramLabel = "VALUE|bad|release",
            description = "A number in the signal's own unit, a state, or a text.")
    private String value = "";

    @Override
    public int run(Session session) throws RefusedException {
        session.panel().simulationDesk().setSignal(name, value);
        return ExitStatus.DONE;
    }
}
