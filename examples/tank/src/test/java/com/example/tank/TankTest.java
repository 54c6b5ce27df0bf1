package com.example.tank;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.fascia.testkit.Rig;
import io.fascia.testkit.TestDisplay;
import io.fascia.testkit.app.ApplicationContract;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class TankTest {
    private static final String SETTINGS = "display = front\nsignal = level\nfull = 2500";

    @TestFactory
    Stream<DynamicNode> keepsTheContract(@TempDir Path folder) {
        return ApplicationContract.of(TankComponent::new).tests(folder, SETTINGS);
    }

    @Test
    void showsTheLevelInPercent(@TempDir Path folder) {
        try (var rig = new Rig(folder)) {
            TestDisplay front = rig.addDisplay("front", 16, 2);
            rig.start("water", SETTINGS, TankComponent::new);

            rig.signal("level").set(1000);
            assertEquals("40%", front.shown());

            rig.signal("level").setBad("the probe is unplugged");
            assertEquals("--%", front.shown());
        }
    }
}
