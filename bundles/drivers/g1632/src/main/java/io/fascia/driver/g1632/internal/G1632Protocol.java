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

/** The conversation with one chip. While it is busy it may refuse its address, or answer with a command's bit set. */
final class G1632Protocol {
    /** The datasheet's blanking times are unknown, so these are generous. */
    private static final Duration PATIENCE = Duration.ofMillis(250);

    private static final Duration NVM_PATIENCE = Duration.ofSeconds(3);
    private static final Duration POLL = Duration.ofMillis(5);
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

    RegisterContents read() throws IOException {
        int control = awaitReady(PATIENCE);
        Map<Output, Integer> codes = new HashMap<>();
        codes.put(Output.VCOM, Byte.toUnsignedInt(readFrom(G1632Registers.VCOM, 1)[0]) >> 1);
        for (Bank bank : Bank.values()) {
            codes.putAll(G1632Registers.unpack(bank, readFrom(G1632Registers.start(bank), G1632Registers.BANK_BYTES)));
        }
        return new RegisterContents(
                (control & G1632Registers.OUT_EN) != 0,
                (control & G1632Registers.THERMAL_SENSOR_OFF) == 0,
                new Profile(codes));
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

    void loadFromNvm() throws IOException {
        awaitReady(PATIENCE);
        write(G1632Registers.CONTROL, G1632Registers.RESET);
        awaitReady(NVM_PATIENCE);
    }

    void writeNvm() throws IOException {
        int control = awaitReady(PATIENCE) & (G1632Registers.OUT_EN | G1632Registers.THERMAL_SENSOR_OFF);
        try {
            lease.send(new Frame().move(nwr, 0, PIN_SETTLING_NANOS));
            // Sent once only: were just its acknowledge lost, a second try would be a write that nobody counted.
            lease.exchange(new byte[] {G1632Registers.CONTROL, (byte) (control | G1632Registers.WRITE_NVM)}, NO_ANSWER);
            awaitReady(NVM_PATIENCE);
        } finally {
            if (lease.isValid()) {
                lease.send(protect());
            }
        }
    }

    /** A chip that refuses may be coming out of a brown-out, after which it has switched its outputs on again. */
    private void writeBurst(byte[] burst) throws IOException {
        if (!attempt(burst, NO_ANSWER, true)) {
            if ((awaitReady(PATIENCE) & G1632Registers.OUT_EN) != 0) {
                throw new IOException("the chip restarted in the middle of a write; check its supplies");
            }
            exchange(burst, NO_ANSWER);
        }
    }

    /** Gives the control byte. */
    private int awaitReady(Duration patience) throws IOException {
        byte[] control = new byte[1];
        for (long polls = patience.dividedBy(POLL); ; polls--) {
            boolean answered = attempt(new byte[] {G1632Registers.CONTROL}, control, polls > 0);
            if (answered && (control[0] & BUSY) == 0) {
                return control[0];
            }
            if (polls == 0) {
                throw new IOException("the chip at " + lease.wiring().i2c().orElseThrow() + " is still busy after "
                        + Durations.format(patience) + "; check that it is a G1632, and its supplies");
            }
            pause();
        }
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
        for (long polls = PATIENCE.dividedBy(POLL); !attempt(request, answer, polls > 0); polls--) {
            pause();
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

    /** The bus does the waiting, so that it also passes in simulated time. */
    private void pause() throws IOException {
        lease.send(new Frame().move(0, 0, (int) POLL.toNanos()));
    }
}
