package io.fascia.shell.commands;

import static aQute.bnd.annotation.Resolution.OPTIONAL;

import aQute.bnd.annotation.spi.ServiceProvider;
import io.fascia.api.ComponentId;
import io.fascia.api.simulation.Simulation;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.panel.RefusedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fascia simulate}. */
@ServiceProvider(value = Action.class, resolution = OPTIONAL)
@Command(
        name = "simulate",
        description = "Upsets the simulated chips, and reports on them.",
        subcommands = {
            SimulateCommand.Glitch.class,
            SimulateCommand.Unplug.class,
            SimulateCommand.Plug.class,
            SimulateCommand.Input.class,
            SimulateCommand.Inject.class,
            SimulateSignalCommand.class,
            SimulationReportCommand.class
        })
public final class SimulateCommand implements Action.Group {
    /** Something done to one component on the simulated board. */
    abstract static class Upset implements Action {
        @Parameters(index = "0", paramLabel = "NAME", description = "A component that holds lines.")
        private String name = "";

        abstract void apply(Simulation simulation, ComponentId component);

        @Override
        public final int run(Session session) throws RefusedException {
            session.panel().simulationDesk().upset(name, this::apply);
            return ExitStatus.DONE;
        }
    }

    @Command(name = "glitch", description = "Cuts a chip's supply for an instant, so that it forgets its settings.")
    static final class Glitch extends Upset {
        @Override
        void apply(Simulation simulation, ComponentId component) {
            simulation.glitch(component);
        }
    }

    @Command(name = "unplug", description = "Takes a chip off its wires.")
    static final class Unplug extends Upset {
        @Override
        void apply(Simulation simulation, ComponentId component) {
            simulation.setPlugged(component, false);
        }
    }

    @Command(name = "plug", description = "Puts a chip back; it powers up afresh.")
    static final class Plug extends Upset {
        @Override
        void apply(Simulation simulation, ComponentId component) {
            simulation.setPlugged(component, true);
        }
    }

    @Command(name = "input", description = "Drives an input pin, as a contact would.")
    static final class Input extends Upset {
        @Parameters(index = "1", paramLabel = "KEY", description = "The setting that names the pin.")
        private String key = "";

        @Parameters(index = "2", paramLabel = "high|low", description = "The level on the pin.")
        private Level level = Level.LOW;

        enum Level {
            HIGH,
            LOW
        }

        @Override
        void apply(Simulation simulation, ComponentId component) {
            simulation.setInput(component, key, level == Level.HIGH);
        }
    }

    @Command(name = "inject", description = "Brings about a fault that is special to a chip, such as an open LED.")
    static final class Inject extends Upset {
        @Parameters(index = "1", paramLabel = "FAULT", description = "A wrong name lists the chip's faults.")
        private String fault = "";

        @Parameters(
                index = "2",
                arity = "0..1",
                paramLabel = "PLACE",
                description = "A channel, say. The default is 0.")
        private int place;

        @Option(names = "--mend", description = "Takes the fault away again.")
        private boolean mend;

        @Override
        void apply(Simulation simulation, ComponentId component) {
            simulation.inject(component, fault, place, !mend);
        }
    }
}
