package io.fascia.driver.gn1621.internal;

import io.fascia.api.display.Tone;
import io.fascia.driver.gn1621.Setup;
import io.fascia.driver.gn1621.Setup.Bias;
import io.fascia.driver.gn1621.Setup.Power;
import io.fascia.driver.gn1621.Setup.Timer;
import java.util.List;
import java.util.Optional;

/** The datasheet's command table, and the commands that add up to each state. */
final class Gn1621Commands {
    static final int CLR_WDT = 0x0E;

    private static final int SYS_DIS = 0x00;
    private static final int SYS_EN = 0x01;
    private static final int LCD_OFF = 0x02;
    private static final int LCD_ON = 0x03;
    private static final int TIMER_DIS = 0x04;
    private static final int WDT_DIS = 0x05;
    private static final int TIMER_EN = 0x06;
    private static final int WDT_EN = 0x07;
    private static final int TONE_OFF = 0x08;
    private static final int TONE_ON = 0x09;
    private static final int CLR_TIMER = 0x0C;
    private static final int XTAL_32K = 0x14;
    private static final int RC_256K = 0x18;
    private static final int EXT_256K = 0x1C;
    private static final int BIAS_COM = 0x20;
    private static final int TONE_4K = 0x40;
    private static final int TONE_2K = 0x60;
    private static final int IRQ_DIS = 0x80;
    private static final int IRQ_EN = 0x88;
    private static final int F1 = 0xA0;
    private static final int NORMAL = 0xE3;

    private static final Tone LOW_TONE = new Tone(2_000);
    private static final Tone HIGH_TONE = new Tone(4_000);

    private Gn1621Commands() {}

    /** The nearer of the chip's two pitches. */
    static Tone nearest(Tone wanted) {
        return wanted.hertz() < (LOW_TONE.hertz() + HIGH_TONE.hertz()) / 2 ? LOW_TONE : HIGH_TONE;
    }

    /**
     * The whole state, in groups that can each be sent alone. On a chip that is already in this state they change
     * nothing, so they serve for a refresh.
     */
    static List<List<Integer>> state(Setup setup, Optional<Tone> tone) {
        return List.of(
                List.of(NORMAL),
                List.of(oscillator(setup)),
                List.of(drive(setup)),
                tone.map(pitch -> List.of(pitch.equals(LOW_TONE) ? TONE_2K : TONE_4K, TONE_ON))
                        .orElse(List.of(TONE_OFF)),
                timer(setup),
                power(setup.power()));
    }

    /** Comes before a timer is switched on or changed: the datasheet wants the counter cleared first. */
    static List<Integer> restartTimer() {
        return List.of(IRQ_DIS, CLR_TIMER, CLR_WDT);
    }

    /** Silent, dark and powered down; but a watchdog runs on, or IRQ would say that all is well. */
    static int[] farewell(Setup setup) {
        if (setup.timer() == Timer.WATCHDOG || setup.timer() == Timer.MANUAL_WATCHDOG) {
            return new int[] {TONE_OFF, LCD_OFF};
        }
        return new int[] {TONE_OFF, IRQ_DIS, TIMER_DIS, WDT_DIS, LCD_OFF, SYS_DIS};
    }

    private static int oscillator(Setup setup) {
        return switch (setup.oscillator()) {
            case RC -> RC_256K;
            case CRYSTAL -> XTAL_32K;
            case EXTERNAL -> EXT_256K;
        };
    }

    /** 0010-abXc, where ab is the number of commons less two, and c is set for a bias of 1/3. */
    private static int drive(Setup setup) {
        return BIAS_COM | ((setup.duty().commons() - 2) << 2) | (setup.bias() == Bias.THIRD ? 1 : 0);
    }

    private static List<Integer> timer(Setup setup) {
        if (setup.timer() == Timer.OFF) {
            return List.of(IRQ_DIS, TIMER_DIS, WDT_DIS);
        }
        // Each of the two EN commands takes IRQ from the other; WDT DIS would stop the counter that they share.
        return List.of(
                F1 | Integer.numberOfTrailingZeros(setup.timerHertz()),
                setup.timer() == Timer.TIME_BASE ? TIMER_EN : WDT_EN,
                IRQ_EN);
    }

    private static List<Integer> power(Power power) {
        return switch (power) {
            case ON -> List.of(SYS_EN, LCD_ON);
            case BLANK -> List.of(SYS_EN, LCD_OFF);
            case DOWN -> List.of(LCD_OFF, SYS_DIS);
        };
    }
}
