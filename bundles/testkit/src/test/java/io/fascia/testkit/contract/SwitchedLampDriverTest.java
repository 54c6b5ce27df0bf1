package io.fascia.testkit.contract;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.bus.Frame;
import io.fascia.api.bus.Pin;
import io.fascia.api.bus.Wiring;
import io.fascia.api.display.Flash;
import io.fascia.api.display.Lamp;
import io.fascia.api.display.LampBank;
import io.fascia.api.display.LampPicture;
import io.fascia.api.display.Lamps;
import io.fascia.api.display.Layer;
import io.fascia.api.display.TestPattern;
import io.fascia.kit.device.DeviceControl;
import io.fascia.kit.device.DeviceLoop;
import io.fascia.kit.lamps.SwitchedLampDriver;
import io.fascia.testkit.Rig;
import io.fascia.testkit.RigHost;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class SwitchedLampDriverTest {
    private static final EightLamps KIND = new EightLamps();
    private static final RigHost.Activation COMPONENT =
            (host, bundle, properties) -> host.start(KIND, bundle, properties, DeviceLoop.of(KIND, Strober::new));

    @TempDir
    private Path folder;

    private static final class Strober extends SwitchedLampDriver<List<Pin>> {
        Strober(DeviceControl control) {
            super(control);
        }

        @Override
        protected int channels(List<Pin> pins) {
            return 8;
        }

        @Override
        protected void write(Frame frame, Wiring wiring, int channels, IntPredicate lit) {
            frame.move(
                            0xFF,
                            IntStream.range(0, channels)
                                    .filter(lit)
                                    .map(lamp -> 1 << lamp)
                                    .sum(),
                            EightLamps.SET_UP_NANOS)
                    .move(EightLamps.STROBE, EightLamps.STROBE, 0)
                    .move(EightLamps.STROBE, 0, 0);
        }

        @Override
        public Duration refreshInterval(List<Pin> pins) {
            return Duration.ofSeconds(10);
        }
    }

    @TestFactory
    Stream<DynamicNode> keepsTheContract() {
        return DriverContract.of(COMPONENT, KIND).tests(folder, EightLamps.WIRING);
    }

    @Test
    void aDimLampIsOnAndAFlashingOneFlashes() {
        try (var rig = new Rig(folder).withModels(KIND)) {
            Rig.Started chip = RigHost.start(rig, "bank", EightLamps.WIRING, COMPONENT);
            rig.service(LampBank.class, "bank")
                    .openLamps("test", Layer.ALARM)
                    .hold(new Lamps(Map.of(0, Lamp.ON.withBrightness(1), 7, Lamp.flashing(Flash.FAST))));

            assertThat(film(rig, chip, 3)).containsExactly("#......#", "#.......", "#......#");
        }
    }

    @Test
    void theLampTestLightsAllAndThenWalksAGapUp() {
        try (var rig = new Rig(folder).withModels(KIND)) {
            Rig.Started chip = RigHost.start(rig, "bank", EightLamps.WIRING, COMPONENT);
            rig.service(LampBank.class, "bank").openTest("test", Layer.OPERATOR).hold(new TestPattern());

            assertThat(film(rig, chip, 14)).endsWith("########", ".#######", "#.######");
        }
    }

    private static List<String> film(Rig rig, Rig.Started chip, int frames) {
        List<String> film = new ArrayList<>();
        for (int frame = 0; frame < frames; frame++) {
            film.add(chip.picture(LampPicture.class).levels().stream()
                    .map(level -> level > 0 ? "#" : ".")
                    .collect(Collectors.joining()));
            rig.advance(Duration.ofMillis(250));
        }
        return film;
    }
}
