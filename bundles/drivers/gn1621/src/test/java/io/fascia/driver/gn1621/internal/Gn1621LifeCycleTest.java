package io.fascia.driver.gn1621.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.api.bus.Recording;
import io.fascia.api.display.Buzzer;
import io.fascia.api.display.Layer;
import io.fascia.api.display.SegmentPicture;
import io.fascia.api.display.TestPattern;
import io.fascia.api.display.Text;
import io.fascia.api.display.TextDisplay;
import io.fascia.api.display.Tone;
import io.fascia.api.status.State;
import io.fascia.api.status.Status;
import io.fascia.testkit.Rig;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Gn1621LifeCycleTest extends Gn1621Fixture {
    @Test
    void onlyTheChangedAddressesAreSent() throws IOException {
        start(GPIO);
        show(0, "123450");

        try (Recording wire = rig.bus().record(lcd.id())) {
            chip().flush();
            assertThat(wire.edges()).isZero();

            show(0, "123458");
            // 101 000001 1111: CS twice, WR twice for each of 13 bits, and DATA at most once for each.
            assertThat(wire.edges()).isBetween(2 + 2 * 13, 2 + 3 * 13);
        }
    }

    @Test
    void afterAGlitchGlassAndToneAreWholeAgainWithinOneRefresh() {
        start(GPIO);
        show(0, "21.5");
        rig.service(Buzzer.class, "lcd").openTone("alarm", Layer.ALARM).hold(new Tone(2_000));
        rig.settle();

        rig.simulator().glitch(lcd.id());
        assertThat(glass()).isEqualTo("[      ]");
        assertThat(tone()).isEmpty();
        rig.advance(REFRESH);

        assertThat(glass()).isEqualTo("[   21.5]");
        assertThat(tone()).contains(new Tone(2_000));
    }

    @Test
    void withRdAnUnpluggedChipIsReportedAndComesBackByItself() {
        start(READABLE);
        show(0, "21.5");

        rig.simulator().setPlugged(lcd.id(), false);
        rig.advance(REFRESH);
        assertThat(lcd.status().state()).isEqualTo(State.FAULT);
        assertThat(lcd.status().reason()).startsWith("the chip does not answer; check its supply");
        assertThatThrownBy(chip()::flush).hasMessageContaining("does not answer");

        rig.simulator().setPlugged(lcd.id(), true);
        rig.advance(Duration.ofSeconds(2));
        assertThat(lcd.status().state()).isEqualTo(State.OK);
        assertThat(glass()).isEqualTo("[   21.5]");
    }

    @ParameterizedTest
    @ValueSource(strings = {GPIO, "spi = 0.0", GPIO + "oscillator = external"})
    void aRemovedDisplayIsLeftDarkAndSilent(String settings) {
        start(settings);
        show(0, "21.5", "battery1");
        rig.service(Buzzer.class, "lcd").openTone("alarm", Layer.ALARM).hold(new Tone(4_000));
        assertThat(tone()).isPresent();

        lcd.delete();

        assertThat(glass()).isEqualTo("[      ]");
        assertThat(tone()).isEmpty();
    }

    @Test
    void withRdAFlippedBitIsCountedAndAChangeRelightsTheChipAfterADip() {
        start(READABLE);
        show(0, "88");
        rig.simulator().inject(lcd.id(), "flip", 6, true);
        assertThat(glass()).isEqualTo("[    80]");
        rig.advance(REFRESH);
        assertThat(glass()).isEqualTo("[    88]");
        assertThat(lcd.status().reason()).isEqualTo("1 upset repaired");

        rig.simulator().glitch(lcd.id());
        show(0, "89");
        assertThat(glass()).isEqualTo("[    89]");

        rig.advance(Duration.ofSeconds(1));
        rig.simulator().glitch(lcd.id());
        rig.service(Buzzer.class, "lcd").openTone("alarm", Layer.ALARM).hold(new Tone(2_000));
        assertThat(tone()).isPresent();
    }

    @Test
    void withRdADeadChipIsAFaultEvenIfItReadsLikeThePicture() {
        start(READABLE + "glass = unknown");
        rig.simulator().inject(lcd.id(), "reads-low", 0, true);
        rig.advance(REFRESH);
        assertThat(lcd.status().reason()).startsWith("the chip does not answer");

        chip().openTest("test", Layer.OPERATOR).hold(new TestPattern());
        rig.simulator().setPlugged(lcd.id(), false);
        rig.advance(REFRESH);
        assertThat(lcd.status().reason()).startsWith("the chip does not answer");
    }

    @Test
    void twoDisplaysShareTheirClockAndDataLines() {
        start(READABLE);
        Rig.Started other = start("other", READABLE.replace("cs = 5", "cs = 7") + "glass = sonoff");

        show(0, "123456");
        rig.service(TextDisplay.class, "other")
                .openText("test", Layer.APPLICATION)
                .hold(Text.of(1, "48.0", Text.Align.RIGHT));
        rig.advance(REFRESH);

        assertThat(glass()).isEqualTo("[123456]");
        assertThat(read(other.picture(SegmentPicture.class))).isEqualTo("[    ] [ 48.0]");
        assertThat(rig.statuses()).extracting(Status::state).containsOnly(State.OK);
    }
}
