package io.fascia.driver.pins.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.api.display.Flash;
import io.fascia.api.display.Lamp;
import io.fascia.api.display.LampBank;
import io.fascia.api.display.LampBankDescription;
import io.fascia.api.display.LampPicture;
import io.fascia.api.display.Lamps;
import io.fascia.api.display.Layer;
import io.fascia.api.display.TestPattern;
import io.fascia.driver.pins.PinBank;
import io.fascia.driver.pins.model.PinsModels;
import io.fascia.kit.panel.Panel;
import io.fascia.testkit.Rig;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PinsTest {
    @TempDir
    private Path folder;

    private Rig rig;

    @BeforeEach
    void setUp() {
        rig = new Rig(folder).withModels(new PinsModels());
    }

    @AfterEach
    void tearDown() {
        rig.close();
    }

    @ParameterizedTest
    @CsvSource({"high, true", "low, false"})
    void anOutputIsAtItsActiveLevelOnlyWhileItIsOn(String active, boolean on) {
        Rig.Started bank = start("pins = 5, 6\nactive = " + active);
        assertThat(rig.simulator().isHigh(bank.id(), "pins")).isEqualTo(!on);

        light(Map.of(0, Lamp.ON.withBrightness(1)));
        assertThat(rig.simulator().isHigh(bank.id(), "pins")).isEqualTo(on);

        bank.delete();
        assertThat(rig.simulator().isHigh(bank.id(), "pins")).isEqualTo(!on);
    }

    @Test
    void lampsFlashButRelaysStayOnAndIgnoreATest() {
        Rig.Started bank = start("pins = 5, 6");
        light(Map.of(0, Lamp.flashing(Flash.FAST)));
        assertThat(film(bank)).isEqualTo("#. .. #. ..");

        bank.configure("pins = 5, 6\nrelays = yes");
        rig.service(PinBank.class, "tower").openTest("operator", Layer.OPERATOR).hold(new TestPattern());

        assertThat(film(bank)).isEqualTo("#. #. #. #.");
        assertThat(rig.service(LampBank.class, "tower").describeLamps()).isEqualTo(new LampBankDescription(2, true));
    }

    @Test
    void aPinThatIsAddedStartsAtRestAndGoesToRestAtTheStop() {
        Rig.Started bank = start("pins = 5\nactive = low");
        light(Map.of(0, Lamp.ON));

        bank.configure("pins = 5, 6\nactive = low");
        assertThat(shown(bank)).isEqualTo("#.");
        light(Map.of(0, Lamp.ON, 1, Lamp.ON));
        assertThat(shown(bank)).isEqualTo("##");

        rig.close();
        assertThat(shown(bank)).isEqualTo("..");
    }

    @Test
    void theLastOfThirtyTwoChannelsWorks() {
        Rig.Started bank = start(
                IntStream.range(0, 32).mapToObj(Integer::toString).collect(Collectors.joining(",", "pins = ", "")));
        light(Map.of(0, Lamp.ON, 31, Lamp.ON));

        assertThat(shown(bank)).isEqualTo("#" + ".".repeat(30) + "#");
    }

    @Test
    void aPinThatIsNamedTwiceIsRefused() {
        assertThat(start("pins = 5, 6, 5").status().reason()).contains("names pin 5 twice");
    }

    @Test
    void anOperatorIsToldWhyRelaysTakeNoTest() {
        start("pins = 5\nrelays = yes");
        PinBank bank = rig.service(PinBank.class, "tower");

        var panel = new Panel(rig::statuses, List::of);
        panel.addDevice(bank);

        assertThatThrownBy(() -> panel.operator().test("tower")).hasMessageContaining("tower has relays = yes");
        assertThat(bank.layers()).isEmpty();
    }

    private Rig.Started start(String settings) {
        return rig.start("tower", settings, PinsComponent::new);
    }

    private void light(Map<Integer, Lamp> lamps) {
        rig.service(LampBank.class, "tower")
                .openLamps("test", Layer.APPLICATION)
                .hold(new Lamps(lamps));
        rig.settle();
    }

    private String film(Rig.Started bank) {
        List<String> frames = new ArrayList<>();
        while (frames.size() < 4) {
            frames.add(shown(bank));
            rig.advance(Duration.ofMillis(250));
        }
        return String.join(" ", frames);
    }

    private static String shown(Rig.Started bank) {
        return bank.picture(LampPicture.class).levels().stream()
                .map(level -> level > 0 ? "#" : ".")
                .collect(Collectors.joining());
    }
}
