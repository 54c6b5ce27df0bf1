package io.fascia.signal.sensors;

import io.fascia.testkit.Rig;
import io.fascia.testkit.source.ContractSignal;
import io.fascia.testkit.source.SourceContract;
import io.fascia.testkit.source.SourceUnderTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class SensorContractTest {
    @TestFactory
    Stream<DynamicTest> keepsTheContract(@TempDir Path folder) {
        return SourceContract.tests(folder, OneFile::new);
    }

    private static final class OneFile extends SensorFixture implements SourceUnderTest {
        @Override
        public Rig.Started start(Rig on, ContractSignal signal) {
            rig = on;
            folder = rig.home().config();
            start("file = value\n" + signal.asLines());
            return sensor;
        }

        @Override
        public void give(int raw) throws IOException {
            write("value", raw + "\n");
        }

        @Override
        public void fail() throws IOException {
            Files.delete(folder.resolve("value"));
        }
    }
}
