package io.fascia.driver.el5625.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.api.bus.Recording;
import io.fascia.api.gamma.Bank;
import io.fascia.api.gamma.GammaPicture;
import io.fascia.api.gamma.Output;
import io.fascia.api.gamma.Profile;
import io.fascia.api.status.State;
import io.fascia.driver.el5625.El5625;
import io.fascia.driver.el5625.Trim;
import io.fascia.driver.el5625.model.El5625Models;
import io.fascia.kit.device.DeviceLoop;
import io.fascia.kit.gamma.Profiles;
import io.fascia.kit.settings.ComponentProperties;
import io.fascia.testkit.Rig;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class El5625Test {
    private static final String VOLTS = "vrefh = 13\nvrefl = 2\n";
    private static final String GPIO = VOLTS + "ena = 24\nsclk = 25\nsdi = 26\n";
    private static final String PROFILE = "profile = curve.csv\n";
    private static final Output A = new Output("A", Bank.A);
    private static final Output B = new Output("B", Bank.A);
    private static final Output R = new Output("R", Bank.A);
    private static final Map<Output, Integer> CURVE = Map.of(A, 2047, R, 0, Output.VCOM, 1024);

    private final Rig rig;

    El5625Test(@TempDir Path folder) {
        rig = new Rig(folder).withModels(new El5625Models());
        rig.save("curve.csv", "channel,code,volts\nA,2047,\nr,,2.0\nvcom,,7.5\n");
    }

    @AfterEach
    void noRuleWasBroken() {
        rig.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {GPIO + "rate.khz = 5000\n", VOLTS + "spi = 0.0\n", VOLTS + "spi = 0.0\nena = 24\n"})
    void theProfileIsAppliedAndComesBackAfterAGlitch(String wiring) {
        Rig.Started chip = start(wiring + PROFILE);
        assertThat(codes(chip)).isEqualTo(CURVE);

        rig.simulator().glitch(chip.id());
        assertThat(codes(chip)).isEmpty();
        rig.advance(Duration.ofSeconds(10));
        assertThat(codes(chip)).isEqualTo(CURVE);
    }

    @Test
    void theWordsAreTheDatasheets() throws IOException {
        start(GPIO);
        El5625 service = service();

        assertThat(wordsDuring(() -> service.apply(new Profile(Map.of(R, 1, Output.VCOM, 0x7FF)))))
                .containsExactly(0x9800, 0x97FF, 0x8801);
        assertThat(wordsDuring(() -> service.setOscillator(El5625.Oscillator.EXTERNAL)))
                .startsWith(0x9880);
        assertThat(wordsDuring(() -> service.setTrim(Trim.nearest(141.7)))).startsWith(0x9890);
    }

    @Test
    void applyingTheSameCodeAfterABrownOutBringsTheWholeCurveBack() throws IOException {
        Rig.Started chip = start(GPIO + PROFILE);
        rig.simulator().glitch(chip.id());

        service().apply(new Profile(Map.of(R, 0)));

        assertThat(codes(chip)).isEqualTo(CURVE);
    }

    @ParameterizedTest
    @CsvSource({
        "198, raises the supply from the chip's regulator by 16%",
        "-103, lowers the supply from the chip's regulator by 8%"
    })
    void aTrimWarnsAboutTheSupply(String millivolts, String warning) {
        Rig.Started chip = start(GPIO + "trim.mv = " + millivolts);

        assertThat(chip.status().reason()).contains(warning);
        assertThat(new El5625Kind()
                        .inspect(new ComponentProperties(chip.properties())
                                .draft(rig.home().config()))
                        .warnings())
                .singleElement()
                .asString()
                .contains("trim.mv", warning);
    }

    @Test
    void aVcomOutsideItsLimitsIsRefusedAndTighterLimitsUndoAnEarlierOne() throws IOException {
        Rig.Started chip = start(GPIO + PROFILE + "vcom.min = 7\nvcom.max = 8 V");

        assertThatThrownBy(() -> service().apply(new Profile(Map.of(A, 5, Output.VCOM, 2047))))
                .hasMessage(
                        "VCOM code 2047 (12.9946 V) is outside its limits; use code 931 (7.0005 V) to code 1117 (7.9995 V)");
        assertThat(codes(chip)).isEqualTo(CURVE);

        service().apply(new Profile(Map.of(Output.VCOM, 1117)));
        chip.configure(GPIO + PROFILE + "vcom.max = 7.6");
        assertThat(codes(chip)).isEqualTo(CURVE);
    }

    @ParameterizedTest
    @CsvSource({"0, 0x9800", "13.5, 0x9801", "-24.3, 0x9802", "43.74, 0x9804", "-78.73, 0x9808", "198.94, 0x9815"})
    void aTrimIsSentAsInTableThree(String millivolts, int word) throws IOException {
        start(GPIO + "trim.mv = " + millivolts);
        assertThat(wordsDuring(service()::refresh)).containsExactly(word);
    }

    @Test
    void withNoProfileNothingIsSent() throws IOException {
        Rig.Started chip = start(GPIO);

        assertThat(wordsDuring(service()::refresh)).isEmpty();
        assertThat(codes(chip)).isEmpty();
        assertThat(chip.status().state()).isEqualTo(State.OK);
    }

    @Test
    void whatWasAppliedOutlivesASwapAndAStop() throws IOException {
        Rig.Started chip = start(GPIO + PROFILE + "reset = 27");
        service().apply(new Profile(Map.of(A, 1900)));
        chip.swap();
        rig.simulator().glitch(chip.id());
        service().refresh();
        rig.close();

        assertThat(codes(chip)).isEqualTo(Map.of(A, 1900, R, 0, Output.VCOM, 1024));
        assertThat(chip.blankings()).isZero();
    }

    @Test
    void aProfileThatDoesNotFitWritesNothing() {
        Rig.Started chip = start(GPIO);

        assertThatThrownBy(() -> service().apply(new Profile(Map.of(A, 5, B, 2048))))
                .hasMessage("channel B needs a code from 0 to 2047, not 2048");
        assertThat(codes(chip)).isEmpty();
    }

    @Test
    void aCurveThatTurnsBackIsAppliedWithAWarning() throws IOException {
        Rig.Started chip = start(GPIO + PROFILE);

        assertThat(service().apply(new Profile(Map.of(A, 100, B, 200))))
                .containsExactly("the curve is not monotonic: it rises from channel A to channel B");
        assertThat(chip.status().reason()).contains("warning: the curve is not monotonic");
        assertThat(codes(chip)).containsEntry(B, 200);
    }

    @Test
    void whatItPrintsIsCalledLastWritten() throws IOException {
        start(GPIO + PROFILE);

        assertThat(Profiles.write(service().read())).isEqualTo("""
                channel,code,volts,bank,note
                A,2047,12.9946,A,last written
                R,0,2.0000,A,last written
                vcom,1024,7.5000,,last written
                """);
    }

    @Test
    void aResetPulsesThePinAndWritesEverythingAgain() throws IOException {
        Rig.Started chip = start(GPIO + PROFILE);
        assertThatThrownBy(service()::reset).hasMessageContaining("has no reset pin");

        chip.configure(GPIO + PROFILE + "reset = 27");
        service().reset();
        assertThat(chip.blankings()).isOne();
        assertThat(codes(chip)).isEqualTo(CURVE);
    }

    @Test
    void twoChipsShareTheirClockAndData() {
        Rig.Started first = start(GPIO + PROFILE);
        rig.save("other.csv", "channel,code\nB,7\n");
        var kind = new El5625Kind();
        Rig.Started second = rig.start(
                kind, "other", GPIO.replace("24", "5") + "profile = other.csv", DeviceLoop.of(kind, El5625Driver::new));

        assertThat(codes(first)).isEqualTo(CURVE);
        assertThat(codes(second)).isEqualTo(Map.of(B, 7));
    }

    @Test
    void referencesTheWrongWayRoundAreRejected() {
        assertThat(start("spi = 0.0\nvrefh = 2\nvrefl = 13").status().reason()).contains("vrefh: is not above vrefl");
    }

    private Rig.Started start(String settings) {
        var kind = new El5625Kind();
        return rig.start(kind, "tft", settings, DeviceLoop.of(kind, El5625Driver::new));
    }

    private El5625 service() {
        return rig.service(El5625.class, "tft");
    }

    private static Map<Output, Integer> codes(Rig.Started chip) {
        return chip.picture(GammaPicture.class).profile().codes();
    }

    /** Reads SDI at each rising edge of SCLK from a trace, with no help from the model. */
    private List<Integer> wordsDuring(Work work) throws IOException {
        var vcd = new StringBuilder();
        try (Recording recording = rig.bus().record(service().id())) {
            work.run();
            recording.writeVcd(vcd);
        }
        assertThat(vcd).contains(" b sclk ", " c sdi ");
        List<Integer> words = new ArrayList<>();
        int sdi = 0;
        int word = 1;
        for (String change : vcd.toString().lines().toList()) {
            sdi = change.matches("[01]c") ? change.charAt(0) - '0' : sdi;
            word = change.equals("1b") ? 2 * word + sdi : word;
            if (word > 0xFFFF) {
                words.add(word & 0xFFFF);
                word = 1;
            }
        }
        return words;
    }

    private interface Work {
        void run() throws IOException;
    }
}
