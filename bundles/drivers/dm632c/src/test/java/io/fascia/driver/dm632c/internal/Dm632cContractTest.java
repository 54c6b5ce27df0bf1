package io.fascia.driver.dm632c.internal;

import io.fascia.driver.dm632c.model.Dm632cModels;
import io.fascia.testkit.contract.DriverContract;
import io.fascia.testkit.contract.Rule;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class Dm632cContractTest {
    private final DriverContract contract = DriverContract.of(Dm632cComponent::new, new Dm632cModels());

    @TestFactory
    Stream<DynamicNode> onEveryWiring(@TempDir Path folder) {
        return contract.tests(
                folder,
                LampBoard.GPIO + "dao = 23\nrate.khz = 25000\nchips = 3",
                LampBoard.GPIO + "dao = 23\ndao.edge = falling\nsomode = 24",
                LampBoard.SPI + "dao = miso",
                LampBoard.SPI + "dao = miso\ndao.edge = falling",
                LampBoard.GPIO + "pwm.clock = external",
                LampBoard.SPI + "pwm.clock = external\ndao = miso");
    }

    /** With no way to tell that the chip has lost power, each refresh must restart its PWM clock, which blinks. */
    @TestFactory
    Stream<DynamicNode> withNothingWiredBack(@TempDir Path folder) {
        return contract.except(Rule.REFRESHES_WITHOUT_A_BLINK).tests(folder, LampBoard.GPIO, LampBoard.SPI);
    }
}
