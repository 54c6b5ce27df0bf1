package io.fascia.driver.ht1632c.internal;

import io.fascia.driver.ht1632c.model.Ht1632cModels;
import io.fascia.testkit.contract.DriverContract;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class Ht1632cContractTest {
    private final DriverContract contract = DriverContract.of(Ht1632cComponent::new, new Ht1632cModels());

    @TestFactory
    Stream<DynamicNode> onEveryWiring(@TempDir Path folder) {
        return contract.tests(
                folder,
                Ht1632cFixture.ONE + "brightness = 5",
                Ht1632cFixture.READABLE + "board = adafruit-24x16\ncommons = p-mos\nblink = yes",
                "spi = 0.0\ncs = 1, 2\nclock = shared",
                Ht1632cFixture.ONE + Ht1632cFixture.BICOLOUR);
    }
}
