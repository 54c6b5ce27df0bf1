package io.fascia.input.command;

import io.fascia.api.signal.SignalWrites;
import io.fascia.api.signal.WriteResult;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.panel.RefusedException;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code fascia set}. */
@Command(name = "set", description = "Writes a value to a writable signal, once.")
public final class SetCommand implements Action {
    @Parameters(index = "0", paramLabel = "NAME", description = "The signal's name.")
    private String name = "";

    @Parameters(
            index = "1",
            paramLabel = "VALUE",
            description = "A number in the signal's unit, or the text of a state.")
    private String value = "";

    @Override
    public int run(Session session) throws IOException, RefusedException {
        WriteResult result = session.service(SignalWrites.class, "the input bundle is not running; see fascia bundles")
                .write(name, value, "command")
                .toCompletableFuture()
                .join();
        switch (result.ending()) {
            case DONE -> session.println("Wrote " + value + " to " + name + ".");
            case REFUSED -> throw new RefusedException("refused: " + result.reason());
            case UNKNOWN ->
                throw new RefusedException("outcome unknown: " + result.reason()
                        + ". The write is not repeated; look at the value before you try again");
        }
        return ExitStatus.DONE;
    }
}
