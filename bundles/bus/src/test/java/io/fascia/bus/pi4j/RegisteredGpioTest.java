package io.fascia.bus.pi4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.pi4j.io.gpio.digital.DigitalState;
import io.fascia.api.bus.Line.Idle;
import io.fascia.api.bus.Line.Role;
import io.fascia.api.bus.Pin;
import io.fascia.kit.bus.Board;
import io.fascia.kit.bus.LineId;
import io.fascia.kit.host.WaitingException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RegisteredGpioTest {
    private final Expander expander = new Expander();
    private final List<Object> services = new ArrayList<>(List.of(expander.outputs, expander.inputs));
    private final Gpio gpio = new RegisteredGpio("expander", services, List::of);

    @Test
    void linesStartIdleAndMoveByMask() throws IOException {
        try (Board.Port port = gpio.open(List.of(line(3, Role.OUTPUT, Idle.HIGH), line(4, Role.OUTPUT, Idle.LOW)))) {
            assertThat(expander.pins()).isEqualTo(Map.of(3, "HIGH", 4, "LOW"));

            port.write(0b10, 0b10);

            assertThat(expander.pins()).isEqualTo(Map.of(3, "HIGH", 4, "HIGH"));
        }
        assertThat(expander.pins()).isEmpty();
    }

    @Test
    void aDataLineTurnsRoundAndBack() throws IOException {
        try (Board.Port port =
                gpio.open(List.of(line(3, Role.SHARED_CLOCK, Idle.HIGH), line(4, Role.SHARED_DATA, Idle.HIGH)))) {
            port.turn(0b10, 0b01);
            expander.driveFromOutside(4, DigitalState.LOW);

            assertThat(expander.pins()).isEqualTo(Map.of(3, "HIGH", 4, "PULL_UP"));
            assertThat(port.read(0b11)).isEqualTo(0b01);

            port.turn(0, 0b01);

            assertThat(expander.pins()).isEqualTo(Map.of(3, "HIGH", 4, "LOW"));
        }
    }

    @Test
    void onlyWatchedInputsReportEdges() throws IOException {
        List<String> edges = new ArrayList<>();
        try (Board.Port port =
                gpio.open(List.of(line(7, Role.INPUT, Idle.HIGH), line(8, Role.WATCHED_INPUT, Idle.HIGH)))) {
            port.watch((line, high) -> edges.add(line + " " + high));

            expander.driveFromOutside(7, DigitalState.LOW);
            expander.driveFromOutside(8, DigitalState.LOW);
        }

        assertThat(edges).containsExactly("1 false");
    }

    @Test
    void aLineCanBeTakenAgainAndAgainWhileANeighbourStays() throws IOException {
        try (Board.Port neighbour = gpio.open(List.of(line(1, Role.OUTPUT, Idle.HIGH)))) {
            for (int round = 0; round < 3; round++) {
                gpio.open(List.of(line(3, Role.OUTPUT, Idle.HIGH))).close();
            }
            neighbour.write(1, 0);

            assertThat(expander.pins()).isEqualTo(Map.of(1, "LOW"));
        }
        assertThat(expander.outputs.context().isShutdown()).isTrue();
    }

    @Test
    void aProviderThatComesLateIsWaitedFor() throws IOException {
        services.remove(expander.inputs);
        List<Board.Request> button = List.of(line(8, Role.INPUT, Idle.LOW));
        try (Board.Port horn = gpio.open(List.of(line(1, Role.OUTPUT, Idle.LOW)))) {
            assertThatThrownBy(() -> gpio.open(button))
                    .isInstanceOf(WaitingException.class)
                    .hasMessageContainingAll("expander-digital-input", "fascia.bus.cfg");

            services.add(expander.inputs);

            try (Board.Port port = gpio.open(button)) {
                assertThat(expander.pins()).isEqualTo(Map.of(1, "LOW", 8, "PULL_DOWN"));
            }
        }
    }

    @Test
    void aProvidersFailureNamesTheLineAndKeepsNoneOfThePort() {
        assertThatThrownBy(() -> gpio.open(List.of(line(3, Role.OUTPUT, Idle.HIGH), line(16, Role.OUTPUT, Idle.LOW))))
                .isInstanceOf(IOException.class)
                .hasMessageContainingAll("line 16 of expander", "only 16 pins");
        assertThat(expander.pins()).isEmpty();
    }

    @Test
    void pinsAreOnlyNumbers() throws IOException {
        assertThat(gpio.locate(Pin.of(7))).isEqualTo(new LineId("expander", 7));
        assertThatThrownBy(() -> gpio.locate(new Pin(Optional.of("gpiochip1"), "7")))
                .hasMessageContainingAll("only by number", "gpiochip1:7");
    }

    private static Board.Request line(int address, Role role, Idle idle) {
        return new Board.Request(new LineId("expander", address), role, idle);
    }
}
