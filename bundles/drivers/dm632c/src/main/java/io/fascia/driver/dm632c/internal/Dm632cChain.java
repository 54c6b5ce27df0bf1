package io.fascia.driver.dm632c.internal;

import io.fascia.api.bus.Frame;
import io.fascia.api.bus.Lease;
import io.fascia.api.bus.SpiControllerType;
import io.fascia.driver.dm632c.Dm632c;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The chain as one long shift register: what to shift into it, and what the words that fall out of it mean. */
final class Dm632cChain {
    /** Goes ahead of the levels, and comes out right after them only if the chain is as long as configured. */
    private static final int[] MARKER = {0x0096, 0x00C2};

    /** The LSB of a word: an LED's result after a latch, and otherwise our mark that the chip has kept its power. */
    private static final int FLAG = 1;

    private static final int EXTRA_CHIPS_SOUGHT = 8;
    private static final int INTERNAL_PERIOD_NANOS = 4_600_000;

    /** At the slowest clock that the datasheet suggests, 4 MHz. */
    private static final int EXTERNAL_PERIOD_NANOS = 16_400_000;

    private final Lease lease;
    private final SpiControllerType controller;
    private final Dm632cSettings settings;
    private final Dm632cFrames framer;

    Dm632cChain(Lease lease, Dm632cSettings settings) {
        this.lease = lease;
        this.controller = lease.spiController();
        this.settings = settings;
        this.framer = new Dm632cFrames(lease.wiring(), settings.hertz());
    }

    /**
     * What one exchange brought back.
     *
     * @param intact whether all that went in came out, in the right place; if not, the rest means nothing
     * @param keptPower whether every chip still held the last exchange's marks
     * @param good the channels whose LED conducts, which is valid only for those that are on
     */
    record Echo(boolean intact, boolean keptPower, BitSet good) {}

    SpiControllerType controller() {
        return controller;
    }

    /** The frame that puts every lamp out; valid until the next call on this chain. */
    Frame farewell() {
        return framer.begin().shift(new int[settings.channels()]).latch().frame();
    }

    /** Shows the levels, after the mode switch if that is asked for. */
    void write(List<Integer> levels, boolean switchMode) throws IOException {
        lease.send(begin(switchMode).shift(words(levels, 0)).latch().frame());
    }

    /**
     * As {@link #write}, and then shifts the LEDs' results out. What stays behind in the register is the same levels
     * with every LSB set: proof of power next time, even to another driver, and harmless if noise should latch it.
     */
    Echo exchange(List<Integer> levels, boolean switchMode) throws IOException {
        int[] words = words(levels, 0);
        int count = words.length;
        lease.send(begin(switchMode)
                .shift(MARKER)
                .shift(words)
                .latch()
                .shift(words(levels, FLAG))
                .frame());
        boolean intact = isMarkerAt(count);
        boolean keptPower = true;
        var good = new BitSet(count);
        for (int index = 0; index < count; index++) {
            int result = framer.received(count + MARKER.length + index);
            intact &= (result | FLAG) == (words[index] | FLAG);
            keptPower &= (framer.received(index) & FLAG) != 0;
            good.set(count - 1 - index, (result & FLAG) != 0);
        }
        return new Echo(intact, keptPower, good);
    }

    /** Waits until the levels that were latched last have been on the outputs for a whole PWM period. */
    void awaitOutputs() throws IOException {
        int period = settings.forgetsItsClock() ? INTERNAL_PERIOD_NANOS : EXTERNAL_PERIOD_NANOS;
        lease.send(new Frame().move(0, 0, 2 * period));
    }

    /** The longest chain that {@link #countChips} finds. */
    int reach() {
        return Math.min(Dm632c.MOST_CHIPS, 2 * settings.chips()) + EXTRA_CHIPS_SOUGHT;
    }

    /** Times the marker through the chain, with no latch, so that no lamp changes. 0 if it never comes out. */
    int countChips() throws IOException {
        int[] words = new int[Dm632c.CHANNELS_PER_CHIP];
        // Earlier markers may be on their way through a chain that is too long; this one differs from them.
        words[0] = MARKER[1];
        words[1] = MARKER[0];
        for (int chips = 0; chips <= reach(); chips++) {
            lease.send(framer.begin().shift(words).frame());
            if (chips > 0 && framer.received(0) == MARKER[1] && framer.received(1) == MARKER[0]) {
                return chips;
            }
            Arrays.fill(words, 0);
        }
        return 0;
    }

    private boolean isMarkerAt(int index) {
        return framer.received(index) == MARKER[0] && framer.received(index + 1) == MARKER[1];
    }

    private Dm632cFrames begin(boolean switchMode) {
        // Such a controller gets this far only with the external clock, on which the chip powers up anyway.
        boolean possible = controller.idleClock() != SpiControllerType.IdleClock.STAYS;
        return switchMode && possible ? framer.begin().select(settings.pwmClock()) : framer.begin();
    }

    /** The farthest chip's channel 15 goes first. */
    private static int[] words(List<Integer> levels, int flag) {
        int[] words = new int[levels.size()];
        Arrays.setAll(words, index -> levels.get(words.length - 1 - index) | flag);
        return words;
    }
}
