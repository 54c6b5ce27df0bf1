package io.fascia.driver.hd44780.internal;

import io.fascia.driver.hd44780.model.Hd44780Models;
import io.fascia.testkit.contract.DriverContract;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class Hd44780ContractTest {
    @TestFactory
    Stream<DynamicNode> keepsTheContract(@TempDir Path folder) {
        return DriverContract.of(Hd44780Component::new, new Hd44780Models())
                .tests(folder, "i2c = 1", "i2c = 1\naddress = 0x3F\ncolumns = 20\nrows = 4\nrom = a02");
    }
}
