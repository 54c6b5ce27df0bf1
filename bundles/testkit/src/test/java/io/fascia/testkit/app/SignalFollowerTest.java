package io.fascia.testkit.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.signal.Observation;
import io.fascia.kit.app.FollowedSignal;
import io.fascia.kit.app.SignalFollower;
import io.fascia.kit.host.Behaviour;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Values;
import io.fascia.testkit.Rig;
import io.fascia.testkit.TestSignal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SignalFollowerTest {
    private final List<String> seen = new ArrayList<>();
    private int steps;
    private Rig rig;
    private TestSignal oil;
    private Rig.Started logger;

    @BeforeEach
    void start(@TempDir Path folder) {
        rig = new Rig(folder);
        oil = rig.signal("oil").set(1);
        logger = rig.start(new LoggerKind(), "log", "signals = oil, air", Logger::new);
    }

    @Test
    void everyChangeComesInOrderAndARepeatedValueIsNone() {
        oil.set(0, 1, 1, 0).setBad("open").set("A-17");

        assertThat(seen).containsExactly("oil 0.0", "oil 1.0", "oil 0.0", "oil BAD", "oil A-17");
    }

    @Test
    void aSignalThatGrowsStaleInSilenceIsFoundWithinASecond() {
        oil.growStale();
        rig.advance(Duration.ofSeconds(1));

        assertThat(seen).containsExactly("oil STALE");
        assertThat(logger.status().reason()).isEqualTo("signal 'oil' is stale: no new value for too long");
    }

    @Test
    void aSwapOfTheSourceIsNoChangeAndItsSuccessorIsFollowed() {
        oil.withdraw();
        rig.advance(Duration.ofMillis(1999));
        oil.republish().set(2);

        assertThat(seen).containsExactly("oil 2.0");
    }

    @Test
    void aSourceThatStaysAwayIsBadAfterTwoSeconds() {
        rig.advance(Duration.ofMillis(300));
        oil.withdraw();
        rig.advance(Duration.ofSeconds(2));

        assertThat(seen).containsExactly("oil BAD");
        assertThat(logger.status().reason()).startsWith("no signal is called 'oil'");
    }

    @Test
    void aSignalThatComesLateIsSeenAtOnceAlsoAfterAnEdit() {
        logger.configure("signals = air, oil");
        rig.signal("air").set(7);

        assertThat(seen).endsWith("air 7.0");
    }

    @Test
    void otherNamesAndDroppedNamesCauseNoStep() {
        logger.configure("signals = air");
        int before = steps;

        oil.set(5).withdraw();
        rig.signal("water").set(3);

        assertThat(steps).isEqualTo(before);
    }

    @Test
    void afterAFloodThatOverfillsTheQueueTheLastValueStillArrives() {
        oil.set(DoubleStream.iterate(2, value -> value + 1).limit(60_000).toArray());

        assertThat(seen).hasSize(50_001).endsWith("oil 60001.0");
    }

    private final class Logger implements Behaviour<List<String>> {
        private final SignalFollower follower;
        private List<String> names = List.of();

        Logger(Surroundings surroundings) {
            follower = new SignalFollower(surroundings);
        }

        @Override
        public Outcome step(List<String> wanted) {
            steps++;
            if (!wanted.equals(names)) {
                names = wanted;
                follower.followOnly(names);
            }
            follower.catchUp(this::log);
            return follower.follow(names.get(0)).outcome().againWithin(follower.untilDue());
        }

        private void log(FollowedSignal signal) {
            Observation now = signal.observation();
            String value = now.text().orElse(String.valueOf(now.value().orElse(0)));
            seen.add(signal.name() + " " + (now.isGood() ? value : now.quality()));
        }
    }

    private static final class LoggerKind implements Kind<List<String>> {
        private static final Key<List<String>> SIGNALS = Key.required("signals", Types.list(Types.name(), 9), "Names.");

        @Override
        public String name() {
            return "logger";
        }

        @Override
        public String summary() {
            return "Notes changes.";
        }

        @Override
        public List<Key<?>> keys() {
            return List.of(SIGNALS);
        }

        @Override
        public List<String> read(Values values) {
            return values.get(SIGNALS);
        }
    }
}
