package io.fascia.driver.max7219.internal;

import io.fascia.api.bus.Frame;
import io.fascia.api.bus.Wiring;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Writes a chain's registers. Each rise of LOAD gives every chip one word of 16 bits: a register and its value. */
final class Max7219Frames {
    private static final int NO_OP = 0x000;
    private static final int FIRST_DIGIT = 0x100;
    private static final int NO_DECODE = 0x900;
    private static final int INTENSITY = 0xA00;
    private static final int SCAN_ALL_DIGITS = 0xB07;
    private static final int SHUT_DOWN = 0xC00;
    private static final int RUN = 0xC01;
    private static final int NO_DISPLAY_TEST = 0xF00;
    private static final int SPI_MODE = 0;

    private final Frame frame = new Frame();
    private final int chips;
    private final byte[] words;
    private final boolean spi;
    private final int load;
    private final int clock;
    private final int data;
    private final int halfPeriodNanos;

    Max7219Frames(Wiring wiring, Max7219Settings settings) {
        this.chips = settings.boards().chips();
        this.words = new byte[2 * chips];
        this.spi = wiring.spi().isPresent();
        this.load = wiring.mask(Max7219Kind.LOAD.name());
        this.clock = wiring.mask(Max7219Kind.CLK.name());
        this.data = wiring.mask(Max7219Kind.DIN.name());
        this.halfPeriodNanos = (500_000_000 + settings.hertz() - 1) / settings.hertz();
    }

    /**
     * What the chips hold.
     *
     * @param digits as in {@link Max7219Boards.Drawn}
     * @param intensity from 0 to 15
     */
    record Contents(List<Integer> digits, int intensity) {}

    /** The digits go before the chip is switched on, so that one that has lost power never shows its random ones. */
    Frame everything(Contents contents) {
        frame.clear();
        IntStream.of(NO_DISPLAY_TEST, NO_DECODE, SCAN_ALL_DIGITS, INTENSITY | contents.intensity())
                .forEach(this::toAll);
        IntStream.range(0, Max7219Boards.DIGITS).forEach(digit -> latch(chip -> word(contents, chip, digit)));
        toAll(RUN);
        return frame;
    }

    /** Chips need not get the same register at once, so it takes only as many latches as the busiest chip needs. */
    Frame changes(Contents before, Contents after) {
        frame.clear();
        if (before.intensity() != after.intensity()) {
            toAll(INTENSITY | after.intensity());
        }
        List<Iterator<Integer>> pending = IntStream.range(0, chips)
                .mapToObj(chip -> IntStream.range(0, Max7219Boards.DIGITS)
                        .filter(digit -> word(before, chip, digit) != word(after, chip, digit))
                        .mapToObj(digit -> word(after, chip, digit))
                        .iterator())
                .toList();
        while (pending.stream().anyMatch(Iterator::hasNext)) {
            latch(chip -> pending.get(chip).hasNext() ? pending.get(chip).next() : NO_OP);
        }
        return frame;
    }

    /** Clears the digits too, so that noise that switches a chip back on brings no old value with it. */
    Frame farewell() {
        frame.clear();
        IntStream.of(NO_DISPLAY_TEST, SHUT_DOWN).forEach(this::toAll);
        IntStream.rangeClosed(1, Max7219Boards.DIGITS).forEach(digit -> toAll(digit * FIRST_DIGIT));
        return frame;
    }

    private static int word(Contents contents, int chip, int digit) {
        return (digit + 1) * FIRST_DIGIT + contents.digits().get(Max7219Boards.DIGITS * chip + digit);
    }

    private void toAll(int word) {
        latch(chip -> word);
    }

    /** The farthest chip's word goes first. */
    private void latch(IntUnaryOperator wordOfChip) {
        for (int place = 0; place < chips; place++) {
            int word = wordOfChip.applyAsInt(chips - 1 - place);
            words[2 * place] = (byte) (word >> Byte.SIZE);
            words[2 * place + 1] = (byte) word;
        }
        frame.move(load, 0, halfPeriodNanos);
        if (spi) {
            frame.transfer(SPI_MODE, words, words.length);
        } else {
            shiftOut();
        }
        frame.move(load, load, halfPeriodNanos);
    }

    private void shiftOut() {
        for (byte value : words) {
            for (int bit = Byte.SIZE - 1; bit >= 0; bit--) {
                frame.move(clock | data, (value >> bit & 1) == 0 ? 0 : data, halfPeriodNanos);
                frame.move(clock, clock, halfPeriodNanos);
            }
        }
        frame.move(clock, 0, halfPeriodNanos);
    }
}
