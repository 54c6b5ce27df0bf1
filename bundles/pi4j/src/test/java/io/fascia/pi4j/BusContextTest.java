package io.fascia.pi4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.gpio.digital.PullResistance;
import com.pi4j.io.i2c.I2C;
import com.pi4j.io.spi.Spi;
import io.fascia.api.ComponentId;
import io.fascia.api.bus.Line;
import io.fascia.api.bus.Pin;
import io.fascia.api.bus.SpiLink;
import io.fascia.api.bus.Wiring;
import io.fascia.testkit.Rig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ordinary Pi4J code, on the simulator. */
class BusContextTest {
    private static final ComponentId LED = new ComponentId("pi4j", "pump.led");
    private static final ComponentId BUTTON = new ComponentId("pi4j", "pump.button");

    private Rig rig;
    private BusContext pump;
    private Context pi4j;

    @BeforeEach
    void start(@TempDir Path folder) {
        rig = new Rig(folder);
        pump = new BusContext(rig.bus(), "pump");
        pi4j = pump.context();
    }

    @AfterEach
    void everythingComesFree() {
        pump.close();
        assertThat(rig.simulator().wirings()).isEmpty();
        rig.close();
    }

    @Test
    void anOutputStartsAtItsInitialStateAndMovesItsLine() {
        DigitalOutput led = pi4j.create(
                DigitalOutput.newConfigBuilder(pi4j).id("led").address(17).initial(DigitalState.HIGH));
        assertThat(rig.simulator().isHigh(LED, "address")).isTrue();

        led.toggle();
        assertThat(rig.simulator().isHigh(LED, "address")).isFalse();

        pi4j.shutdown("led");
        assertThat(rig.simulator().wirings()).isEmpty();
        assertThatThrownBy(led::high).hasMessageContaining("shut down");
    }

    @Test
    void aPinIsClaimedBothWays() throws IOException {
        rig.bus().lease(wiring("horn", 4));
        assertThatThrownBy(() -> pi4j.dout().create(4)).hasMessageContaining("monitor horn");
        assertThatThrownBy(() -> pi4j.din().create(4)).hasMessageContaining("monitor horn");
        rig.bus().release(new ComponentId("monitor", "horn"));

        pi4j.dout().create(4, "led");
        assertThatThrownBy(() -> rig.bus().lease(wiring("horn", 4))).hasMessageContaining("pi4j pump.led");
    }

    @Test
    void aSecondObjectWithTheSameIdLeavesTheFirstItsLine() {
        DigitalOutput led = pi4j.dout().create(17, "led");

        assertThatThrownBy(() -> pi4j.dout().create(18, "led")).hasMessageContaining("already");

        led.high();
        assertThat(rig.simulator().isHigh(LED, "address")).isTrue();
    }

    @Test
    void anInputTellsItsListenersEachEdge() {
        DigitalInput button = pi4j.create(DigitalInput.newConfigBuilder(pi4j)
                .id("button")
                .address(5)
                .pull(PullResistance.PULL_UP)
                .debounce(0L));
        List<DigitalState> heard = new CopyOnWriteArrayList<>();
        button.addListener(event -> heard.add(event.state()));
        assertThat(button.isHigh()).isTrue();

        List.of(false, true, false).forEach(high -> rig.simulator().setInput(BUTTON, "address", high));
        rig.settle();

        await().untilAsserted(
                        () -> assertThat(heard).containsExactly(DigitalState.LOW, DigitalState.HIGH, DigitalState.LOW));
        assertThat(button.isLow()).isTrue();
    }

    @Test
    void i2cAndSpiAreClaimedAndReachTheBus() {
        I2C eeprom = pi4j.create(I2C.newConfigBuilder(pi4j).id("eeprom").bus(1).device(0x50));
        Spi adc = pi4j.create(Spi.newConfigBuilder(pi4j).id("adc").channel(1).baud(500_000));

        assertThatThrownBy(() -> eeprom.readRegister(0))
                .hasMessageContaining("nothing answers at address 0x50 on I2C bus 1");
        assertThat(adc.transfer(new byte[3])).isEqualTo(3);
        assertThat(rig.simulator().wirings())
                .flatMap(wiring -> wiring.spi().stream().toList())
                .containsExactly(new SpiLink(0, 1, 500_000, true));
        try (var other = new BusContext(rig.bus(), "other")) {
            Context second = other.context();
            assertThatThrownBy(() -> second.create(
                            I2C.newConfigBuilder(second).id("same").bus(1).device(0x50)))
                    .hasMessageContaining("pump.eeprom");
        }
    }

    private static Wiring wiring(String name, int pin) {
        return Wiring.of(
                new ComponentId("monitor", name),
                List.of(new Line("pin", Pin.of(pin), Line.Role.OUTPUT, Line.Idle.LOW)));
    }
}
