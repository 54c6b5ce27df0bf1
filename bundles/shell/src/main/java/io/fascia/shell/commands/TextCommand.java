package io.fascia.shell.commands;

import static aQute.bnd.annotation.Resolution.OPTIONAL;

import aQute.bnd.annotation.spi.ServiceProvider;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.settings.Wording;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** {@code fascia text}. */
@ServiceProvider(value = Action.class, resolution = OPTIONAL)
@Command(
        name = "text",
        description = "Shows text over the applications, until release.",
        modelTransformer = TextCommand.DashesAreText.class)
public final class TextCommand implements Action {
    @Parameters(index = "0", paramLabel = "DISPLAY", converter = NotAnOption.class, description = "The display's name.")
    private String display = "";

    @Parameters(
            index = "1",
            paramLabel = "TEXT",
            converter = NotAnOption.class,
            description = "Numbers stand to the right, and long text scrolls. Quote text that has spaces.")
    private String text = "";

    @Option(names = "--row", paramLabel = "N", description = "The row, from 0 (the default).")
    private int row;

    @Mixin
    private ForOption lifetime = new ForOption();

    @Override
    public int run(Session session) throws IOException, RefusedException {
        if (!lifetime.operator(session).text(display, row, text)) {
            session.println(display + " cannot show " + Wording.quote(text) + " at once and exactly; 'fascia show "
                    + display + "' draws what it made of it.");
        }
        return ExitStatus.DONE;
    }

    /** Lets texts such as -12.5C and --.- through. */
    static final class DashesAreText implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            command.parser().unmatchedOptionsArePositionalParams(true);
            return command;
        }
    }

    /** Keeps a mistyped option off the display. */
    static final class NotAnOption implements ITypeConverter<String> {
        @Override
        public String convert(String word) {
            if (word.matches("--[a-z]{2,}(=.*)?")) {
                throw new TypeConversionException(
                        Wording.quote(word) + " looks like an option, and is none; use --row or --for");
            }
            return word;
        }
    }
}
