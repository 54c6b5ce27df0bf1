package io.fascia.app.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.alarm.AlarmEvent;
import io.fascia.api.alarm.Priority;
import io.fascia.api.signal.Signal;
import io.fascia.api.status.State;
import io.fascia.api.status.Status;
import io.fascia.app.indicators.IndicatorsComponent;
import io.fascia.app.readout.ReadoutComponent;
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

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void formulasAndApplicationsThatDieWithALinkAddNoAlarm(boolean bundleIsAway) {
        startUsers();
        panel.edit(LIST + "x,sum,above,5\ny,twice,above,5\n");
        panel.seconds(1);

        if (bundleIsAway) {
            link.stop();
            panel.roster.put(link.id(), new Status(link.id(), State.WAITING, "its bundle has not started it"));
        } else {
            lose(0, 56);
        }
        panel.seconds(30);

        assertThat(panel.rig.statuses())
                .filteredOn(status -> status.state() == State.WAITING)
                .extracting(status -> status.component().kind())
                .contains("readout", "indicators");
        assertThat(panel.journal()).containsExactly(LINK + " raised");
        assertThat(panel.alarm(LINK).detail()).startsWith("58 signals");
    }

    @Test
    void oneBadSignalSpeaksForItsFormulasAndIsAsUrgentAsThey() {
        startUsers();
        panel.edit(LIST + "x,sum,above,5\ny,twice,above,5,,,critical\n");
        panel.seconds(1);

        bits.get(1).bad("out of range");
        panel.seconds(30);
        monitor.swap();
        panel.seconds(30);
        assertThat(panel.alarm("signal:bit1").priority()).isEqualTo(Priority.CRITICAL);
        recover(1, 2);
        panel.seconds(30);

        assertThat(panel.journal()).containsExactly("signal:bit1 raised", "signal:bit1 cleared");
    }

    @Test
    void formulasWhoseInputsAreNotInTheListStillNameTheLink() {
        startUsers();
        panel.edit("x,sum,above,5\ny,twice,above,5\nz,share,above,5\n");
        panel.seconds(1);

        lose(0, 56);
        panel.seconds(30);

        assertThat(panel.journal()).containsExactly(LINK + " raised");
    }

    @Test
    void aFormulaWithAFaultOfItsOwnKeepsItsAlarm() {
        startUsers();
        panel.edit(LIST + "z,share,above,5\n");

        bits.get(3).good(1, FOR_EVER);
        lose(10, 56);
        panel.seconds(30);

        assertThat(panel.standing()).containsExactlyInAnyOrder(LINK, "signal:share", "trip3");
    }

    @Test
    void aSourceThatFailsWithOneSignalHasOnlyThatSignalsAlarm() {
        lose(1, 2);
        panel.seconds(30);
        monitor.swap();
        panel.seconds(30);
        recover(1, 2);
        panel.seconds(30);

        assertThat(panel.journal()).containsExactly("signal:bit1 raised", "signal:bit1 cleared");
    }

    @Test
    void aBadRowStandsForItsSourceToo() {
        panel.edit("dead,bit1,bad");
        lose(1, 2);
        panel.seconds(30);

        assertThat(panel.journal()).containsExactly("dead raised");
    }

    @Test
    void anOldBadSignalDoesNotHideALaterFaultOfItsSource() {
        bits.get(1).bad("out of range");
        panel.seconds(60);

        linkState = Outcome.fault("does not answer");
        panel.seconds(5);

        assertThat(panel.standing()).containsExactlyInAnyOrder("signal:bit1", LINK);
    }

    @Test
    void aMistypedNameIsAnAlarmOfTheComponentThatHasIt() {
        panel.startFormulas("sum,bit1 + bti2");
        panel.seconds(30);

        assertThat(panel.journal()).containsExactly("panel:formulas-line raised");
    }

    private void startUsers() {
        panel.startFormulas("sum,bit1 + bit2\ntwice,sum * 2\nshare,1 / (1 - bit3)");
        panel.rig.addDisplay("front", 20, 2);
        panel.rig.addLamps("lamps", 8);
        panel.rig.save("lamps.csv", "lamp,when\n0,twice > 1");
        panel.rig.start("run", "lamps = lamps\nlist = lamps.csv", IndicatorsComponent::new);
        panel.rig.start("bit", "display = front\ntext = {bit1}", ReadoutComponent::new);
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
