package io.fascia.driver.ht1632c.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.display.Colour;
import io.fascia.api.display.Pixels;
import io.fascia.api.status.State;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What RD finds. */
class Ht1632cReadBackTest extends Ht1632cFixture {
    @Test
    void aFlippedBitIsFoundCountedAndRepairedAndTheCountOutlivesASwap() {
        start(READABLE);
        draw(noise(1));
        for (String count : List.of("1 upset repaired", "2 upsets repaired")) {
            rig.simulator().inject(front.id(), "flip", 0, true);
            assertThat(seen().pixels()).isNotEqualTo(noise(1));
            rig.advance(REFRESH);
            front.swap();

            assertThat(seen().pixels()).isEqualTo(noise(1));
            assertThat(front.status().reason()).isEqualTo(count);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {READABLE, READABLE + "board = sure-24x16", READABLE + BICOLOUR})
    void aChangeRelightsAChipAtOnceAfterADipAndARapidOneWithinHalfASecond(String settings) {
        start(settings);
        rig.simulator().glitch(front.id());
        draw(noise(1));
        assertThat(seen().pixels()).isEqualTo(noise(1));

        rig.simulator().glitch(front.id());
        draw(noise(2));
        rig.advance(Duration.ofMillis(500));
        assertThat(seen().pixels()).isEqualTo(noise(2));
    }

    @ParameterizedTest
    @CsvSource({"dead-chip, RED", "dead-chip, OFF", "reads-low, RED", "reads-low, OFF"})
    void aDeadBoardIsASteadyFaultWhileEveryPixelIsTheSame(String fault, Colour colour) {
        start(READABLE);
        Pixels.Builder image = Pixels.builder(32, 8);
        IntStream.range(0, 256).forEach(pixel -> image.set(pixel / 8, pixel % 8, colour));
        draw(image.build());
        rig.advance(REFRESH);
        assertThat(front.status().state()).isEqualTo(State.OK);
        assertThat(seen().pixels()).isEqualTo(image.build());
        assertThat(front.blankings()).isZero();

        rig.simulator().inject(front.id(), fault, 0, true);
        rig.advance(REFRESH);
        for (int second = 0; second < 5; second++) {
            assertThat(front.status().reason()).startsWith("board 1 does not answer");
            rig.advance(Duration.ofSeconds(1));
        }
        rig.simulator().inject(front.id(), fault, 0, false);
        rig.advance(Duration.ofSeconds(1));
        assertThat(front.status().reason()).isEmpty();
    }
}
