package io.fascia.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.signal.Quality;
import io.fascia.api.signal.Signal;
import io.fascia.api.signal.WriteResult;
import io.fascia.kit.host.Behaviour;
import io.fascia.kit.host.Departure;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Values;
import io.fascia.kit.signal.LiveSignal;
import io.fascia.kit.signal.PublishedSignals;
import io.fascia.kit.signal.SignalDefinition;
import io.fascia.kit.signal.SignalKeys;
import io.fascia.kit.signal.SignalSettings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublishedSignalsTest {
    private static final Duration LIFETIME = Duration.ofSeconds(5);

    private Rig rig;
    private Rig.Started source;
    private PublishedSignals signals;
    private Map<String, String> notes;

    /** Publishes the signals oil and air, and never reads them. */
    private static final class TwoSignals implements Kind<List<SignalDefinition>> {
        private static final Key<String> FROM = Key.withDefault("from", Types.name(), "here", "");

        @Override
        public String name() {
            return "two";
        }

        @Override
        public String summary() {
            return "";
        }

        @Override
        public List<Key<?>> keys() {
            return SignalKeys.join(List.of(FROM), SignalKeys.ALL);
        }

        @Override
        public List<SignalDefinition> read(Values values) {
            return List.of(
                    new SignalDefinition("oil", SignalKeys.read(values), values.get(FROM)),
                    new SignalDefinition("air", SignalSettings.PLAIN));
        }
    }

    @BeforeEach
    void start(@TempDir Path folder) {
        rig = new Rig(folder);
        source = rig.start(new TwoSignals(), "oil", "", surroundings -> {
            signals = new PublishedSignals(surroundings);
            notes = surroundings.notes();
            return new Behaviour<>() {
                @Override
                public Outcome step(List<SignalDefinition> definitions) {
                    signals.define(definitions);
                    return Outcome.ok();
                }

                @Override
                public void stop(Departure departure) {
                    signals.handOver();
                }
            };
        });
    }

    private Signal signal(String name) {
        return rig.service(Signal.class, name);
    }

    private List<String> listenTo(String... names) {
        List<String> heard = new ArrayList<>();
        for (String name : names) {
            Signal signal = signal(name);
            signal.onChange(() -> heard.add(name + " " + signal.observe().quality()));
        }
        return heard;
    }

    @Test
    void eachValueIsHeardToGrowStaleAtItsOwnTime() {
        signals.get("oil").raw(1, LIFETIME);
        signals.get("air").raw(1, Duration.ofSeconds(1));
        List<String> heard = listenTo("oil", "air");

        rig.advance(Duration.ofMillis(1001));
        assertThat(heard).containsExactly("air STALE");
        signals.get("oil").raw(1, LIFETIME);
        rig.advance(LIFETIME);
        assertThat(heard).containsExactly("air STALE");
        rig.advance(Duration.ofMillis(1));
        assertThat(heard).containsExactly("air STALE", "oil STALE");
    }

    @Test
    void numbersAndTextsOutlastAnUpdateAtTheirTrueAge() {
        signals.get("oil").raw(2.5, LIFETIME);
        signals.get("air").text("A+B %7\n", LIFETIME);
        rig.advance(Duration.ofSeconds(4));

        source.swap();

        assertThat(signal("oil").read().value()).hasValue(2.5);
        assertThat(signal("air").observe().text()).hasValue("A+B %7\\u000a");
        assertThat(signal("air").read().quality()).isEqualTo(Quality.BAD);
        List<String> heard = listenTo("oil");
        rig.advance(Duration.ofMillis(1001));
        assertThat(heard).containsExactly("oil STALE");
    }

    @ParameterizedTest
    @ValueSource(strings = {"reading", "signal oil", "reading of Source[name=oil, topic=a/b, field=Optional.empty]"})
    void theNotesOfTheFirstReleaseAreRead(String key) {
        source.stop();
        notes.put(key, "GOOD\n2.5\nbar\n2030-06-15T12:34:56Z\n0\nPT5S\n");

        source.resume();

        assertThat(signal("oil").read().value()).hasValue(2.5);
        assertThat(notes).doesNotContainKey(key);
    }

    @Test
    void anEditKeepsTheValueUnlessItsOriginChanges() {
        signals.get("oil").raw(1, LIFETIME);
        List<String> heard = listenTo("oil");

        source.configure("states = 0=STOP; 1=RUN");
        assertThat(signal("oil").observe().text()).hasValue("RUN");
        source.configure("states = 0=STOP; 1=RUN\nfrom = there");
        assertThat(heard).containsExactly("oil GOOD", "oil STALE");

        signals.get("oil").raw(1, LIFETIME);
        source.stop();
        source.configure("from = elsewhere");
        source.resume();
        assertThat(signal("oil").read().quality()).isEqualTo(Quality.STALE);
    }

    @Test
    void onlyWritesWithinTheLimitsReachARunningSource() {
        List<Double> written = new ArrayList<>();
        LiveSignal oil = signals.get("oil");
        oil.acceptWrites(value -> {
            written.add(value);
            return CompletableFuture.completedStage(WriteResult.DONE);
        });

        assertThat(oil.write(1)).isCompletedWithValue(WriteResult.refused("oil is not writable"));
        source.configure("write = yes\nwrite.min = 0\nwrite.max = 9");
        assertThat(oil.write(2)).isCompletedWithValue(WriteResult.DONE);
        assertThat(oil.write(10)).isCompletedWithValue(WriteResult.refused("oil takes only values from 0 to 9"));
        source.stop();
        assertThat(oil.write(3)).isCompletedWithValueMatching(result -> !result.isDone());
        assertThat(written).containsExactly(2.0);
    }
}
