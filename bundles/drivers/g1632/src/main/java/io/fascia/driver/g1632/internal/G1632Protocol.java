package io.fascia.driver.g1632.internal;

import io.fascia.api.bus.Frame;
import io.fascia.api.bus.Lease;
import io.fascia.api.bus.NoAnswerException;
import io.fascia.api.gamma.Bank;
import io.fascia.api.gamma.Output;
import io.fascia.api.gamma.Profile;
import io.fascia.kit.settings.Durations;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;

/** The conversation with one chip. While it is busy it may refuse its address, or answer with a command's bit set. */
final class G1632Protocol {
    /** The datasheet's blanking times are unknown, so these are generous. */
    private static final Duration PATIENCE = Duration.ofMillis(250);

    private static final Duration NVM_PATIENCE = Duration.ofSeconds(3);
    private static final int QUICK_POLL_NANOS = 200_000;
    private static final int SLOW_POLL_NANOS = 5_000_000;
    private static final int MOST_READS = 5;
    private static final int MOST_BURST_TRIES = 5;
    private static final int PIN_SETTLING_NANOS = 10_000;
    private static final int BUSY = G1632Registers.RESET | G1632Registers.WRITE_NVM;
    private static final byte[] NO_ANSWER = {};

    private final Lease lease;
    private final int nwr;
    private final int bankSel;

    G1632Protocol(Lease lease) {
        this.lease = lease;
        this.nwr = lease.wiring().mask(G1632Kind.NWR.name());
        this.bankSel = lease.wiring().mask(G1632Kind.BANK_SEL.name());
    }

    /** The frame that shuts the NVM. It moves no output, so it is also the chip's farewell. */
    Frame protect() {
        return new Frame().move(nwr, nwr, PIN_SETTLING_NANOS);
    }

    void select(Bank bank) throws IOException {
        lease.send(protect().move(bankSel, bank == Bank.B ? bankSel : 0, PIN_SETTLING_NANOS));
    }

    /** Reads until two reads in a row agree: I2C has no checksum, and what is read is written back with its pair. */
    RegisterContents read() throws IOException {
        Optional<RegisterContents> last = readOnce();
        boolean anyPossible = last.isPresent();
        for (int reads = 1; reads < MOST_READS; reads++) {
            Optional<RegisterContents> next = readOnce();
            if (next.isPresent() && next.equals(last)) {
                return next.get();
            }
            anyPossible |= next.isPresent();
            last = next;
        }
        throw new IOException(
                chip()
                        + (anyPossible
                                ? " gives other data at each read, so nothing is written; check the I2C wiring and its pull-ups"
                                : " has reserved bits set, so it is not a G1632 and nothing is written; check i2c and address"));
    }

    /** Writes what differs. The gamma outputs float while their registers are written, and only then. */
    void change(RegisterContents from, RegisterContents to) throws IOException {
        if (from.vcom() != to.vcom()) {
            write(G1632Registers.VCOM, to.vcom() << 1);
        }
        List<byte[]> bursts = G1632Registers.writes(from.codes(), to.codes());
        if (bursts.isEmpty() && from.control() == to.control()) {
            return;
        }
        try {
            if (!bursts.isEmpty()) {
                write(G1632Registers.CONTROL, to.control() & ~G1632Registers.OUT_EN);
            }
            for (byte[] burst : bursts) {
                writeBurst(burst);
            }
        } catch (IOException failure) {
            try {
                write(G1632Registers.CONTROL, to.control());
            } catch (IOException again) {
                failure.addSuppressed(again);
            }
            throw failure;
        }
        write(G1632Registers.CONTROL, to.control());
    }

    /** The outputs float meanwhile. */
    void loadFromNvm() throws IOException {
        write(G1632Registers.CONTROL, G1632Registers.RESET);
        awaitEndOfNvmWork();
    }

    /** Only a load can tell whether the store took. */
    void writeNvm(int control) throws IOException {
        try {
            lease.send(new Frame().move(nwr, 0, PIN_SETTLING_NANOS));
            // Sent once only. A refusal may be a lost acknowledge, with the write under way: nWR then has to stay low,
            // and a second try would be a write that nobody counted.
            attempt(new byte[] {G1632Registers.CONTROL, (byte) (control | G1632Registers.WRITE_NVM)}, NO_ANSWER, true);
            awaitEndOfNvmWork();
        } finally {
            if (lease.isValid()) {
                lease.send(protect());
            }
        }
    }

    /** Empty if it has bits that a G1632 cannot have. */
    private Optional<RegisterContents> readOnce() throws IOException {
        int control = awaitControl(PATIENCE, found -> isReady(found) || hasReservedBits(found));
        if (hasReservedBits(control)) {
            return Optional.empty();
        }
        Map<Output, Integer> codes = new HashMap<>();
        codes.put(Output.VCOM, Byte.toUnsignedInt(readFrom(G1632Registers.VCOM, 1)[0]) >> 1);
        for (Bank bank : Bank.values()) {
            byte[] bytes = readFrom(G1632Registers.start(bank), G1632Registers.BANK_BYTES);
            if (G1632Registers.hasReservedBits(bytes)) {
                return Optional.empty();
            }
            codes.putAll(G1632Registers.unpack(bank, bytes));
        }
        return Optional.of(new RegisterContents(
                (control & G1632Registers.OUT_EN) != 0,
                (control & G1632Registers.THERMAL_SENSOR_OFF) == 0,
                new Profile(codes)));
    }

    /** A chip that refuses may be coming out of a brown-out, after which it has switched its outputs on again. */
    private void writeBurst(byte[] burst) throws IOException {
        for (int tries = 1; !attempt(burst, NO_ANSWER, tries < MOST_BURST_TRIES); tries++) {
            if ((awaitControl(PATIENCE, G1632Protocol::isReady) & G1632Registers.OUT_EN) != 0) {
                throw new IOException("the chip restarted in the middle of a write; check its supplies");
            }
            // The datasheet lets a read make the chip busy too.
            pause((tries - 1) * (tries - 1) * QUICK_POLL_NANOS * 2);
        }
    }

    /** Asks twice, so that one bad read cannot end the wait. */
    private void awaitEndOfNvmWork() throws IOException {
        awaitControl(NVM_PATIENCE, G1632Protocol::isReady);
        awaitControl(NVM_PATIENCE, G1632Protocol::isReady);
    }

    private int awaitControl(Duration patience, IntPredicate awaited) throws IOException {
        byte[] control = new byte[1];
        for (long waited = 0; ; waited += pollPause(waited)) {
            boolean patient = waited < patience.toNanos();
            if (attempt(new byte[] {G1632Registers.CONTROL}, control, patient) && awaited.test(control[0])) {
                return control[0];
            }
            if (!patient) {
                throw new IOException(chip() + " is still busy after " + Durations.format(patience)
                        + "; check that it is a G1632, and its supplies");
            }
        }
    }

    private static boolean isReady(int control) {
        return (control & BUSY) == 0 && !hasReservedBits(control);
    }

    private static boolean hasReservedBits(int control) {
        return (control & G1632Registers.RESERVED_CONTROL_BITS) != 0;
    }

    private byte[] readFrom(int register, int length) throws IOException {
        byte[] answer = new byte[length];
        exchange(new byte[] {(byte) register}, answer);
        return answer;
    }

    private void write(int register, int value) throws IOException {
        exchange(new byte[] {(byte) register, (byte) value}, NO_ANSWER);
    }

    private void exchange(byte[] request, byte[] answer) throws IOException {
        long waited = 0;
        while (!attempt(request, answer, waited < PATIENCE.toNanos())) {
            waited += pollPause(waited);
        }
    }

    private boolean attempt(byte[] request, byte[] answer, boolean mayBeRefused) throws IOException {
        try {
            lease.exchange(request, answer);
            return true;
        } catch (NoAnswerException refused) {
            if (mayBeRefused) {
                return false;
            }
            throw refused;
        }
    }

    /** Short at first, since the outputs may be floating; then longer, to spare the bus. Gives its length. */
    private int pollPause(long waitedNanos) throws IOException {
        int nanos = waitedNanos < SLOW_POLL_NANOS ? QUICK_POLL_NANOS : SLOW_POLL_NANOS;
        pause(nanos);
        return nanos;
    }

    /** The bus does the waiting, so that it also passes in simulated time. */
    private void pause(int nanos) throws IOException {
        lease.send(new Frame().move(0, 0, nanos));
    }

    private String chip() {
        return "the chip at " + lease.wiring().i2c().orElseThrow();
    }
}
