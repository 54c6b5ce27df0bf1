package io.fascia.driver.ht1632c.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.display.Layer;
import io.fascia.api.display.MatrixPicture;
import io.fascia.api.status.State;
import io.fascia.driver.ht1632c.Ht1632c;
import io.fascia.driver.ht1632c.model.Ht1632cModels;
import io.fascia.testkit.Rig;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class Ht1632cLifeCycleTest extends Ht1632cFixture {
    static Stream<String> displays() {
        return Stream.of(
                ONE + "brightness = 5",
                READABLE + "board = adafruit-24x16|commons = p-mos|blink = yes",
                "spi = 0.0|cs = 1, 2, 3|clock = shared",
                READABLE + BICOLOUR + "boards = 2");
    }

    @ParameterizedTest
    @MethodSource("displays")
    void afterAGlitchItIsWholeAgainWithinOneRefresh(String settings) {
        start(settings);
        draw(noise(1));
        MatrixPicture whole = seen();
        rig.simulator().glitch(front.id());
        draw(noise(2));
        draw(noise(1));
        assertThat(seen().pixels()).isEqualTo(dark());
        rig.advance(REFRESH);
        assertThat(seen()).isEqualTo(whole);
    }

    @Test
    void scrollingCarriesOnInStepAcrossASwap() {
        start(ONE);
        say("Tank 1 overflows");
        rig.advance(Duration.ofMillis(1100));
        front.swap();

        assertThat(seen().pixels().toString()).startsWith("RRR.");
    }

    @Test
    void anUnpluggedBoardIsReportedAndIsBackASecondAfterItIsPluggedIn() {
        start(READABLE);
        rig.simulator().setPlugged(front.id(), false);
        rig.advance(REFRESH);
        draw(noise(1));
        assertThat(front.status().state()).isEqualTo(State.FAULT);
        assertThat(front.status().reason()).startsWith("board 1 does not answer; check its supply");

        rig.simulator().setPlugged(front.id(), true);
        rig.advance(Duration.ofSeconds(1));
        assertThat(front.status().state()).isEqualTo(State.OK);
        assertThat(seen().pixels()).isEqualTo(noise(1));
    }

    @Test
    void aDeadChipIsNamedAndTheOthersGoOn() {
        start(READABLE + BICOLOUR + "boards = 2");
        rig.simulator().inject(front.id(), "dead-chip", 5, true);
        rig.advance(REFRESH);
        draw(pixels("0,0 48,0 63,15"));

        assertThat(front.status().reason()).startsWith("chip 2 of board 2 does not answer");
        assertThat(seen().pixels()).isEqualTo(pixels("0,0 63,15"));
    }

    @Test
    void aChipThatNoiseHasLeftSelectedStillHearsTheFarewell() {
        start(ONE + BICOLOUR);
        start("back", PINS + "cs = 3");
        draw(noise(1));
        rig.simulator().inject(front.id(), "stray-select", 0, true);
        rig.service(Ht1632c.class, "back").openPixels("test", Layer.APPLICATION).hold(pixels("0,0"));
        rig.settle();
        rig.close();

        assertThat(seen().pixels()).isEqualTo(dark());
    }

    @ParameterizedTest
    @ValueSource(strings = {PINS + "rd = 22|", "spi = 0.0|"})
    void twoDisplaysShareClockAndData(String shared) {
        start(shared + "cs = 1");
        Rig.Started back = start("back", shared + "cs = 2|board = jy-mcu-3208");
        rig.service(Ht1632c.class, "back").openPixels("test", Layer.APPLICATION).hold(noise(2));
        draw(noise(1));
        rig.advance(REFRESH);
        assertThat(back.picture(MatrixPicture.class).pixels()).isEqualTo(noise(2));
        assertThat(seen().pixels()).isEqualTo(noise(1));

        back.delete();
        draw(noise(3));
        assertThat(seen().pixels()).isEqualTo(noise(3));
        assertThat(front.blankings()).isZero();
    }

    @Test
    void anotherBoardIsAnotherServiceWithTheSameLayers() {
        Ht1632c before = start(ONE);
        draw(pixels("5,3"));
        front.configure(ONE + "board = sure-24x16");

        assertThat(display()).isNotSameAs(before);
        assertThat(display().height()).isEqualTo(16);
        assertThat(seen().pixels()).isEqualTo(pixels("5,3"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rotation = 180",
                "mirror = left-right",
                "board = jy-mcu-3208",
                "rd = 22",
                "cs = GPIO1",
                "cs = 1, 2"
            })
    void anEditThatGivesUpNoLineDoesNotBlankAndTheFarewellStillReachesEveryBoard(String edit) {
        start(ONE);
        draw(pixels("5,3"));
        front.configure(ONE + edit);

        assertThat(seen().pixels()).isEqualTo(pixels("5,3"));
        assertThat(front.blankings()).isZero();

        draw(noise(1));
        front.delete();
        assertThat(seen().pixels()).isEqualTo(dark());
    }

    @Test
    void withAMistypedPinTheLastGoodWiringRunsOn() {
        rig.simulator().removeLine("120");
        start(READABLE);
        front.configure(ONE + "rd = 120");
        rig.advance(Duration.ofSeconds(30));
        draw(noise(1));

        assertThat(seen().pixels()).isEqualTo(noise(1));
        assertThat(front.status().reason())
                .isEqualTo("rd: gpiochip0 has no line 120 (the last good settings are in force)");
    }

    @Test
    void theLastGoodWiringAlsoOutlastsARestartButNotTheDeletionOfItsFile() {
        start(READABLE);
        rig.close();
        rig = new Rig(rig.home().config().getParent()).withModels(new Ht1632cModels());
        rig.simulator().removeLine("120");
        start(ONE + "rd = 120");
        draw(noise(1));
        assertThat(seen().pixels()).isEqualTo(noise(1));

        front.delete();
        front.resume();
        assertThat(front.status().reason()).isEqualTo("rd: gpiochip0 has no line 120");
        assertThat(rig.simulator().wirings()).isEmpty();
    }

    @Test
    void aNewRateOrSplitIntoRowsDoesNotBlank() {
        start(ONE + "board = sure-24x16");
        draw(noise(1));
        front.configure(ONE + "board = sure-24x16\nrate.khz = 100\ntext.rows = 1");

        assertThat(display().rows()).isOne();
        assertThat(seen().pixels()).isEqualTo(noise(1));
        assertThat(front.blankings()).isZero();
    }
}
