package io.fascia.kit.bus;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.ComponentId;
import io.fascia.api.bus.I2cLink;
import io.fascia.api.bus.Line;
import io.fascia.api.bus.Pin;
import io.fascia.api.bus.SpiLink;
import io.fascia.api.bus.Wiring;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ClaimsTest {
    private final Claims claims = new Claims();

    private List<String> add(String name, Line.Role role, String pin) {
        var line = new Line("wr", new Pin(Optional.empty(), pin), role, Line.Idle.HIGH);
        return messages(claims.add(
                Wiring.of(new ComponentId("chip", name), List.of(line)),
                List.of(Claims.presume(line.pin(), "gpiochip0"))));
    }

    private List<String> add(String name, Optional<SpiLink> spi, Optional<I2cLink> i2c) {
        return messages(
                claims.add(new Wiring(new ComponentId("chip", name), List.of(), spi, i2c, Map.of()), List.of()));
    }

    private static List<String> messages(List<Claims.Conflict> conflicts) {
        return conflicts.stream().map(Claims.Conflict::message).toList();
    }

    @Test
    void aPinHasOneHolderHoweverItIsSpelt() {
        assertThat(add("a", Line.Role.OUTPUT, "017")).isEmpty();
        assertThat(add("b", Line.Role.OUTPUT, "GPIO17"))
                .containsExactly(
                        "pin GPIO17 is the wr of chip a, so it cannot be the wr of chip b; change one of the two");
    }

    @Test
    void aPinIsSharedOnlyInTheSameSharedRole() {
        add("a", Line.Role.SHARED_CLOCK, "6");

        assertThat(add("b", Line.Role.SHARED_CLOCK, "6")).isEmpty();
        assertThat(add("c", Line.Role.SHARED_DATA, "6")).hasSize(1);
        assertThat(add("d", Line.Role.OUTPUT, "6")).hasSize(1);
    }

    @Test
    void aRefusedOrRemovedClaimHoldsNothing() {
        add("a", Line.Role.OUTPUT, "5");
        add("b", Line.Role.OUTPUT, "5");
        claims.remove(new ComponentId("chip", "a"));

        assertThat(add("c", Line.Role.OUTPUT, "5")).isEmpty();
    }

    @Test
    void anSpiDeviceIsSharedOnlyByChipsThatGpioSelects() {
        add("a", Optional.of(new SpiLink(0, 0, 1000, false)), Optional.empty());

        assertThat(add("b", Optional.of(new SpiLink(0, 0, 2000, false)), Optional.empty()))
                .isEmpty();
        assertThat(add("c", Optional.of(new SpiLink(0, 0, 2000, true)), Optional.empty()))
                .hasSize(1);
    }

    @Test
    void anI2cAddressHasOneHolderOnEachBus() {
        add("a", Optional.empty(), Optional.of(new I2cLink(1, 0x74)));

        assertThat(add("b", Optional.empty(), Optional.of(new I2cLink(2, 0x74))))
                .isEmpty();
        assertThat(add("c", Optional.empty(), Optional.of(new I2cLink(1, 0x74))))
                .singleElement()
                .asString()
                .startsWith("address 0x74 on I2C bus 1 is the address of chip a");
    }
}
