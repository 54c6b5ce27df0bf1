package io.fascia.driver.gn1621.internal;

import io.fascia.driver.gn1621.model.Gn1621Models;
import io.fascia.testkit.contract.DriverContract;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class Gn1621ContractTest {
    private final DriverContract contract = DriverContract.of(Gn1621Component::new, new Gn1621Models());

    @TestFactory
    Stream<DynamicNode> onEveryWiring(@TempDir Path folder) {
        return contract.tests(
                folder,
                Gn1621Fixture.GPIO,
                Gn1621Fixture.READABLE + "rate.khz = 500",
                Gn1621Fixture.GPIO + "glass = sonoff",
                "spi = 0.0",
                "spi = 0.0\ncs = 5\nrate.khz = 500");
    }
}
