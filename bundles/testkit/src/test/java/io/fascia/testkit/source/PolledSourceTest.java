package io.fascia.testkit.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.api.ComponentId;
import io.fascia.api.signal.Quality;
import io.fascia.api.signal.Signal;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Values;
import io.fascia.kit.signal.SignalDefinition;
import io.fascia.kit.signal.SignalKeys;
import io.fascia.kit.signal.SignalSettings;
import io.fascia.kit.source.Poll;
import io.fascia.kit.source.PolledSource;
import io.fascia.kit.source.SourceKind;
import io.fascia.testkit.Rig;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PolledSourceTest {
    @TempDir
    Path folder;

    private final Gauge gauge = new Gauge();

    private static final class GaugeKind implements SourceKind<SignalSettings> {
        @Override
        public String name() {
            return "gauge";
        }

        @Override
        public String summary() {
            return "";
        }

        @Override
        public List<Key<?>> keys() {
            return SignalKeys.READING;
        }

        @Override
        public SignalSettings read(Values values) {
            return SignalKeys.read(values);
        }

        @Override
        public List<SignalDefinition> signals(ComponentId id, SignalSettings settings) {
            return List.of(new SignalDefinition(id.name(), settings));
        }
    }

    private static final class Gauge implements SourceUnderTest {
        int raw;
        boolean dead;
        boolean hidesFailures;
        Runnable duringPoll = () -> {};

        @Override
        public Rig.Started start(Rig rig, ContractSignal signal) {
            var kind = new GaugeKind();
            return rig.start(
                    kind, signal.name(), signal.asLines(), surroundings -> new PolledSource<>(kind, surroundings) {
                        @Override
                        protected Duration interval(SignalSettings settings) {
                            return Duration.ofSeconds(1);
                        }

                        @Override
                        protected void poll(SignalSettings settings, Poll results) throws IOException {
                            duringPoll.run();
                            if (dead && !hidesFailures) {
                                throw new IOException("no answer");
                            }
                            results.raw(signal.name(), raw);
                        }
                    });
        }

        @Override
        public void give(int value) {
            raw = value;
            dead = false;
        }

        @Override
        public void fail() {
            dead = true;
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "IS_KNOWN_TO_CHECK")
    void theBaseClassKeepsTheContract(SourceRule rule) throws IOException {
        SourceContract.check(rule, folder, gauge);
    }

    @ParameterizedTest
    @EnumSource(names = {"IS_KNOWN_TO_CHECK", "SHOWS_NO_DEAD_VALUE", "REVIVES_NO_OLD_VALUE"})
    void anUnlistedSourceThatRepeatsItsLastValueBreaksIt(SourceRule rule) {
        gauge.hidesFailures = true;

        assertThatThrownBy(() -> SourceContract.check(rule, folder, gauge)).hasMessageStartingWith(rule + ": ");
    }

    @Test
    void listenersHearTheValueGrowStaleWhileAPollHangs() {
        var rig = new Rig(folder);
        gauge.start(rig, new ContractSignal("oil", Map.of()));
        Signal oil = rig.service(Signal.class, "oil");
        List<Quality> heard = new ArrayList<>();
        oil.onChange(() -> heard.add(oil.read().quality()));
        gauge.duringPoll = () -> {
            gauge.duringPoll = () -> {};
            rig.advance(Duration.ofSeconds(6));
        };

        rig.advance(Duration.ofSeconds(1));

        assertThat(heard).containsExactly(Quality.STALE, Quality.GOOD);
    }
}
