package io.fascia.driver.gn1621.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.api.Subscription;
import io.fascia.api.display.Buzzer;
import io.fascia.api.display.Layer;
import io.fascia.api.display.SegmentPicture;
import io.fascia.api.display.Tone;
import io.fascia.driver.gn1621.Setup;
import io.fascia.driver.gn1621.Setup.Bias;
import io.fascia.driver.gn1621.Setup.Duty;
import io.fascia.driver.gn1621.Setup.Oscillator;
import io.fascia.driver.gn1621.Setup.Power;
import io.fascia.driver.gn1621.Setup.Timer;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ChipFeaturesTest extends Gn1621Fixture {
    private static final String WITH_IRQ = GPIO + "irq = 26\n";

    private final AtomicInteger interrupts = new AtomicInteger();

    /** Bias, clock source and rate change nothing that a model can show, so their codes are held to the datasheet. */
    @ParameterizedTest
    @CsvSource({
        "THIRD, QUARTER, RC,       1,   0b00101001, 0b00011000, 0b10100000",
        "HALF,  THIRD,   CRYSTAL,  8,   0b00100100, 0b00010100, 0b10100011",
        "HALF,  HALF,    EXTERNAL, 128, 0b00100000, 0b00011100, 0b10100111"
    })
    void optionsBecomeTheDatasheetsCodes(
            Bias bias, Duty duty, Oscillator source, int hertz, String drive, String clock, String rate) {
        var setup = new Setup(bias, duty, source, Power.ON, Timer.TIME_BASE, hertz);

        assertThat(Gn1621Commands.state(setup, Optional.empty()).stream().flatMap(List::stream))
                .containsAll(Stream.of(drive, clock, rate)
                        .map(code -> Integer.parseInt(code.substring(2), 2))
                        .toList());
    }

    @Test
    void theBuzzerTakesTheNearerPitchAndFallsSilentWithItsLayer() {
        start(GPIO);
        Layer<Tone> horn = rig.service(Buzzer.class, "lcd").openTone("alarm", Layer.ALARM);

        horn.hold(new Tone(440));
        assertThat(tone()).contains(new Tone(2_000));
        horn.hold(new Tone(3_500));
        assertThat(tone()).contains(new Tone(4_000));
        horn.hide();
        assertThat(tone()).isEmpty();
    }

    @Test
    void blankKeepsTheToneAndPowerDownStopsItButBothKeepTheRam() throws IOException {
        start(READABLE);
        show(0, "0.25");
        rig.service(Buzzer.class, "lcd").openTone("alarm", Layer.ALARM).hold(new Tone(4_000));

        lcd.configure(READABLE + "power = blank");
        assertThat(glass()).isEqualTo("[      ]");
        assertThat(tone()).isPresent();
        lcd.configure(READABLE + "power = down");
        assertThat(tone()).isEmpty();
        assertThat(chip().picture()).isEqualTo(lcd.picture(SegmentPicture.class));
        assertThat(ram()).startsWith("add7eb00");
        lcd.configure(READABLE);
        assertThat(glass()).isEqualTo("[   0.25]");
    }

    @Test
    void anApplicationsSetupOutlastsASwapButNotAChangeInTheFile() throws IOException {
        start(GPIO);
        show(0, "8");

        chip().setUp(chip().setup().withDrive(Bias.HALF, Duty.HALF).withOscillator(Oscillator.CRYSTAL));
        lcd.swap();
        // COM0 and COM1 carry only c, d and e.
        assertThat(lcd.picture(SegmentPicture.class).rows().get(0).get(5).segments())
                .isEqualTo(0b0011100);

        chip().setUp(chip().setup().withPower(Power.DOWN));
        lcd.configure(GPIO + "oscillator = external");
        assertThat(glass()).isEqualTo("[     8]");
    }

    @Test
    void writtenCellsCoverTheApplicationsThroughRefreshesUntilReleased() throws IOException {
        start(READABLE);
        show(0, "123456");

        chip().write(0, (byte) 0x6, (byte) 0x0);
        assertThat(chip().readModifyWrite(1, (byte) 0x0, (byte) 0xE, (byte) 0x0))
                .containsExactly(0x0, 0xA, 0xD);
        show(0, "9");
        rig.advance(REFRESH);
        assertThat(glass()).isEqualTo("[123471]");

        chip().release();
        assertThat(glass()).isEqualTo("[     9]");
    }

    @Test
    void callsThatCannotWorkSayWhyAndLeaveTheGlassAlone() {
        start(GPIO);
        show(0, "21.5");

        assertThatThrownBy(() -> chip().read(0, 1)).hasMessageContaining("cannot be read without rd");
        assertThatThrownBy(() -> chip().readModifyWrite(0, (byte) 1)).hasMessageContaining("cannot be read without rd");
        assertThatThrownBy(() -> chip().isInterrupting()).hasMessageContaining("has no irq");
        assertThatThrownBy(() -> chip().write(31, (byte) 1, (byte) 2))
                .hasMessageContaining("not within addresses 0 to 31");
        assertThatThrownBy(() -> chip().write(0, (byte) 1, (byte) 16)).hasMessageContaining("0 to 15");

        rig.advance(REFRESH);
        assertThat(glass()).isEqualTo("[   21.5]");
        assertThat(lcd.blankings()).isZero();
    }

    @Test
    void theTimeBaseKeepsItsBeatThroughRefreshesAndASwap() throws IOException {
        start(WITH_IRQ + "timer = time-base\ntimer.hz = 4\nrefresh = 900ms");
        Subscription listening = chip().onInterrupt(interrupts::incrementAndGet);

        rig.advance(Duration.ofMillis(5_050));
        assertThat(interrupts).hasValue(20);
        listening.close();

        lcd.swap();
        rig.advance(Duration.ofMillis(110));
        assertThat(chip().isInterrupting()).isTrue();
        assertThat(interrupts).hasValue(20);
    }

    @Test
    void theWatchdogRunsOutOnlyWhenTheDriverStops() {
        start(WITH_IRQ + "timer = watchdog");
        chip().onInterrupt(interrupts::incrementAndGet);

        rig.advance(Duration.ofMinutes(1));
        assertThat(interrupts).hasValue(0);

        lcd.stop();
        rig.advance(Duration.ofMillis(4_100));
        assertThat(rig.simulator().isHigh(lcd.id(), "irq")).isFalse();
        rig.advance(Duration.ofMinutes(1));
        assertThat(rig.simulator().isHigh(lcd.id(), "irq")).isFalse();

        lcd.resume();
        assertThat(rig.simulator().isHigh(lcd.id(), "irq")).isTrue();
    }

    @ParameterizedTest
    @EnumSource(names = {"WATCHDOG", "MANUAL_WATCHDOG"})
    void aWatchdogThatAnApplicationSwitchedOnStaysTrippedWhileTheGlassGoesDark(Timer timer) throws IOException {
        start(WITH_IRQ);
        show(0, "21.5");
        chip().setUp(chip().setup().withTimer(timer, 1));
        lcd.stop();
        rig.advance(Duration.ofMinutes(1));

        assertThat(rig.simulator().isHigh(lcd.id(), "irq")).isFalse();
        assertThat(glass()).isEqualTo("[      ]");
    }

    @ParameterizedTest
    @CsvSource({"high, true", "low, false"})
    void theBacklightFollowsItsKeysAndTheServiceAndGoesOutWithTheGlass(String active, boolean litLevel)
            throws IOException {
        String settings = GPIO + "backlight = 18\nbacklight.active = " + active + "\n";
        BooleanSupplier lit = () -> rig.simulator().isHigh(lcd.id(), "backlight") == litLevel;
        start(settings);
        assertThat(lit.getAsBoolean()).isTrue();
        for (String dark : List.of("power = blank", "backlight.on = no")) {
            lcd.configure(settings + dark);
            assertThat(lit.getAsBoolean()).as(dark).isFalse();
        }

        chip().setBacklight(true);
        lcd.swap();
        assertThat(lit.getAsBoolean()).isTrue();
        lcd.delete();
        assertThat(lit.getAsBoolean()).isFalse();
    }

    @Test
    void aManualWatchdogIsClearedByTheApplicationAndByNothingElse() throws IOException {
        start(WITH_IRQ + "timer = manual-watchdog\ntimer.hz = 2\nrefresh = 500ms");
        chip().onInterrupt(() -> {
            throw new IllegalStateException("a listener with a defect");
        });
        chip().onInterrupt(interrupts::incrementAndGet);

        rig.advance(Duration.ofMillis(1_900));
        chip().clearWatchdog();
        rig.advance(Duration.ofMillis(1_900));
        assertThat(chip().isInterrupting()).isFalse();
        rig.advance(Duration.ofMillis(200));
        assertThat(interrupts).hasValue(1);
        lcd.swap();
        assertThat(chip().isInterrupting()).isTrue();

        chip().clearWatchdog();
        assertThat(chip().isInterrupting()).isFalse();
    }

    @Test
    void aWatchdogCanBecomeATimeBaseAndBeSwitchedOff() throws IOException {
        start(WITH_IRQ + "timer = watchdog");
        chip().onInterrupt(interrupts::incrementAndGet);

        chip().setUp(chip().setup().withTimer(Timer.TIME_BASE, 16));
        rig.advance(Duration.ofSeconds(1));
        chip().setUp(chip().setup().withTimer(Timer.OFF, 16));
        rig.advance(Duration.ofSeconds(1));

        assertThat(interrupts).hasValue(16);
    }
}
