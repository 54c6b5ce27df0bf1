package io.fascia.app.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.alarm.AlarmEvent;
import io.fascia.api.alarm.Priority;
import io.fascia.api.signal.Signal;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Values;
import io.fascia.kit.signal.LiveSignal;
import io.fascia.testkit.Rig;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One cause is one alarm. */
class LostLinkTest extends PanelTestCase {
    private static final String LINK = "panel:link-plc";
    private static final Duration FOR_EVER = Duration.ofDays(1);
    private static final String LIST = IntStream.range(0, 56)
            .mapToObj(bit -> "trip%d,bit%d,on,,,,%s\n".formatted(bit, bit, bit == 40 ? "critical" : "low"))
            .collect(Collectors.joining());

    private final List<LiveSignal> bits = new ArrayList<>();
    private Outcome linkState = Outcome.ok();
    private Rig.Started link;
    private Rig.Started monitor;

    @BeforeEach
    void start() {
        startLink(true);
        monitor = panel.start("horn = 20", LIST);
    }

    private void startLink(boolean read) {
        link = panel.rig.start(new LinkKind(), "plc", "", surroundings -> {
            bits.clear();
            for (int bit = 0; bit < 56; bit++) {
                var signal = new LiveSignal("bit" + bit, "", surroundings.time());
                if (read) {
                    signal.good(0, FOR_EVER);
                }
                bits.add(signal);
                surroundings.publish(signal, List.of(Signal.class));
            }
            return settings -> linkState.againWithin(Duration.ofMillis(100));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"yes", "no"})
    void aLostLinkIsOneAlarmAsUrgentAsTheMostUrgentThatDependsOnIt(String watchesPanel) throws IOException {
        monitor.configure("alarms = alarms.csv\npanel = " + watchesPanel);
        lose(0, 56);
        panel.seconds(30);
        assertThat(panel.standing()).containsExactly(LINK);
        assertThat(panel.alarm(LINK).detail()).isEqualTo("56 signals have no reading; does not answer");
        assertThat(panel.alarm("trip3").confirmed()).isFalse();

        panel.service().acknowledgeAll("test");
        monitor.swap();
        panel.seconds(30);
        recover(0, 56);
        panel.seconds(30);

        assertThat(panel.journal()).containsExactly(LINK + " raised", LINK + " acknowledged", LINK + " cleared");
        assertThat(panel.events()).extracting(AlarmEvent::priority).containsOnly(Priority.CRITICAL);
    }

    @Test
    void singleBadSignalsKeepTheirOwnAlarms() {
        bits.get(1).bad("out of range");
        bits.get(2).bad("out of range");
        panel.seconds(3);

        assertThat(panel.standing()).containsExactly("signal:bit1", "signal:bit2");
    }

    @Test
    void aSecondUnitThatFailsLaterSoundsAgain() throws IOException {
        lose(0, 10);
        panel.seconds(60);
        panel.service().acknowledgeAll("test");
        assertThat(panel.alarm(LINK).priority()).isEqualTo(Priority.LOW);

        lose(40, 42);
        panel.seconds(3);

        assertThat(panel.hornIsHigh()).isTrue();
        assertThat(panel.standing()).containsExactly(LINK);
        assertThat(panel.alarm(LINK).priority()).isEqualTo(Priority.CRITICAL);
    }

    @Test
    void aSignalThatDoesNotReturnWithItsLinkGetsItsOwnAlarm() throws IOException {
        lose(0, 56);
        panel.seconds(5);
        panel.service().acknowledgeAll("test");
        recover(1, 56);
        panel.seconds(12);

        assertThat(panel.standing()).containsExactly("signal:bit0");
    }

    @Test
    void aSourceWhoseBundleStaysAwayIsOneAlarmToo() {
        link.stop();
        panel.seconds(30);

        assertThat(panel.journal()).containsExactly(LINK + " raised");
    }

    @Test
    void manySignalsThatNobodyProvidesAreOneAlarmAndTheirLateSourceRaisesNoMore() {
        panel.kill();
        panel = new TestPanel(folder);
        panel.start("", LIST);
        panel.seconds(30);

        assertThat(panel.journal()).containsExactly("panel:signals raised");

        startLink(false);
        panel.seconds(1);
        recover(0, 56);
        panel.seconds(30);

        assertThat(panel.journal()).containsExactly("panel:signals raised", "panel:signals cleared");
    }

    private void lose(int from, int to) {
        linkState = Outcome.fault("does not answer");
        bits.subList(from, to).forEach(bit -> bit.bad("no answer"));
    }

    private void recover(int from, int to) {
        linkState = Outcome.ok();
        bits.subList(from, to).forEach(bit -> bit.good(0, FOR_EVER));
    }

    private static final class LinkKind implements Kind<String> {
        @Override
        public String name() {
            return "link";
        }

        @Override
        public String summary() {
            return "A source of many signals.";
        }

        @Override
        public List<Key<?>> keys() {
            return List.of();
        }

        @Override
        public String read(Values values) {
            return "";
        }
    }
}
