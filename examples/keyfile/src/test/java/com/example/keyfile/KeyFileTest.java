package com.example.keyfile;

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

class KeyFileTest {
    @TestFactory
    Stream<DynamicTest> keepsTheContract(@TempDir Path folder) {
        return SourceContract.tests(folder, OneKey::new);
    }

    private static final class OneKey implements SourceUnderTest {
        private Path file;

        @Override
        public Rig.Started start(Rig rig, ContractSignal signal) {
            file = rig.home().config().resolve("values");
            rig.save("keys.csv", signal.asList("key", "Sump"));
            return rig.start("plant", "file = values\nlist = keys.csv", KeyFileComponent::new);
        }

        @Override
        public void give(int raw) throws IOException {
            Files.writeString(file, "Air: 1\nSump:  " + raw + " tenths\n");
        }

        @Override
        public void fail() throws IOException {
            Files.delete(file);
        }
    }
}
