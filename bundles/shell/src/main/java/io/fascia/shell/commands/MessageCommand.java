package io.fascia.shell.commands;

import static aQute.bnd.annotation.Resolution.OPTIONAL;

import aQute.bnd.annotation.spi.ServiceProvider;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.panel.RefusedException;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fascia message}. */
@ServiceProvider(value = Action.class, resolution = OPTIONAL)
@Command(
        name = "message",
        description = "Shows text for a while, over the applications and under the alarms.",
        modelTransformer = TextCommand.DashesAreText.class)
public final class MessageCommand implements Action {
    @Parameters(
            index = "0",
            paramLabel = "DISPLAY",
            converter = TextCommand.NotAnOption.class,
            description = "The display's name.")
    private String display = "";

    @Parameters(
            index = "1",
            paramLabel = "TEXT",
            converter = TextCommand.NotAnOption.class,
            description = "Long text scrolls. Quote text that has spaces.")
    private String text = "";

    @Option(names = "--row", paramLabel = "N", description = "The row, from 0 (the default).")
    private int row;

    @Option(
            names = "--for",
            paramLabel = "TIME",
            converter = ForOption.Parser.class,
            description = "How long it stays; 10s by default.")
    private Duration time = Duration.ofSeconds(10);

    @Override
    public int run(Session session) throws IOException, RefusedException {
        Optional<String> cover = session.panel().operator().message(display, row, text, time);
        if (cover.isPresent()) {
            session.println("The message is covered by " + cover.get() + " for now.");
        }
        return ExitStatus.DONE;
    }
}
