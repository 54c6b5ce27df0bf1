package io.fascia.driver.g1632.internal;

import io.fascia.driver.g1632.model.G1632Models;
import io.fascia.testkit.contract.DriverContract;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class G1632ContractTest {
    private final DriverContract contract = DriverContract.of(G1632Component::new, new G1632Models());

    @TestFactory
    Stream<DynamicNode> onEveryWiring(@TempDir Path folder) {
        return contract.tests(folder, GammaBoard.WIRING, "i2c = 1\naddress = 0x75\nstatic.hi = 16\nbank.sel = 25");
    }
}
