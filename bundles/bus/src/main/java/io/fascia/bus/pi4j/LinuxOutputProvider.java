package io.fascia.bus.pi4j;

import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalOutputBase;
import com.pi4j.io.gpio.digital.DigitalOutputConfig;
import com.pi4j.io.gpio.digital.DigitalOutputProvider;
import com.pi4j.io.gpio.digital.DigitalOutputProviderBase;
import com.pi4j.io.gpio.digital.DigitalState;
import io.fascia.api.bus.Line;
import io.fascia.bus.kernel.GpioChips;
import io.fascia.bus.pi4j.base.Pi4jFailures;
import io.fascia.kit.bus.Board;
import io.fascia.kit.bus.LineId;
import java.io.IOException;
import java.util.List;

/** Pi4J's outputs on one GPIO chip; an address is an offset. */
final class LinuxOutputProvider extends DigitalOutputProviderBase {
    private final GpioChips chips;
    private final String chip;

    LinuxOutputProvider(GpioChips chips, String chip) {
        super("linux-digital-output");
        this.chips = chips;
        this.chip = chip;
    }

    @Override
    public DigitalOutput create(DigitalOutputConfig config) {
        boolean high = config.initialState() == DigitalState.HIGH;
        var line = new Board.Request(
                new LineId(chip, config.address()), Line.Role.OUTPUT, high ? Line.Idle.HIGH : Line.Idle.LOW);
        try {
            return new Output(this, config, chips.open(List.of(line)), high);
        } catch (IOException e) {
            throw Pi4jFailures.unchecked(e);
        }
    }

    private static final class Output extends DigitalOutputBase {
        private final Board.Port line;

        Output(DigitalOutputProvider provider, DigitalOutputConfig config, Board.Port line, boolean high) {
            super(provider, config);
            this.line = line;
            state = high ? DigitalState.HIGH : DigitalState.LOW;
        }

        /** Tells no listeners, as the base class would: its event would be garbage at every move. */
        @Override
        public DigitalOutput state(DigitalState next) {
            try {
                line.write(1, next.isHigh() ? 1 : 0);
            } catch (IOException e) {
                throw Pi4jFailures.unchecked(e);
            }
            state = next;
            return this;
        }

        @Override
        public DigitalOutput shutdown(Context context) {
            try (line) {
                return super.shutdown(context);
            }
        }
    }
}
