package io.fascia.app.indicators;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.display.Flash;
import io.fascia.api.display.Lamp;
import io.fascia.api.display.LampColour;
import io.fascia.api.display.LampPicture;
import io.fascia.api.status.State;
import io.fascia.api.status.Status;
import io.fascia.driver.dm632c.internal.Dm632cComponent;
import io.fascia.driver.dm632c.model.Dm632cModels;
import io.fascia.testkit.Rig;
import io.fascia.testkit.TestLamps;
import io.fascia.testkit.TestSignal;
import io.fascia.testkit.app.ApplicationContract;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndicatorsTest {
    private Rig rig;
    private TestLamps lamps;

    @BeforeEach
    void buildRig(@TempDir Path folder) {
        rig = new Rig(folder).withModels(new Dm632cModels());
        lamps = rig.addLamps("lamps", 16);
    }

    @AfterEach
    void closeRig() {
        rig.close();
    }

    private Rig.Started start(String... lines) {
        rig.save("lamps.csv", String.join("\n", lines));
        return rig.start("a", "lamps = lamps\nlist = lamps.csv\nzone = UTC", IndicatorsComponent::new);
    }

    @TestFactory
    Stream<DynamicNode> keepsTheContract(@TempDir Path folder) {
        return ApplicationContract.of(IndicatorsComponent::new)
                .withFile("lamps.csv", "lamp,when,value,to,count\n0,running\n8,,level,100,16")
                .tests(folder, "lamps = tower\nlist = lamps.csv");
    }

    @Test
    void theFirstTrueRowWinsAndNothingIsLatched() {
        TestSignal oil = rig.signal("oil").set(95);
        start("lamp,when,show,label,colour", "1,oil > 90,fast,Hot,red", "1,oil > 70,slow,Warm,amber", "1,oil > 20");
        assertThat(lamps.lamp(1))
                .isEqualTo(Lamp.flashing(Flash.FAST).withLegend("Hot").withColour(LampColour.RED));

        oil.set(75);
        assertThat(lamps.lamp(1))
                .isEqualTo(Lamp.flashing(Flash.SLOW).withLegend("Warm").withColour(LampColour.AMBER));
        oil.set(30);
        assertThat(lamps.shown()).isEqualTo(".#");
        oil.set(10);
        assertThat(lamps.lamp(1)).isEqualTo(Lamp.OFF.withLegend("Hot").withColour(LampColour.RED));
    }

    @Test
    void aDeadRowWinksUnlessAnEarlierOneIsTrue() {
        TestSignal fault = rig.signal("fault").set(1);
        rig.signal("running").setBad("no answer");
        Rig.Started list = start("lamp,when,show", "0,fault,fast", "0,running", "0,1,slow");
        assertThat(lamps.shown()).isEqualTo("f");

        fault.set(0);
        assertThat(lamps.shown()).isEqualTo("w");
        assertThat(list.status().reason()).isEqualTo("signal 'running' is bad: no answer");
    }

    @ParameterizedTest
    @CsvSource({
        "0, 100, 12.4, ''",
        "0, 100, 12.5, ..#",
        "0, 100, 50, ..##",
        "0, 100, 1e300, ..####",
        "0, 100, -9, ''",
        "0.1, 0.9, 0.6, ..###",
        "100, 0, 20, ..###",
        "-10, 10, 0, ..##"
    })
    void aBarIsRoundedToTheNearestLamp(String from, String to, double value, String shown) {
        rig.signal("level").set(value);
        start("lamp,value,from,to,count", "2,level," + from + "," + to + ",4");

        assertThat(lamps.shown()).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({"'', w.w..w", "wink, w.w..w", "off, ''", "on, #.####"})
    void aDeadInputLooksAsTheListSays(String dead, String shown) {
        rig.signal("level").set("a text");
        start("lamp,when,value,to,count,dead", "0,missing,,,," + dead, "2,,level,100,4," + dead);

        assertThat(lamps.shown()).isEqualTo(shown);
    }

    @Test
    void aBarCanFlashUnderACondition() {
        TestSignal level = rig.signal("level").set(25);
        start("lamp,when,show,value,to,count", "0,level < 30,slow,level,100,4", "0,,,level,100,4");
        assertThat(lamps.shown()).isEqualTo("s");

        level.set(75);
        assertThat(lamps.shown()).isEqualTo("###");
    }

    @Test
    void aTimeOfDayActsOnTheMinute() {
        rig.advance(Duration.ofMillis(300));
        start("lamp,when", "0,\"DURING(\"\"12:35-13:00\"\")\"");

        rig.advance(Duration.ofMillis(3699));
        assertThat(lamps.shown()).isEmpty();
        rig.advance(Duration.ofMillis(1));
        assertThat(lamps.shown()).isEqualTo("#");
    }

    @Test
    void onAChipTheEndsOfADeadBarWinkBrieflyAndInStep() {
        Rig.Started chip = rig.start("lamps", "lat = 5\ndck = 7\ndai = 8", Dm632cComponent::new);
        start("lamp,value,to,count", "0,level,100,16");
        int lit = 0;

        for (int step = 0; step < 80; step++) {
            List<Integer> levels = chip.picture(LampPicture.class).levels();
            assertThat(levels.get(15)).isEqualTo(levels.get(0));
            assertThat(levels.subList(1, 15)).containsOnly(0);
            lit += levels.get(0) > 0 ? 1 : 0;
            rig.advance(Duration.ofMillis(50));
        }

        assertThat(lit).as("samples of 50 ms that were lit in two rounds").isBetween(2, 12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0                       | lamps.csv:2: when: is missing
            0,a,,,,4                | lamps.csv:2: count: is only for a bar
            0,,a,0,100              | lamps.csv:2: count: is missing
            0,,a,0,,4               | lamps.csv:2: to: is missing
            0,,a,5,5,4              | lamps.csv:2: to: equals from
            4090,,a,0,9,8           | lamps.csv:2: count: takes the bar past lamp 4095
            0,a >                   | lamps.csv:2: when: character 4
            0,,a,0,9,4&3,b          | lamps.csv:3: lamp: lamp 3 is also used on line 2
            0,,a,0,9,4&0,b,a,0,9,4  | lamps.csv:3: lamp: lamp 0 is also used on line 2, which always wins
            """)
    void aWrongListIsRefused(String rows, String message) {
        Status status =
                start("lamp,when,value,from,to,count", rows.replace('&', '\n')).status();

        assertThat(status.state()).isEqualTo(State.REJECTED);
        assertThat(status.reason()).contains(message);
    }
}
