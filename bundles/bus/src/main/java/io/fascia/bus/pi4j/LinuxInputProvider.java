package io.fascia.bus.pi4j;

import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalInputBase;
import com.pi4j.io.gpio.digital.DigitalInputConfig;
import com.pi4j.io.gpio.digital.DigitalInputProvider;
import com.pi4j.io.gpio.digital.DigitalInputProviderBase;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.gpio.digital.DigitalStateChangeEvent;
import io.fascia.api.bus.Line;
import io.fascia.bus.kernel.GpioChips;
import io.fascia.bus.pi4j.base.Pi4jFailures;
import io.fascia.kit.bus.Board;
import io.fascia.kit.bus.LineId;
import java.io.IOException;
import java.util.List;

/** Pi4J's inputs on one GPIO chip; an address is an offset. */
final class LinuxInputProvider extends DigitalInputProviderBase {
    /** The property that is {@code true} if edges are wanted. Not every line can raise an interrupt. */
    static final String WATCHED_KEY = "watched";

    private final GpioChips chips;
    private final String chip;

    LinuxInputProvider(GpioChips chips, String chip) {
        super("linux-digital-input");
        this.chips = chips;
        this.chip = chip;
    }

    @Override
    public DigitalInput create(DigitalInputConfig config) {
        boolean watched = Boolean.parseBoolean(config.properties().get(WATCHED_KEY));
        var line = new Board.Request(
                new LineId(chip, config.address()),
                watched ? Line.Role.WATCHED_INPUT : Line.Role.INPUT,
                switch (config.pull()) {
                    case PULL_UP -> Line.Idle.HIGH;
                    case PULL_DOWN -> Line.Idle.LOW;
                    case OFF -> Line.Idle.UNBIASED;
                });
        try {
            return new Input(this, config, chips.open(List.of(line)));
        } catch (IOException e) {
            throw Pi4jFailures.unchecked(e);
        }
    }

    private static final class Input extends DigitalInputBase {
        private final Board.Port line;

        Input(DigitalInputProvider provider, DigitalInputConfig config, Board.Port line) {
            super(provider, config);
            this.line = line;
            line.watch((index, high) ->
                    dispatch(new DigitalStateChangeEvent<>(this, high ? DigitalState.HIGH : DigitalState.LOW)));
        }

        @Override
        public DigitalState state() {
            try {
                return line.read(1) != 0 ? DigitalState.HIGH : DigitalState.LOW;
            } catch (IOException e) {
                throw Pi4jFailures.unchecked(e);
            }
        }

        @Override
        public DigitalInput shutdown(Context context) {
            try (line) {
                return super.shutdown(context);
            }
        }
    }
}
