package io.fascia.driver.max7219.internal;

import io.fascia.driver.max7219.model.Max7219Models;
import io.fascia.testkit.contract.DriverContract;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class Max7219ContractTest {
    @TestFactory
    Stream<DynamicNode> keepsTheContract(@TempDir Path folder) {
        return DriverContract.of(Max7219Component::new, new Max7219Models())
                .tests(
                        folder,
                        "load = 8\nclk = 11\ndin = 10\nchips = 2\nrate.khz = 10000",
                        "spi = 0.0\nboard = generic\nchips = 2\nrotation = 90\nmirror = left-right",
                        "spi = 0.0\nload = 5\nboard = digits-8");
    }
}
