package io.fascia.shell.commands;

import static aQute.bnd.annotation.Resolution.OPTIONAL;

import aQute.bnd.annotation.spi.ServiceProvider;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.panel.ChannelLevel;
import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.settings.InvalidValueException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** {@code fascia levels}. */
@ServiceProvider(value = Action.class, resolution = OPTIONAL)
@Command(name = "levels", description = "Sets raw levels on a lamp bank, until release.")
public final class LevelsCommand implements Action {
    @Parameters(index = "0", paramLabel = "DEVICE", description = "The lamp bank's name.")
    private String name = "";

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "CHANNEL=LEVEL",
            converter = Parser.class,
            description = "Channels count from 0, and levels go from 0 to 65535. The other channels go dark.")
    private List<ChannelLevel> levels = new ArrayList<>();

    @Mixin
    private ForOption lifetime = new ForOption();

    @Override
    public int run(Session session) throws RefusedException {
        lifetime.operator(session).levels(name, levels);
        return ExitStatus.DONE;
    }

    static final class Parser implements ITypeConverter<ChannelLevel> {
        @Override
        public ChannelLevel convert(String text) {
            try {
                return ChannelLevel.parse(text);
            } catch (InvalidValueException wrong) {
                throw new TypeConversionException(wrong.getMessage());
            }
        }
    }
}
