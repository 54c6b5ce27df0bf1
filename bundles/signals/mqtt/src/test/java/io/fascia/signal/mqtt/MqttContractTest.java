package io.fascia.signal.mqtt;

import io.fascia.kit.panel.Panel;
import io.fascia.testkit.Rig;
import io.fascia.testkit.source.ContractSignal;
import io.fascia.testkit.source.SourceContract;
import io.fascia.testkit.source.SourceUnderTest;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class MqttContractTest {
    @TestFactory
    Stream<DynamicTest> keepsTheContract(@TempDir Path folder) {
        return SourceContract.tests(folder, OneTopic::new);
    }

    private static final class OneTopic extends OnBroker implements SourceUnderTest {
        @Override
        public Rig.Started start(Rig on, ContractSignal signal) {
            rig = on;
            panel = new Panel(rig::statuses, List::of);
            rig.save("topics.csv", signal.asList("topic", "plant/oil"));
            start("subscriptions = topics.csv");
            return mqtt;
        }

        @Override
        public void give(int raw) {
            broker.publish("plant/oil", Integer.toString(raw));
        }

        @Override
        public void fail() { // A sender that has died just says nothing more.
        }
    }
}
