package io.fascia.driver.ht1632c.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.api.display.Layer;
import io.fascia.api.display.MatrixPicture;
import io.fascia.api.display.Text;
import io.fascia.api.display.Text.Align;
import io.fascia.driver.ht1632c.Ht1632c;
import io.fascia.driver.ht1632c.Ht1632c.Power;
import io.fascia.kit.settings.Types;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ControlsTest extends Ht1632cFixture {
    @Test
    void allSixteenLevelsAreReachedWithoutBlanking() {
        start(ONE);
        draw(noise(1));
        for (int level = 1; level <= 16; level++) {
            front.configure(ONE + "brightness = " + level);
            assertThat(seen()).isEqualTo(new MatrixPicture(noise(1), level / 16.0, false));
        }

        assertThat(front.blankings()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"16, 25, 4", "8, 50, 4", "2, 1, 1"})
    void textIsDimmedToItsShareButNeverToDarkness(int configured, int percent, int sixteenths) {
        start(ONE + "brightness = " + configured)
                .openText("night", Layer.APPLICATION)
                .hold(Text.of(0, "1", Align.LEFT).withBrightness(percent));

        assertThat(seen().duty()).isEqualTo(sixteenths / 16.0);
    }

    @Test
    void anOverrideOutlivesTheDriverAndEndsWhenItsKeyIsEdited() throws IOException {
        Ht1632c display = start(ONE);
        display.setBrightness(4);
        display.setBlinking(true);
        front.swap();
        assertThat(seen()).isEqualTo(new MatrixPicture(dark(), 0.25, true));

        front.configure(ONE + "brightness = 8");
        assertThat(seen()).isEqualTo(new MatrixPicture(dark(), 0.5, true));
    }

    @ParameterizedTest
    @EnumSource(names = {"LEDS_OFF", "DOWN"})
    void aDarkDisplaySaysSoAndWakesWithThePresentPicture(Power power) throws IOException {
        Ht1632c display = start(PINS + "rd = 22|cs = 1, 2|clock = shared");
        draw(noise(1));
        display.setPower(power);
        draw(noise(2));
        rig.advance(REFRESH);
        assertThat(seen().pixels()).isEqualTo(dark());
        assertThat(display.picture()).isEqualTo(seen());
        assertThat(front.status().reason()).isEqualTo("dark: power is " + Types.label(power));

        display.setPower(Power.ON);
        assertThat(seen().pixels()).isEqualTo(noise(2));
    }

    @Test
    void blinkAndPowerCanBeSetInTheFile() {
        start(ONE + "blink = yes|power = down");
        draw(noise(1));
        assertThat(seen().pixels()).isEqualTo(dark());

        front.configure(ONE + "blink = yes");
        assertThat(seen()).isEqualTo(new MatrixPicture(noise(1), 1, true));
    }

    @Test
    void readModifyWriteAnswersTheOldCellsAndLeavesTheNewOnes() throws IOException {
        Ht1632c display = start(READABLE);
        display.write(0, 61, new byte[] {1, 6, 12});

        assertThat(display.readModifyWrite(0, 61, new byte[] {8, 0})).containsExactly(1, 6);
        assertThat(display.read(0, 60, 4)).containsExactly(0, 8, 0, 12);
        assertThat(seen().pixels()).isEqualTo(pixels("30,7 31,6 31,7"));
    }

    @Test
    void aDirectWriteOutlastsARefreshButNotTheNextPicture() throws IOException {
        start(ONE).write(0, 0, new byte[] {1});
        rig.advance(REFRESH);
        assertThat(seen().pixels()).isEqualTo(pixels("0,0"));

        draw(pixels("5,3"));
        assertThat(seen().pixels()).isEqualTo(pixels("5,3"));
    }

    @Test
    void aWrongRequestChangesNothing() throws IOException {
        Ht1632c display = start(ONE);

        assertThatThrownBy(() -> display.write(0, 63, new byte[] {1, 1})).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> display.write(1, 0, new byte[] {1})).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> display.write(0, 0, new byte[] {1, 16})).hasMessageContaining("0 to 15, not 16");
        assertThatThrownBy(() -> display.setBrightness(0)).hasMessageContaining("1 to 16, not 0");
        assertThatThrownBy(() -> display.read(0, 0, 1)).hasMessageContaining("rd");
        assertThatThrownBy(() -> display.readModifyWrite(0, 0, new byte[] {1})).hasMessageContaining("rd");
        display.refresh();
        assertThat(seen()).isEqualTo(new MatrixPicture(dark(), 1, false));
    }
}
