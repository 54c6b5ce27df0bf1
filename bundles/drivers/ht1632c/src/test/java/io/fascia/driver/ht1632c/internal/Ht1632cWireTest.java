package io.fascia.driver.ht1632c.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.ComponentId;
import io.fascia.api.bus.Recording;
import io.fascia.api.display.Layer;
import io.fascia.driver.ht1632c.Ht1632c;
import io.fascia.driver.ht1632c.Ht1632c.Power;
import io.fascia.kit.settings.RejectedException;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Ht1632cWireTest extends Ht1632cFixture {
    @Test
    void aColdStartTakesEachStageAcrossAllChips() throws IOException, RejectedException {
        String settings = PINS + "cs = 1, 2|clock = shared|brightness = 8";
        ComponentId id = new ComponentId("ht1632c", "front");
        rig.bus().lease(Ht1632cKindTest.check(settings).hardware().wiring(id));
        Recording recording = rig.bus().record(id);
        start(settings);

        assertThat(String.join(", ", Transactions.in(recording)))
                .isEqualTo("cs0 00, cs1 00, cs0 20, cs1 20, cs0 18, cs1 10, cs0 01, cs1 01, cs0 266 bits, cs1 266 bits,"
                        + " cs0 03 A7 08, cs1 03 A7 08");
    }

    @ParameterizedTest
    @CsvSource({
        "board = sure-32x8, 20, 18, 266",
        "board = jy-mcu-3208|commons = p-mos, 28, 18, 266",
        "board = firebeetle-24x8|clock = slave, 24, 10, 394",
        "board = sure-24x16|commons = p-mos|clock = external, 2C, 1C, 394"
    })
    void aRefreshSendsEverythingButSysDis(String settings, String option, String role, int bits) throws IOException {
        start(ONE + settings);
        Recording recording = record();
        rig.advance(REFRESH);

        assertThat(Transactions.in(recording))
                .containsExactly("cs " + option, "cs " + role, "cs 01", "cs " + bits + " bits", "cs 03 AF 08");
    }

    @Test
    void onePixelCostsFourteenBitsOnItsOwnChipAndNoChangeCostsNothing() throws IOException {
        start(PINS + "cs = 1, 2");
        Recording recording = record();
        draw(pixels("37,3"));
        display().flush();
        display().openPixels("another", Layer.OPERATOR).hold(pixels("37,3"));
        rig.advance(REFRESH.dividedBy(2));

        assertThat(Transactions.in(recording)).containsExactly("cs1 14 bits");
    }

    @Test
    void brightnessAndBlinkCostOneCommandEach() throws IOException {
        Ht1632c display = start(ONE);
        Recording recording = record();
        display.setBrightness(1);
        display.setBrightness(8);
        display.setBlinking(true);
        display.setBlinking(false);
        front.configure(ONE + "brightness = 3");

        assertThat(Transactions.in(recording)).containsExactly("cs A0", "cs A7", "cs 09", "cs 08", "cs A2");
    }

    @Test
    void powerDownSwitchesTheLedsOffBeforeTheOscillatorAndARefreshLeavesItOff() throws IOException {
        Ht1632c display = start(ONE);
        display.setPower(Power.DOWN);
        Recording recording = record();
        rig.advance(REFRESH);

        assertThat(Transactions.in(recording)).endsWith("cs 02 AF 08", "cs 00").doesNotContain("cs 01");
    }

    private Recording record() throws IOException {
        return rig.bus().record(front.id());
    }
}
