package io.fascia.driver.holtek;

import io.fascia.api.bus.Frame;
import io.fascia.api.bus.Wiring;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Plays frames, and notes DATA at each rising WR: one text for each chip select. */
final class RecordedBits implements Frame.Player {
    final List<String> transactions = new ArrayList<>();
    int moves;
    int transfers;

    private final Wiring wiring;
    private final StringBuilder bits = new StringBuilder();
    private int levels = -1;

    private RecordedBits(Wiring wiring) {
        this.wiring = wiring;
    }

    static RecordedBits on(Wiring wiring, Frame frame) throws IOException {
        var tap = new RecordedBits(wiring);
        frame.play(tap);
        return tap;
    }

    int bitCount() {
        return transactions.stream().mapToInt(String::length).sum();
    }

    @Override
    public void move(int mask, int next, int holdNanos) {
        moves += mask == 0 ? 0 : 1;
        int rose = next & ~levels;
        levels = (levels & ~mask) | next;
        if ((rose & wiring.mask("wr")) != 0) {
            bits.append((levels & wiring.mask("data")) == 0 ? '0' : '1');
        }
        if ((rose & wiring.mask("cs")) != 0) {
            transactions.add(bits.toString());
            bits.setLength(0);
        }
    }

    @Override
    public void listen(int mask) {
        throw new AssertionError("a write must not let go of a line");
    }

    @Override
    public boolean sample(int mask) {
        throw new AssertionError("a write must not read");
    }

    @Override
    public void transfer(int mode, byte[] out, byte[] in, int offset, int length) {
        transfers++;
        transactions.add(IntStream.range(offset, offset + length)
                .mapToObj(at -> Integer.toBinaryString(0x100 | (out[at] & 0xFF)).substring(1))
                .collect(Collectors.joining()));
    }
}
