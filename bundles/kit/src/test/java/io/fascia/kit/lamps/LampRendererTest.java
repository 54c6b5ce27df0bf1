package io.fascia.kit.lamps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.fascia.api.display.Content;
import io.fascia.api.display.Flash;
import io.fascia.api.display.Lamp;
import io.fascia.api.display.Lamps;
import io.fascia.api.display.Levels;
import io.fascia.api.display.TestPattern;
import io.fascia.kit.layers.Scene;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LampRendererTest {
    private long millis;

    private final LampRenderer renderer = new LampRenderer(new Time() {
        @Override
        public Instant now() {
            return Instant.ofEpochMilli(millis);
        }

        @Override
        public long nanos() {
            return millis * 1_000_000;
        }
    });

    @Test
    void aLampThatComesOnInADarkMomentLightsAtOnceAndThenFallsInWithTheOthers() {
        Lamp fast = Lamp.flashing(Flash.FAST);
        millis = 260;
        assertThat(render(2, new Lamps(Map.of(0, fast, 1, Lamp.OFF))).picture().levels())
                .as("a new driver finds lamp 0 flashing already")
                .containsExactly(0, 0);

        var film = new StringBuilder();
        for (long moment : new long[] {300, 400, 500, 750, 1000}) {
            millis = moment;
            render(2, new Lamps(Map.of(0, fast, 1, fast)))
                    .picture()
                    .levels()
                    .forEach(level -> film.append(level > 0 ? '#' : '.'));
            film.append(' ');
        }

        assertThat(film).hasToString(".# .# ## .. ## ");
    }

    @Test
    void eachRhythmKeepsItsPlaceInTheCycle() {
        var lamps = new Lamps(Map.of(
                0, Lamp.ON,
                1, Lamp.flashing(Flash.SLOW),
                2, Lamp.flashing(Flash.FAST),
                3, Lamp.flashing(Flash.INTERMITTENT),
                4, Lamp.OFF));
        var film = new StringBuilder();
        for (millis = 0; millis < 2000; millis += 250) {
            render(5, lamps).picture().levels().forEach(level -> film.append(level > 0 ? '#' : '.'));
            film.append('\n');
        }
        assertThat(film.toString()).isEqualTo("""
                ####.
                ##...
                ####.
                ##...
                #.#..
                #....
                #.#..
                #....
                """);
    }

    @Test
    void itAsksToBeWokenAtTheNextChangeAndNoSooner() {
        millis = 1100;
        assertThat(untilChange(Lamp.flashing(Flash.FAST))).contains(Duration.ofMillis(150));
        assertThat(untilChange(Lamp.flashing(Flash.SLOW))).contains(Duration.ofMillis(900));
        assertThat(untilChange(Lamp.flashing(Flash.INTERMITTENT))).contains(Duration.ofMillis(900));
        assertThat(untilChange(Lamp.ON)).isEmpty();
        assertThat(untilChange(Lamp.flashing(Flash.FAST).withBrightness(0))).isEmpty();
    }

    @Test
    void eachChannelShowsTheTopLayerThatNamesIt() {
        var top = new Lamps(Map.of(0, Lamp.OFF, 99, Lamp.flashing(Flash.FAST)));
        var middle = new Lamps(Map.of(0, Lamp.ON, 1, Lamp.ON));
        var raw = new Levels(Map.of(1, 5, 2, 7));
        var hidden = new Lamps(Map.of(3, Lamp.ON));

        LampRenderer.Rendering rendering = render(4, top, middle, raw, hidden);

        assertThat(rendering.picture().levels()).containsExactly(0, 65535, 7, 0);
        assertThat(rendering.untilChange()).isEmpty();
    }

    @Test
    void theLampTestLightsAllAndThenWalksADimSpotUpFromChannelZero() {
        millis = 123_456;
        assertThat(render(3, new TestPattern()).picture().levels()).containsOnly(65535);
        millis += 3000;
        assertThat(render(3, new TestPattern()).picture().levels()).containsExactly(4087, 65535, 65535);
        millis += 250;
        assertThat(render(3, new TestPattern()).picture().levels()).containsExactly(65535, 4087, 65535);
    }

    @Test
    void halfBrightnessIsTheGreyCardsEighteenPercent() {
        assertThat(Brightness.duty(50)).isCloseTo(0.1842, within(0.0001));
        assertThat(Brightness.percent(12071)).isCloseTo(50, within(0.01));
    }

    @Property(seed = "632", tries = 200)
    void dimmingNeverPutsALitLampOutNorReordersTwo(
            @ForAll @IntRange(min = 1, max = 100) int dimmer,
            @ForAll @IntRange(min = 1, max = 100) int correction,
            @ForAll @IntRange(min = 1, max = 99) int brightness) {
        var dimming = new Dimming(dimmer, Map.of(0, correction));
        assertThat(dimming.level(0, brightness)).isBetween(1, dimming.level(0, brightness + 1));
    }

    @Test
    void aWinkIsOneShortFlashInTwoSecondsAndNeverComesEarly() {
        millis = 1500;
        render(1);
        var film = new StringBuilder();
        for (; millis < 4500; millis += 250) {
            film.append(render(1, new Lamps(Map.of(0, Lamp.WINKING))).picture().isLit(0) ? '#' : '.');
        }

        assertThat(film).hasToString("..#.......#.");
        assertThat(untilChange(Lamp.WINKING)).contains(Duration.ofMillis(1500));
    }

    @Test
    void relaysNeitherFlashNorFollowATest() {
        millis = 1300;
        var lamps = new Lamps(Map.of(0, Lamp.flashing(Flash.FAST), 1, Lamp.WINKING));
        LampRenderer.Rendering relays = renderer.renderRelays(new Scene(List.of(new TestPattern(), lamps)), 3);

        assertThat(relays.picture().levels()).containsExactly(65535, 65535, 0);
        assertThat(relays.untilChange()).isEmpty();
    }

    private Optional<Duration> untilChange(Lamp lamp) {
        return render(1, new Lamps(Map.of(0, lamp))).untilChange();
    }

    private LampRenderer.Rendering render(int channels, Content... layers) {
        return renderer.render(new Scene(List.of(layers)), channels, Dimming.NONE);
    }
}
