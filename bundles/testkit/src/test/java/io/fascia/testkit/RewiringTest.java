package io.fascia.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.api.bus.Bus;
import io.fascia.api.bus.Lease;
import io.fascia.api.bus.Line;
import io.fascia.api.bus.Pin;
import io.fascia.api.bus.Wiring;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an edit of a device's pins does to a chip that is showing something. */
class RewiringTest {
    private static final Wiring LEFT = Latch.wiring("left", 5, 6, 13);
    private static final Wiring RIGHT = Latch.wiring("right", 7, 6, 13);

    private Rig rig;
    private Bus bus;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        rig = new Rig(folder).withModels(new Latch());
        bus = rig.bus();
    }

    @AfterEach
    void noRuleWasBroken() {
        rig.close();
    }

    @ParameterizedTest
    @CsvSource({"120, has no line 120", "7, of latch right", "6, of latch left"})
    void aRefusedWiringLeavesTheOldLeaseAndItsClaims(int select, String reason) throws IOException {
        rig.simulator().removeLine("120");
        Lease lease = show(LEFT, 42);
        show(RIGHT, 43);

        assertThatThrownBy(() -> bus.rewire(Latch.wiring("left", select, 6, 13), true))
                .hasMessageContaining(reason);

        assertThat(shown(LEFT)).isEqualTo(42);
        lease.send(Latch.frame(44));
        assertThat(shown(LEFT)).isEqualTo(44);
        assertThatThrownBy(() -> bus.lease(Latch.wiring("third", 6, 20, 21))).hasMessageContaining("is the");
    }

    @Test
    void twoDevicesCanStillExchangeTheirPins() throws IOException {
        show(LEFT, 1);
        show(RIGHT, 2);
        Wiring newLeft = Latch.wiring("left", 7, 6, 13);
        Wiring newRight = Latch.wiring("right", 5, 6, 13);

        assertThatThrownBy(() -> bus.rewire(newLeft, false)).hasMessageContaining("right");
        bus.lease(LEFT);

        assertThat(bus.rewire(newRight, false).isSetUp()).isFalse();
        assertThat(bus.rewire(newLeft, false).isSetUp()).isFalse();
    }

    @Test
    void anAddedLineKeepsThePictureAndTheOldFarewellStillWorks() throws IOException {
        show(LEFT, 42);
        List<Line> lines = new ArrayList<>(LEFT.lines());
        lines.add(0, new Line("light", Pin.of(30), Line.Role.OUTPUT, Line.Idle.LOW));

        Lease lease = bus.rewire(new Wiring(LEFT.owner(), lines, LEFT.spi(), LEFT.i2c(), LEFT.fitted()), true);
        assertThat(lease.isSetUp()).isTrue();
        assertThat(shown(LEFT)).isEqualTo(42);

        bus.release(LEFT.owner());
        assertThat(shown(LEFT)).isZero();
    }

    @Test
    void aLineThatIsGivenUpMeansAColdStartEvenForTheSameChip() throws IOException {
        show(LEFT, 42);

        assertThat(bus.rewire(Latch.wiring("left", 8, 6, 13), true).isSetUp()).isFalse();
    }

    private Lease show(Wiring wiring, int value) throws IOException {
        Lease lease = bus.lease(wiring);
        lease.send(Latch.frame(value));
        lease.markSetUp(Latch.frame(0));
        return lease;
    }

    private long shown(Wiring wiring) {
        return ((Latch.Shown) rig.simulator().picture(wiring.owner()).orElseThrow()).value();
    }
}
