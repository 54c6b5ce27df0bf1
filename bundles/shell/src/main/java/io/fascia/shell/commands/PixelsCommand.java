package io.fascia.shell.commands;

import static aQute.bnd.annotation.Resolution.OPTIONAL;

import aQute.bnd.annotation.spi.ServiceProvider;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.panel.Pixel;
import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.settings.InvalidValueException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** {@code fascia pixels}. */
@ServiceProvider(value = Action.class, resolution = OPTIONAL)
@Command(name = "pixels", description = "Lights just the given pixels, until release.")
public final class PixelsCommand implements Action {
    @Parameters(index = "0", paramLabel = "DISPLAY", description = "The matrix's name.")
    private String display = "";

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "X,Y[:COLOUR]",
            converter = Parser.class,
            description = "0,0 is top left. The colour is red, green or orange.")
    private List<Pixel> pixels = new ArrayList<>();

    @Mixin
    private ForOption lifetime = new ForOption();

    @Override
    public int run(Session session) throws RefusedException {
        lifetime.operator(session).pixels(display, pixels);
        return ExitStatus.DONE;
    }

    static final class Parser implements ITypeConverter<Pixel> {
        @Override
        public Pixel convert(String text) {
            try {
                return Pixel.parse(text);
            } catch (InvalidValueException wrong) {
                throw new TypeConversionException(wrong.getMessage());
            }
        }
    }
}
