package io.fascia.shell.commands;

import io.fascia.kit.command.Session;
import io.fascia.kit.panel.Operator;
import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.settings.InvalidValueException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The option {@code --for} of the commands that cover a device. */
final class ForOption {
    @Option(
            names = "--for",
            paramLabel = "TIME",
            converter = Parser.class,
            description = "Ends by itself after this time, such as 30s.")
    private @Nullable Duration time;

    Operator operator(Session session) throws RefusedException {
        Operator operator = session.panel().operator();
        return time == null ? operator : operator.lasting(time);
    }

    static final class Parser implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            try {
                return Operator.LIFETIME.parse(text);
            } catch (InvalidValueException wrong) {
                throw new TypeConversionException(wrong.getMessage());
            }
        }
    }
}
