package io.fascia.app.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.display.LampBank;
import io.fascia.api.display.LampColour;
import io.fascia.api.display.LampPicture;
import io.fascia.api.display.Layer;
import io.fascia.api.display.Levels;
import io.fascia.api.display.MatrixPicture;
import io.fascia.api.display.Pixels;
import io.fascia.api.display.SegmentPicture;
import io.fascia.api.display.TestPattern;
import io.fascia.api.display.Text;
import io.fascia.api.display.TextDisplay;
import io.fascia.api.display.Tone;
import io.fascia.api.simulation.Simulation;
import io.fascia.api.status.State;
import io.fascia.driver.dm632c.internal.Dm632cComponent;
import io.fascia.driver.dm632c.model.Dm632cModels;
import io.fascia.driver.gn1621.internal.Gn1621Component;
import io.fascia.driver.gn1621.model.Gn1621Models;
import io.fascia.driver.ht1632c.internal.Ht1632cComponent;
import io.fascia.driver.ht1632c.model.Ht1632cModels;
import io.fascia.testkit.Rig;
import io.fascia.testkit.RigHost;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The monitor with the real drivers, judged by what the chips' models show. */
class DevicesTest extends PanelTestCase {
    private static final String SETTINGS = """
        lamps = lamps
        display = front
        horn = lcd
        panel.lamp = 15
        button.test = 19
        """;
    private static final String LIST = """
        hot,t,above,80,,,high,0,HOT
        door,door,on,,,,low,1,DOOR
        hatch,hatch,on,,,,low,1,LID
        """;

    // A lamp over two seconds, in quarters.
    private static final String DARK = "........";
    private static final String STEADY = "########";
    private static final String FAST = "#.#.#.#.";
    private static final String SLOW = "####....";
    private static final String INTERMITTENT = "#.#.....";

    private Rig.Started lamps;
    private Rig.Started front;
    private Rig.Started lcd;
    private final Map<String, Pixels> pictures = new HashMap<>();

    @BeforeEach
    void startDevices() {
        panel.rig.withModels(new Dm632cModels(), new Gn1621Models(), new Ht1632cModels());
        lamps = RigHost.start(panel.rig, "lamps", "dck = 1\ndai = 2\nlat = 3\ndao = 7", Dm632cComponent::new);
        lcd = RigHost.start(
                panel.rig, "lcd", "glass = pdc-6x1\ncs = 4\nwr = 6\ndata = 13\nrd = 15", Gn1621Component::new);
        front = RigHost.start(
                panel.rig, "front", "board = sure-32x8\ncs = 5\nwr = 6\ndata = 13", Ht1632cComponent::new);
        Layer<Text> clock = panel.rig.service(TextDisplay.class, "front").openText("clock", Layer.APPLICATION);
        for (String text : List.of("HOT", "DOOR", "LID", "12:34")) {
            clock.hold(Text.of(0, text, Text.Align.CENTRE));
            pictures.put(text, front.picture(MatrixPicture.class).pixels());
        }
        List.of("t", "door", "hatch").forEach(signal -> panel.set(signal, 0));
    }

    @Test
    void anAlarmRisesFlashesIsAcknowledgedAndClears() throws IOException {
        panel.start(SETTINGS, LIST);
        assertShows(DARK, "12:34", 0);
        panel.set("t", 90);
        assertThat(front.picture(MatrixPicture.class).pixels()).hasToString("""
            ........R..R..RRR..RRRRR........
            ........R..R.R...R...R..........
            ........R..R.R...R...R..........
            ........RRRR.R...R...R..........
            ........R..R.R...R...R..........
            ........R..R.R...R...R..........
            ........R..R..RRR....R..........
            ................................
            """);
        assertShows(FAST, "HOT", 4000);
        panel.service().acknowledgeAll("test");
        assertShows(STEADY, "HOT", 0);
        panel.set("t", 20);
        assertShows(DARK, "12:34", 0);
    }

    @Test
    void aCommandReturnsOnlyOnceItsChangeIsOnTheWire() throws IOException {
        panel.start(SETTINGS, LIST);
        panel.set("t", 90);
        panel.set("t", 20);
        panel.service().acknowledgeAll("test");

        // Straight from the models: asking the rig would give the drivers another turn.
        Simulation chips = panel.rig.simulator();
        assertThat(((LampPicture) chips.picture(lamps.id()).orElseThrow()).isLit(0))
                .isFalse();
        assertThat(((SegmentPicture) chips.picture(lcd.id()).orElseThrow()).tone())
                .isEmpty();
        assertThat(((MatrixPicture) chips.picture(front.id()).orElseThrow()).pixels())
                .isEqualTo(pictures.get("12:34"));
    }

    @Test
    void theFirstOutAndRingbackHaveLooksOfTheirOwn() throws IOException {
        Rig.Started monitor = panel.start(SETTINGS + "sequence = F3A", LIST);
        panel.set("t", 90);
        assertShows(INTERMITTENT, "HOT", 4000);
        panel.service().acknowledgeAll("test");
        assertShows(SLOW, "HOT", 0);

        monitor.configure(SETTINGS + "sequence = R\nalarms = alarms.csv");
        panel.set("t", 20);
        assertShows(SLOW, "HOT", 2000);
    }

    @Test
    void whatNobodyHasSeenGetsTheDisplayAndASharedLampFirst() throws IOException {
        panel.start(SETTINGS, LIST);
        panel.set("door", 1);
        panel.set("t", 90);
        assertThat(text()).isEqualTo("HOT");
        panel.service().acknowledge("hot", "test");
        assertThat(text()).isEqualTo("DOOR");
        panel.service().acknowledgeAll("test");
        assertThat(text()).isEqualTo("HOT");
        assertThat(lamp(1)).isEqualTo(STEADY);

        panel.set("hatch", 1);
        assertThat(text()).isEqualTo("LID");
        assertThat(lamp(1)).isEqualTo(FAST);
    }

    @ParameterizedTest
    @CsvSource({"normal, HOT, HOT", "acknowledged, HOT, 12:34", "cleared, 12:34, HOT"})
    void theTextStaysAsLongAsItIsSetTo(String until, String onceCleared, String onceAcknowledged) throws IOException {
        panel.start(SETTINGS + "display.until = " + until, LIST);
        panel.set("t", 90);
        panel.set("t", 20);
        assertThat(text()).isEqualTo(onceCleared);
        panel.set("t", 90);
        panel.service().acknowledgeAll("test");
        assertThat(text()).isEqualTo(onceAcknowledged);
    }

    @Test
    void theLampDriverLeavesAndReturnsInMidAlarm() throws IOException {
        Rig.Started monitor = panel.start(SETTINGS, LIST);
        panel.set("t", 90);
        lamps.stop();
        assertThat(monitor.status().state()).isEqualTo(State.WAITING);
        panel.service().acknowledgeAll("test");
        panel.set("door", 1);
        panel.seconds(2);
        assertThat(hertz()).isEqualTo(4000);

        lamps.resume();
        assertThat(lamp(0)).isEqualTo(STEADY);
        assertThat(lamp(1)).isEqualTo(FAST);
        assertThat(lamps.blankings()).isZero();
        assertThat(monitor.status().state()).isEqualTo(State.OK);
        assertThat(panel.journal()).containsExactly("hot raised", "hot acknowledged", "door raised");
    }

    @Test
    void lampsThatWereAwayForLongShowTheAlarmsOfNow() {
        panel.start(SETTINGS, LIST);
        lamps.delete();
        panel.set("t", 90);
        panel.seconds(30);
        lamps.resume();
        assertThat(lamp(0)).isEqualTo(FAST);
    }

    @Test
    void allStaysThroughASwapOfTheMonitorAndGoesOutIfItStaysAway() throws IOException {
        Rig.Started monitor = panel.start(SETTINGS, LIST);
        panel.set("t", 90);
        panel.service().acknowledgeAll("test");
        panel.set("door", 1);
        monitor.stop();
        assertShows(STEADY, "DOOR", 4000);
        monitor.resume();
        for (int look = 0; look < 4; look++) {
            assertShows(STEADY, "DOOR", 4000);
        }

        monitor.stop();
        panel.seconds(5);
        assertShows(DARK, "12:34", 0);
    }

    @Test
    void deletingTheMonitorsFileClearsThePanelAtOnce() {
        Rig.Started monitor = panel.start(SETTINGS, LIST);
        panel.set("t", 90);
        monitor.delete();
        assertShows(DARK, "12:34", 0);
    }

    @Test
    void theTestButtonLightsTheMonitorsLampsAndChangesNoAlarm() {
        panel.start(SETTINGS, LIST);
        panel.contact("button.test", true);
        assertThat(List.of(lamp(0), lamp(15), lamp(2))).containsExactly(STEADY, STEADY, DARK);
        assertThat(hertz()).isEqualTo(4000);
        panel.contact("button.test", false);
        assertShows(DARK, "12:34", 0);
        assertThat(panel.journal()).isEmpty();
    }

    @Test
    void theTestButtonRelightsAChainThatHasLostItsClock() {
        panel.start(SETTINGS, LIST);
        panel.rig.simulator().inject(lamps.id(), "lose-clock", 0, true);

        panel.contact("button.test", true);

        assertThat(lamp(0)).isEqualTo(STEADY);
    }

    @Test
    void anOpenLedAndASilentChipAreAlarms() throws IOException {
        panel.start(SETTINGS, LIST);
        panel.rig.simulator().inject(lamps.id(), "open", 0, true);
        panel.rig.simulator().setPlugged(lcd.id(), false);
        panel.set("t", 90);
        panel.service().acknowledgeAll("test");
        panel.seconds(25);

        assertThat(panel.standing()).containsExactlyInAnyOrder("hot", "panel:dm632c-lamps", "panel:gn1621-lcd");
        assertThat(panel.alarm("panel:dm632c-lamps").detail()).contains("channel 0");
        assertThat(lamp(15)).isEqualTo(FAST);
    }

    @Test
    void aLampOrARowThatTheDeviceLacksIsAFault() {
        Rig.Started monitor = panel.start(SETTINGS + "row = 1", "hot,t,above,80,,,,16");
        assertThat(monitor.status().reason())
                .isEqualTo("lamp 16 is not on dm632c lamps; use channels 0 to 15, or add chips; "
                        + "row 1 is not on ht1632c front; its last row is 0");
    }

    @Test
    void anAlarmThatRisesUnderAnOperatorsCoverShowsThroughUntilItIsAcknowledged() throws IOException {
        Rig.Started monitor = panel.start(SETTINGS, LIST);
        panel.set("door", 1);
        panel.rig
                .service(TextDisplay.class, "front")
                .openText("operator", Layer.OPERATOR)
                .hold(Text.of(0, "LID", Text.Align.CENTRE));
        panel.rig
                .service(LampBank.class, "lamps")
                .openLevels("operator", Layer.OPERATOR)
                .hold(new Levels(Map.of()));
        panel.rig
                .service(TextDisplay.class, "lcd")
                .openTest("operator", Layer.OPERATOR)
                .hold(new TestPattern());
        assertThat(lamp(1)).as("an alarm from before the cover").isEqualTo(DARK);
        assertShows(DARK, "LID", 4000);
        assertThat(monitor.status().reason()).contains("an operator covers lamps and front");

        panel.set("t", 90);
        assertShows(FAST, "HOT", 4000);
        monitor.swap();
        assertShows(FAST, "HOT", 4000);
        panel.service().acknowledgeAll("test");

        assertShows(DARK, "LID", 0);
    }

    @Test
    void aLampHasTheColourOfItsRow() {
        panel.start(SETTINGS, "hot,t,above,80,,,high,0,HOT,,,Amber");

        assertThat(panel.rig.service(LampBank.class, "lamps").picture())
                .isInstanceOfSatisfying(
                        LampPicture.class,
                        picture -> assertThat(picture.lamps().get(0).colour()).contains(LampColour.AMBER));
    }

    private void assertShows(String lamp, String text, int hertz) {
        assertThat(List.of(lamp(0), text(), hertz())).containsExactly(lamp, text, hertz);
    }

    /** Watches a lamp from the next even second on, in the middle of each quarter. */
    private String lamp(int channel) {
        long period = Duration.ofSeconds(2).toNanos();
        panel.rig.advance(
                Duration.ofNanos(Math.floorMod(125_000_000 - panel.rig.time().nanos(), period)));
        var seen = new StringBuilder();
        for (int quarter = 0; quarter < 8; quarter++) {
            panel.rig.advance(Duration.ofMillis(quarter == 0 ? 0 : 250));
            seen.append(lamps.picture(LampPicture.class).isLit(channel) ? '#' : '.');
        }
        return seen.toString();
    }

    private String text() {
        Pixels shown = front.picture(MatrixPicture.class).pixels();
        return pictures.keySet().stream()
                .filter(text -> pictures.get(text).equals(shown))
                .findFirst()
                .orElse(shown.toString());
    }

    private int hertz() {
        return lcd.picture(SegmentPicture.class).tone().map(Tone::hertz).orElse(0);
    }
}
