package io.fascia.pi4j;

import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalOutputBase;
import com.pi4j.io.gpio.digital.DigitalOutputConfig;
import com.pi4j.io.gpio.digital.DigitalOutputProvider;
import com.pi4j.io.gpio.digital.DigitalState;
import io.fascia.api.bus.Frame;
import io.fascia.api.bus.Line;
import io.fascia.bus.pi4j.base.Pi4jFailures;
import java.io.IOException;

/** Pi4J's output on one line of the bus. It starts at its initial state, or else low, without a glitch. */
final class BusOutput extends DigitalOutputBase {
    private final BusClaim claim;

    BusOutput(DigitalOutputProvider provider, DigitalOutputConfig config, BusClaim claim) throws IOException {
        super(provider, config);
        this.claim = claim;
        state = config.initialState() == DigitalState.HIGH ? DigitalState.HIGH : DigitalState.LOW;
        claim.take(config.address(), Line.Role.OUTPUT, state.isHigh() ? Line.Idle.HIGH : Line.Idle.LOW);
    }

    @Override
    public synchronized DigitalOutput state(DigitalState next) {
        try {
            claim.lease().send(new Frame().move(1, next.isHigh() ? 1 : 0, 0));
        } catch (IOException failure) {
            throw Pi4jFailures.unchecked(failure);
        }
        return super.state(next);
    }

    @Override
    public DigitalOutput shutdown(Context context) {
        try {
            return super.shutdown(context);
        } finally {
            claim.release();
        }
    }
}
