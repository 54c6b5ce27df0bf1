package io.fascia.shell;

import io.fascia.kit.command.Action;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Terminal;
import io.fascia.kit.settings.Wording;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** What a command line asks for. Finding that out needs no runtime. */
sealed interface Invocation {
    /** A command with its arguments in place. */
    record Ready(Action action) implements Invocation {}

    /** Help, or a word on wrong usage. */
    record Reply(String text, int status) implements Invocation {
        boolean isError() {
            return status != ExitStatus.DONE;
        }
    }

    static Invocation of(CommandCatalog commands, List<String> arguments, Terminal terminal) {
        if (arguments.isEmpty()) {
            return new Reply(help(commands.parser(), terminal), ExitStatus.WRONG_USAGE);
        }
        String name = arguments.get(0);
        if (isHelp(name)) {
            List<String> topic =
                    arguments.stream().filter(word -> !isHelp(word)).toList();
            return topic.isEmpty()
                    ? new Reply(help(commands.parser(), terminal), ExitStatus.DONE)
                    : of(
                            commands,
                            Stream.concat(topic.stream(), Stream.of("--help")).toList(),
                            terminal);
        }
        return commands.parser(name)
                .map(parser -> parse(parser, arguments, terminal))
                .orElseGet(() -> unknown(commands, name));
    }

    private static boolean isHelp(String word) {
        return List.of("help", "--help", "-h").contains(word);
    }

    private static Invocation parse(CommandLine parser, List<String> arguments, Terminal terminal) {
        try {
            List<CommandLine> path =
                    parser.parseArgs(arguments.toArray(String[]::new)).asCommandLineList();
            CommandLine last = path.get(path.size() - 1);
            if (path.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
                return new Reply(help(last, terminal), ExitStatus.DONE);
            }
            if (last.getCommand() instanceof Action.Group) {
                return wrongUsage(
                        last,
                        "add one of " + Wording.oneOf(last.getSubcommands().keySet()));
            }
            if (last.getCommand() instanceof Action action) {
                return new Ready(action);
            }
            return wrongUsage(last, "this command is the start script's, and takes only the options below");
        } catch (ParameterException wrong) {
            return wrongUsage(wrong.getCommandLine(), String.valueOf(wrong.getMessage()));
        }
    }

    private static Reply wrongUsage(CommandLine command, String reason) {
        command.setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
        String text = "fascia: " + Wording.printable(reason) + "\n"
                + command.getHelp().fullSynopsis() + "'"
                + command.getCommandSpec().qualifiedName() + " --help' tells more.\n";
        return new Reply(text, ExitStatus.WRONG_USAGE);
    }

    private static Reply unknown(CommandCatalog commands, String name) {
        String remedy = Wording.nearest(name, commands.parser().getSubcommands().keySet())
                .map(near -> "did you mean " + near + "?")
                .orElse("'fascia --help' lists them");
        return new Reply(
                "fascia: no command is called " + Wording.quote(name) + "; " + remedy + "\n", ExitStatus.WRONG_USAGE);
    }

    private static String help(CommandLine command, Terminal terminal) {
        return command.getUsageMessage(terminal.colour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF);
    }
}
