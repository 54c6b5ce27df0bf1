package io.fascia.driver.holtek.model;

import io.fascia.api.simulation.ChipModel;
import io.fascia.api.simulation.Socket;
import io.fascia.api.simulation.Wire;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The CS, WR, RD and DATA pins of one or more chips that share all but CS. It takes the wires with the keys {@code cs},
 * {@code wr}, {@code rd} and {@code data}, or the SPI wires in their place, and reports each breach of order or timing.
 */
public final class SerialPort {
    private static final long LONG_AGO = Long.MIN_VALUE / 2;

    private final Socket socket;
    private final SerialLimits limits;
    private final List<Wire> selects;
    private final Wire writeClock;
    private final List<Wire> readClocks;
    private final Wire data;
    private final List<Listener> listeners;
    private boolean driving;
    private final long[] dataLow;

    public SerialPort(Socket socket, SerialLimits limits, List<? extends SerialChip> chips) {
        this.socket = socket;
        this.limits = limits;
        selects = wires("cs", Socket.SPI_SELECT);
        writeClock = wires("wr", Socket.SCLK).get(0);
        readClocks = socket.wires("rd");
        data = wires("data", Socket.MOSI).get(0);
        dataLow = socket.memory("data low", 1);
        listeners = chips.stream().map(Listener::new).toList();
    }

    /** Makes every read give zeros, as a chip without a supply does if its protection diodes pull DATA down. */
    public void setReadingLow(boolean low) {
        dataLow[0] = low ? 1 : 0;
    }

    /** For {@link ChipModel#react}, where each chip has the select wire at its own place in the list. */
    public void react() {
        react(chip -> !selects.get(chip).isHigh());
    }

    /** For {@link ChipModel#react}, where something else on the board, such as a shift register, selects the chips. */
    public void react(IntPredicate isSelected) {
        int selected = 0;
        for (int chip = 0; chip < listeners.size(); chip++) {
            selected += listeners.get(chip).react(isSelected.test(chip)) ? 1 : 0;
        }
        if (selected > 1 && readClocks.stream().anyMatch(Wire::fell)) {
            socket.violation("several chips were read at once");
        }
        if (driving && (selected == 0 || writeClock.fell())) {
            driving = false;
            data.release();
        }
    }

    private List<Wire> wires(String key, String spiKey) {
        List<Wire> gpio = socket.wires(key);
        return gpio.isEmpty() ? socket.wires(spiKey) : gpio;
    }

    private void require(String what, long nanos, int minimum) {
        if (nanos < minimum) {
            socket.violation(what + " was " + nanos + " ns; the chip needs " + minimum + " ns");
        }
    }

    private static boolean moved(Wire wire) {
        return wire.rose() || wire.fell();
    }

    /** One chip's view of the wires. */
    private final class Listener {
        private final SerialChip chip;
        private boolean wasSelected;
        private long selectedAt;
        private long endedAt = LONG_AGO;
        private long clockRoseAt = LONG_AGO;
        private long latchedAt = LONG_AGO;

        /** Exists from a frame's first clock pulse on: selects may flicker as long as the clocks rest. */
        private @Nullable TransactionDecoder decoder;

        Listener(SerialChip chip) {
            this.chip = chip;
        }

        boolean react(boolean selected) {
            if (selected && !wasSelected) {
                selectedAt = socket.nanos();
            }
            if (selected || wasSelected) {
                followWriteClock();
                readClocks.forEach(this::followReadClock);
            }
            if (!selected && decoder != null) {
                require("CS hold after the last clock", socket.nanos() - clockRoseAt, limits.selectHold());
                decoder.end();
                decoder = null;
                endedAt = socket.nanos();
            }
            wasSelected = selected;
            return selected;
        }

        private void followWriteClock() {
            if (writeClock.rose()) {
                require("WR low", writeClock.steadyNanos(), limits.writePulse());
                require("DATA setup before WR", moved(data) ? 0 : data.steadyNanos(), limits.dataSetup());
                clockRoseAt = socket.nanos();
                latchedAt = clockRoseAt;
                frame().take(data.isHigh());
                return;
            }
            if (writeClock.fell() && decoder != null) {
                require("WR high", writeClock.steadyNanos(), limits.writePulse());
            }
            if (moved(data)) {
                require("DATA hold after WR", socket.nanos() - latchedAt, limits.dataHold());
            }
        }

        private void followReadClock(Wire readClock) {
            if (readClock.fell()) {
                require("RD high", readClock.steadyNanos(), limits.readPulse());
                frame().give().ifPresent(bit -> {
                    driving = true;
                    data.drive(bit && dataLow[0] == 0);
                });
            } else if (readClock.rose()) {
                require("RD low", readClock.steadyNanos(), limits.readPulse());
                clockRoseAt = socket.nanos();
            }
        }

        private TransactionDecoder frame() {
            if (decoder == null) {
                require("CS high between frames", selectedAt - endedAt, limits.resetPulse());
                require("CS setup before the first clock", socket.nanos() - selectedAt, limits.selectSetup());
                decoder = new TransactionDecoder(chip, limits.addressBits(), socket::violation);
            }
            return decoder;
        }
    }
}
