package io.fascia.driver.pins.internal;

import io.fascia.driver.pins.model.PinsModels;
import io.fascia.testkit.contract.DriverContract;
import io.fascia.testkit.contract.Rule;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class PinsContractTest {
    /** There is no chip that a glitch could make forget its picture. */
    @TestFactory
    Stream<DynamicNode> keepsTheContract(@TempDir Path folder) {
        return DriverContract.of(PinsComponent::new, new PinsModels())
                .except(Rule.RECOVERS_FROM_A_GLITCH)
                .tests(folder, "pins = 5, 6, 13, 19", "pins = 5, 6, 13\nactive = low\nrelays = yes");
    }
}
