package io.fascia.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.display.Layer;
import io.fascia.api.display.Text;
import io.fascia.api.signal.WriteResult;
import io.fascia.input.menu.MenuComponent;
import io.fascia.testkit.TestDisplay;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MenuTest extends OnInputRig {
    private TestDisplay lcd;

    @BeforeEach
    void addSignals() {
        Stream.of("up", "down", "enter").forEach(button -> rig.signal(button).set(0));
        setpoint(
                "limit",
                "label = Limit",
                "unit = bar",
                "initial = 2.5",
                "write.min = 1",
                "write.max = 6",
                "step = 0.1");
        setpoint("mode", "initial = STOP", "states = 0=STOP; 2=AUTO; 5=HAND");
    }

    @Test
    void anOperatorChoosesEditsAndWrites() {
        start(16, 2, "mode, limit");
        press("up");
        assertThat(lcd.text(0)).isEmpty();
        press("enter", "down");
        assertThat(rows()).isEqualTo("Limit|2.5 bar");
        press("enter", "up", "up", "up", "down");
        assertThat(rows()).isEqualTo("Limit|2.7 bar");
        assertThat(read("limit").value()).hasValue(2.5);
        press("enter");
        assertThat(read("limit").value()).hasValue(2.7);
        assertThat(rows()).isEqualTo("|");

        press("enter", "enter", "up", "up", "up", "enter");
        assertThat(read("mode").value()).hasValue(5);
    }

    @Test
    void aHeldButtonRepeatsUpToTheLimitAndCannotKeepTheMenuOpen() {
        start(4, 1, "limit");
        press("enter", "enter");
        rig.signal("up").set(1);
        pass(499);
        assertThat(rows()).isEqualTo("2.6|");
        pass(101);
        assertThat(rows()).isEqualTo("2.8|");
        pass(10_000);
        assertThat(rows()).isEqualTo("6.0|");
        pass(20_000);
        assertThat(rows()).isEqualTo("|");
        press("enter", "enter");
        pass(5000);
        assertThat(rows()).isEqualTo("2.5|");
        assertThat(journal()).isEmpty();
    }

    @Test
    void aNewAlarmClosesItWithNoWriteAndAnOldOneDoesNotHideIt() {
        start(16, 1, "limit");
        rig.signal("door").set(0);
        rig.save("alarms.csv", "name,signal,when,text\nopen,door,on,Door open");
        monitor("alarms = alarms.csv\ndisplay = lcd");
        press("enter", "enter", "up");
        rig.signal("door").set(1);
        assertThat(rows()).contains("Door open");
        press("enter");
        assertThat(rows()).isEqualTo("Limit 2.5 bar|");
        assertThat(journal()).isEmpty();
    }

    @Test
    void nothingIsWrittenUnderACoverOrWithoutRoomForTheValue() {
        start(2, 1, "limit");
        press("enter", "enter", "up", "enter");
        assertThat(rows()).isEqualTo("NOT SET|");
        lcd.openText("operator", Layer.OPERATOR).hold(Text.of(0, "--", Text.Align.LEFT));
        press("enter", "enter", "up", "enter");
        assertThat(journal()).isEmpty();
    }

    @Test
    void aWriteWithNoAnswerIsShownAndNotRepeated() {
        var speed = new FakeDevice(rig, "speed", 100);
        speed.answer = WriteResult.unknown("no answer");
        start(16, 1, "speed");
        press("enter", "enter", "up", "enter");
        assertThat(rows()).isEqualTo("NO REPLY|");
        pass(5000);
        assertThat(rows()).isEqualTo("|");
        assertThat(speed.received).containsExactly(1.0);
    }

    private void start(int columns, int rows, String items) {
        lcd = rig.addDisplay("lcd", columns, rows);
        rig.start("menu", "display = lcd\nup = up\ndown = down\nenter = enter\nitems = " + items, MenuComponent::new);
    }

    private String rows() {
        return lcd.text(0).map(Text::text).orElse("") + "|"
                + lcd.text(1).map(Text::text).orElse("");
    }
}
