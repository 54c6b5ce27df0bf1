package io.fascia.signal.modbus;

import io.fascia.testkit.Rig;
import io.fascia.testkit.source.ContractSignal;
import io.fascia.testkit.source.SourceContract;
import io.fascia.testkit.source.SourceUnderTest;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class ModbusContractTest {
    @TestFactory
    Stream<DynamicTest> keepsTheContract(@TempDir Path folder) {
        return SourceContract.tests(folder, OneRegister::new);
    }

    private static final class OneRegister extends LinkFixture implements SourceUnderTest {
        @Override
        public Rig.Started start(Rig on, ContractSignal signal) {
            rig = on;
            plc = new FakePlc(rig);
            rig.save("tags.csv", signal.asList("table,address,type", "holding,0,int16"));
            startOnSavedList("");
            return link;
        }

        @Override
        public void give(int raw) {
            plc.unplugged = false;
            plc.registers.put(0, raw);
        }

        @Override
        public void fail() {
            plc.unplugged = true;
        }

        @Override
        public void pass(Rig on, Duration time) {
            pass(time.toMillis());
        }
    }
}
