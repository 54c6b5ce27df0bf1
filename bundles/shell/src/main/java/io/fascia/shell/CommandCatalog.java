package io.fascia.shell;

import io.fascia.kit.command.Action;
import io.fascia.kit.command.CommandSet;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.settings.Wording;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The shell's own commands and those that other bundles bring, and how a command line becomes one of them. */
public final class CommandCatalog {
    private static final System.Logger LOG = System.getLogger("fascia");

    /** The launcher carries these out; they are here for the help. */
    private static final List<Class<?>> OF_LAUNCHER = List.of(Run.class, Check.class, Doctor.class);

    private static final List<Class<? extends Action>> OF_SHELL =
            ServiceLoader.load(Action.class, CommandCatalog.class.getClassLoader()).stream()
                    .<Class<? extends Action>>map(ServiceLoader.Provider::type)
                    .toList();

    private final Map<String, Class<?>> byName = new TreeMap<>();

    /** Of two commands with one name, the shell's is used, or else that of the earlier set. */
    public CommandCatalog(List<CommandSet> sets) {
        OF_LAUNCHER.forEach(this::add);
        OF_SHELL.forEach(this::add);
        for (CommandSet set : sets) {
            try {
                set.commands().forEach(this::add);
            } catch (RuntimeException | LinkageError defect) {
                leaveOut(set.getClass(), defect);
            }
        }
    }

    /** Without the launcher's commands, and sorted. */
    public List<String> names() {
        return byName.keySet().stream()
                .filter(name -> !OF_LAUNCHER.contains(byName.get(name)))
                .toList();
    }

    /** A parser for all commands, as the overview needs it. */
    public CommandLine parser() {
        var root = new CommandLine(new Root());
        for (String name : Stream.concat(OF_LAUNCHER.stream().map(CommandCatalog::nameOf), names().stream())
                .toList()) {
            Class<?> command = Objects.requireNonNull(byName.get(name));
            try {
                root.addSubcommand(name, new CommandLine(command));
            } catch (RuntimeException | LinkageError defect) {
                leaveOut(command, defect);
            }
        }
        return configured(root);
    }

    /** A parser for one command, which is quicker to make; empty if there is no such command. */
    Optional<CommandLine> parser(String name) {
        return Optional.ofNullable(byName.get(name))
                .map(command -> configured(new CommandLine(new Root()).addSubcommand(name, new CommandLine(command))));
    }

    private void add(Class<?> command) {
        byName.putIfAbsent(nameOf(command), command);
    }

    private static String nameOf(Class<?> command) {
        Command annotation = command.getAnnotation(Command.class);
        if (annotation == null) {
            throw new IllegalArgumentException(
                    command.getName() + " needs picocli's @Command, and its bundle an import of picocli");
        }
        return annotation.name();
    }

    /** One bundle's defect must not cost the other commands, such as the one that rolls that bundle back. */
    private static void leaveOut(Class<?> source, Throwable defect) {
        LOG.log(System.Logger.Level.WARNING, "The commands of " + source.getName() + " are left out: " + defect);
    }

    private static CommandLine configured(CommandLine root) {
        // An @file would be read with the runtime's rights, and -AL- is a text, not two options.
        return root.setExpandAtFiles(false)
                .setPosixClusteredShortOptionsAllowed(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Duration.class, CommandCatalog::duration);
    }

    private static Duration duration(String text) {
        return Durations.parse(text)
                .orElseThrow(() ->
                        new TypeConversionException(Wording.quote(text) + " is not a duration such as 250ms or 5s"));
    }

    @Command(
            name = "fascia",
            customSynopsis = "fascia [--help] [--version] COMMAND [ARGUMENT...]",
            description = "Runs the front panel of a machine. FASCIA_HOME names the folder that holds config/.",
            optionListHeading = "%n",
            commandListHeading = "%nCommands:%n",
            footer = {
                "",
                "'fascia COMMAND --help' tells more.",
                "Exit status: 0 done, 1 refused or unhealthy, 2 wrong usage, 3 not running."
            })
    static final class Root {
        @Option(
                names = {"-h", "--help"},
                usageHelp = true,
                scope = CommandLine.ScopeType.INHERIT,
                description = "Shows this help.")
        boolean help;

        @Option(names = "--version", versionHelp = true, description = "Prints the version.")
        boolean version;
    }

    @Command(name = "run", description = "Runs the panel in the foreground until SIGTERM or Ctrl-C.")
    static final class Run {
        @Option(names = "--simulate", description = "Drives models of the chips in place of the pins.")
        boolean simulate;

        @Option(names = "--allow-writes", description = "Lets a simulated panel write to real PLCs and brokers.")
        boolean allowWrites;
    }

    @Command(name = "check", description = "Checks config/ without hardware or a runtime.")
    static final class Check {}

    @Command(
            name = "doctor",
            description = "Lists the controller's pins, buses and probes, and says what is missing. It moves no pin.")
    static final class Doctor {}
}
