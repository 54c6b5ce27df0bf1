package io.fascia.pi4j;

import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalInputBase;
import com.pi4j.io.gpio.digital.DigitalInputConfig;
import com.pi4j.io.gpio.digital.DigitalInputProvider;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.gpio.digital.DigitalStateChangeEvent;
import io.fascia.api.Subscription;
import io.fascia.api.bus.Line;
import io.fascia.bus.pi4j.base.Pi4jFailures;
import io.fascia.kit.time.Scheduler;
import java.io.IOException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;

/** Pi4J's input on one line of the bus. Listeners run on the context's thread, so one that blocks delays no driver. */
final class BusInput extends DigitalInputBase {
    /** On a line that has no interrupt. */
    private static final Duration POLL = Duration.ofMillis(10);

    private static final int MOST_WAITING_EDGES = 1000;

    private final BusClaim claim;
    private final Scheduler listeners;
    private final Duration debounce;
    private final AtomicInteger waitingEdges = new AtomicInteger();
    private volatile Subscription settling = () -> {};
    private volatile boolean reported;
    private volatile boolean stopped;

    BusInput(DigitalInputProvider provider, DigitalInputConfig config, BusClaim claim, Scheduler listeners)
            throws IOException {
        super(provider, config);
        this.claim = claim;
        this.listeners = listeners;
        debounce = Duration.of(Objects.requireNonNullElse(config.debounce(), 0L), ChronoUnit.MICROS);
        Line.Idle bias =
                switch (config.pull()) {
                    case PULL_UP -> Line.Idle.HIGH;
                    case PULL_DOWN -> Line.Idle.LOW;
                    case OFF -> Line.Idle.UNBIASED;
                };
        boolean watched = takeLine(config.address(), bias);
        reported = claim.lease().isHigh(0);
        if (watched) {
            claim.onEdge((line, high) -> moved(high));
        } else {
            listeners.after(POLL, () -> poll(reported));
        }
    }

    @Override
    public DigitalState state() {
        try {
            return DigitalState.getState(claim.lease().isHigh(0));
        } catch (IOException failure) {
            throw Pi4jFailures.unchecked(failure);
        }
    }

    @Override
    public DigitalInput shutdown(Context context) {
        stopped = true;
        claim.release();
        return super.shutdown(context);
    }

    /** Answers whether the line reports its edges. A line that is missing or taken fails both ways. */
    private boolean takeLine(int pin, Line.Idle bias) throws IOException {
        try {
            claim.take(pin, Line.Role.WATCHED_INPUT, bias);
            return true;
        } catch (IOException noInterrupt) {
            claim.take(pin, Line.Role.INPUT, bias);
            return false;
        }
    }

    private void poll(boolean last) {
        boolean high = last;
        try {
            high = claim.lease().isHigh(0);
        } catch (IOException unreadable) {
            // There is no level to report; state() gives the reason.
        }
        if (high != last) {
            moved(high);
        }
        boolean seen = high;
        if (!stopped) {
            listeners.after(POLL, () -> poll(seen));
        }
    }

    /** Without a debounce every edge is reported, unless listeners are too far behind: then only the last one is. */
    private void moved(boolean high) {
        settling.close();
        if (debounce.isZero() && waitingEdges.get() < MOST_WAITING_EDGES) {
            waitingEdges.incrementAndGet();
            listeners.after(Duration.ZERO, () -> {
                waitingEdges.decrementAndGet();
                report(high);
            });
        } else {
            settling = listeners.after(debounce, () -> report(high));
        }
    }

    private void report(boolean high) {
        if (high != reported) {
            reported = high;
            dispatch(new DigitalStateChangeEvent<>(this, DigitalState.getState(high)));
        }
    }
}
