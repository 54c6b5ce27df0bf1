package io.fascia.shell.commands;

import static aQute.bnd.annotation.Resolution.OPTIONAL;

import aQute.bnd.annotation.spi.ServiceProvider;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.panel.GammaDesk;
import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.settings.Problem;
import io.fascia.kit.settings.RejectedException;
import io.fascia.kit.settings.TextFiles;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fascia gamma}. */
@ServiceProvider(value = Action.class, resolution = OPTIONAL)
@Command(
        name = "gamma",
        description = "Sets, reads and stores a gamma reference's outputs.",
        subcommands = {
            GammaCommand.Apply.class,
            GammaCommand.Read.class,
            GammaCommand.Store.class,
            GammaCommand.Reload.class
        })
public final class GammaCommand implements Action.Group {
    /** Something done with one gamma reference. */
    abstract static class Request implements Action {
        @Parameters(index = "0", paramLabel = "DEVICE", description = "The gamma reference's name.")
        private String name = "";

        abstract int run(Session session, GammaDesk desk, String device) throws IOException, RefusedException;

        @Override
        public final int run(Session session) throws IOException, RefusedException {
            return run(session, new GammaDesk(session.panel()), name);
        }
    }

    @Command(name = "apply", description = "Sets the outputs that a profile names, until the runtime stops.")
    static final class Apply extends Request {
        @Parameters(index = "1", paramLabel = "FILE", description = "A list with channel, and code or volts.")
        private String file = "";

        @Override
        int run(Session session, GammaDesk desk, String device) throws IOException, RefusedException {
            try {
                GammaDesk.Applied applied =
                        desk.apply(device, file, session.readFile(file, TextFiles.LARGEST_ATTACHMENT));
                for (String warning : applied.warnings()) {
                    session.warn("warning: " + warning);
                }
                session.println("Set " + applied.outputs() + " of the outputs of " + device + ".");
                return ExitStatus.DONE;
            } catch (RejectedException wrong) {
                for (Problem problem : wrong.problems()) {
                    session.warn(problem.toString());
                }
                throw new RefusedException("nothing was written");
            }
        }
    }

    @Command(name = "read", description = "Prints the outputs as a profile.")
    static final class Read extends Request {
        @Override
        int run(Session session, GammaDesk desk, String device) throws IOException, RefusedException {
            session.println(desk.read(device).lines().toList());
            return ExitStatus.DONE;
        }
    }

    @Command(name = "store", description = "Writes the outputs to the chip's NVM, which survives few writes.")
    static final class Store extends Request {
        @Option(names = "--force", description = "Writes even the codes last stored, and even past the budget.")
        private boolean force;

        @Override
        int run(Session session, GammaDesk desk, String device) throws IOException, RefusedException {
            session.println(device + ": " + desk.store(device, force).message());
            return ExitStatus.DONE;
        }
    }

    @Command(name = "reload", description = "Loads the outputs from the chip's NVM.")
    static final class Reload extends Request {
        @Override
        int run(Session session, GammaDesk desk, String device) throws RefusedException {
            desk.reload(device);
            return ExitStatus.DONE;
        }
    }
}
