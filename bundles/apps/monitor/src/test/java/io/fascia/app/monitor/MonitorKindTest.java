package io.fascia.app.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.api.ComponentId;
import io.fascia.api.alarm.Priority;
import io.fascia.app.monitor.list.AlarmCondition;
import io.fascia.app.monitor.list.AlarmRule;
import io.fascia.app.monitor.logic.AlarmDefinition;
import io.fascia.kit.settings.Draft;
import io.fascia.kit.settings.Need;
import io.fascia.kit.settings.RejectedException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The settings and the alarm list, as {@code fascia check} sees them. */
class MonitorKindTest {
    private static final ComponentId ID = new ComponentId("monitor", "panel");
    private final MonitorKind kind = new MonitorKind();

    @Test
    void eachNameIsNeededAtThePlaceWhereItStands() throws RejectedException {
        MonitorSettings settings = check(
                "Boiler house\n\nWhen;Name;Signal\non;door;hatch\nbad;probe;boiler",
                "lamps=l",
                "display=d",
                "horn=lcd");
        assertThat(kind.needs(settings))
                .extracting(need -> need.place() + " " + need.capability().getSimpleName() + " " + need.name())
                .containsExactly(
                        "m.cfg:2: lamps LampBank l",
                        "m.cfg:3: display TextDisplay d",
                        "m.cfg:4: horn Buzzer lcd",
                        "alarms.csv:4: signal Signal hatch",
                        "alarms.csv:5: signal Signal boiler");
        assertThat(kind.wiring(ID, settings)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"17", "GPIO17", "gpiochip0:BUZZER"})
    void aHornThatIsPlainlyAPinIsWired(String pin) throws RejectedException {
        MonitorSettings settings = check("name,signal,when", "horn=" + pin);
        assertThat(kind.needs(settings)).isEmpty();
        assertThat(kind.wiring(ID, settings).orElseThrow().lines())
                .extracting(line -> line.pin().toString())
                .containsExactly(pin);
    }

    @Test
    void aListFromAGermanSpreadsheetIsRead() throws RejectedException {
        AlarmRule rule = check(
                        "NAME;signal;when;limit;deadband;delay;priority;lamp;text\nhot;t;Above;80,5;0,5;1,5s;1;3;Öl, heiß")
                .rules()
                .get(0);
        assertThat(rule.condition())
                .isEqualTo(new AlarmCondition(AlarmCondition.When.ABOVE, 80.5, Optional.empty(), 0.5));
        assertThat(rule.delay()).isEqualTo(Duration.ofMillis(1500));
        assertThat(rule.definition())
                .extracting(AlarmDefinition::priority, AlarmDefinition::lamp, AlarmDefinition::text)
                .containsExactly(Priority.CRITICAL, OptionalInt.of(3), "Öl, heiß");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        x,t,above          | limit: is missing; 'above' needs one
        x,t,over,1         | when: 'over' is not above, below, equals, on, off or bad
        x,t,on,5           | limit: means nothing with 'on'; empty the cell, or use above or below
        x,t,bad,,1         | deadband: means nothing with 'bad'; empty the cell, or use above or below
        x,t,below,1,-1     | deadband: is negative; give its size, which counts from the limit towards normal
        x,t,on,,,5         | delay: '5' is not a duration from 0ms to 1d, with its unit
        x,t,on,,,,9        | priority: '9' is not critical, high, medium or low, or 1 (critical) to 4 (low)
        ok,t,on            | name: 'ok' is already on line 2; change or remove one of the two
        signal:t,t,on      | name: 'signal:t' starts as the built-in alarms do; leave out the colon
        """)
    void aWrongRowIsNamedWithItsRemedy(String row, String problem) {
        assertThatThrownBy(() -> check("name,signal,when,limit,deadband,delay,priority\nok,t,off,0,0,0\n" + row))
                .hasMessage("alarms.csv:3: " + problem);
    }

    @Test
    void aLimitAndASuppressNeedTheirSignals() throws RejectedException {
        assertThat(kind.needs(check("name;signal;when;limit;suppress\na;t;>;max;NOT(run)\nb;t;<;2,5\nc;t;<;[1st]")))
                .extracting(Need::name)
                .containsExactly("t", "max", "run", "t", "t", "1st");
    }

    private MonitorSettings check(String list, String... settings) throws RejectedException {
        List<Draft.Entry> entries = new ArrayList<>(List.of(new Draft.Entry("alarms", "alarms.csv", 1)));
        for (String setting : settings) {
            String[] pair = setting.split("=", 2);
            entries.add(new Draft.Entry(pair[0], pair[1], entries.size() + 1));
        }
        return kind.check(new Draft("m.cfg", 1, entries, Path.of("config"), file -> list));
    }
}
