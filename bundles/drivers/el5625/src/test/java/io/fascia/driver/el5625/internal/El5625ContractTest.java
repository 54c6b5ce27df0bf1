package io.fascia.driver.el5625.internal;

import io.fascia.driver.el5625.model.El5625Models;
import io.fascia.testkit.contract.DriverContract;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class El5625ContractTest {
    private final DriverContract contract = DriverContract.of(El5625Component::new, new El5625Models());

    @TestFactory
    Stream<DynamicNode> onEveryWiring(@TempDir Path folder) {
        return contract.tests(
                folder,
                "vrefh = 13\nvrefl = 2\nena = 24\nsclk = 25\nsdi = 26\nreset = 27\nrate.khz = 5000",
                "vrefh = 13\nvrefl = 2\nspi = 0.0",
                "vrefh = 13\nvrefl = 2\nspi = 0.0\nena = 24");
    }
}
