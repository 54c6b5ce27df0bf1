package io.fascia.app.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.kit.command.Caller;
import io.fascia.kit.command.Terminal;
import io.fascia.shell.Interpreter;
import io.fascia.shell.ServiceLookup;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.TimeZone;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shell's alarm commands on real monitors. */
class CommandsTest extends PanelTestCase {
    private static final String LIST = """
        door,door,on,,,,low
        hot,t,above,80,,,high,3,"=HYPERLINK(""x""), hot"
        """;

    private TimeZone systemZone;

    @BeforeEach
    void tripOneAlarm() {
        systemZone = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone("Europe/Berlin"));
        panel.set("door", 0);
        panel.set("t", 85.5);
        panel.start("sequence = M", LIST);
    }

    @AfterEach
    void restoreZone() {
        TimeZone.setDefault(systemZone);
    }

    @Test
    void anOperatorTakesAnAlarmThroughItsSequence() throws IOException {
        assertThat(run("alarms")).isEqualTo("""
            NAME  PRIORITY  STATE                   SINCE                TEXT                  DETAIL
            hot   high      active, unacknowledged  2030-06-15 14:34:56  =HYPERLINK("x"), hot  85.5
            door  low       normal                                       door
            """);
        assertThat(run("silence")).isEqualTo("Silenced 1 alarm.\n");
        assertThat(run("ack", "door")).isEqualTo("Acknowledged no alarm.\n");
        assertThat(run("ack")).isEqualTo("Acknowledged 1 alarm.\n");
        panel.set("t", 20);
        assertThat(run("alarms")).contains("cleared, awaits reset");
        assertThat(run("reset")).isEqualTo("Reset 1 alarm.\n");
        assertThat(run("shelve", "door", "90m")).isEqualTo("Shelved door for 90m.\n");
        assertThat(run("alarms")).contains("normal, shelved until 2030-06-15 16:04:56");
        assertThat(run("unshelve", "door")).isEqualTo("Unshelved 1 alarm.\n");

        assertThat(run("journal", "--last", "4")).isEqualTo("""
            ID  TIME                 ALARM  EVENT      BY       DETAIL
            4   2030-06-15 14:34:56  hot    cleared             20
            5   2030-06-15 14:34:56  hot    reset      command
            6   2030-06-15 14:34:56  door   shelved    command  for 90m
            7   2030-06-15 14:34:56  door   unshelved  command
            """);
    }

    @Test
    void jsonHasTheDocumentedFields() throws IOException {
        assertThat(JsonParser.parseString(run("alarms", "--json"))
                        .getAsJsonArray()
                        .get(0))
                .isEqualTo(JsonParser.parseString("""
                    {"name": "hot", "active": true, "acknowledged": false, "shelved": false, "monitor": "panel",
                     "phase": "alarm", "priority": "high", "text": "=HYPERLINK(\\"x\\"), hot", "detail": "85.5",
                     "confirmed": true, "sounding": true, "chattering": false, "signal": "t", "lamp": 3,
                     "since": "2030-06-15T12:34:56Z"}"""));
        assertThat(JsonParser.parseString(run("journal", "--json"))).isEqualTo(JsonParser.parseString("""
            [{"id": 1, "time": "2030-06-15T12:34:56Z", "monitor": "panel", "alarm": "hot", "event": "raised",
              "priority": "high", "text": "=HYPERLINK(\\"x\\"), hot", "detail": "85.5", "by": ""}]"""));
    }

    @Test
    void csvStartsNoFormula() throws IOException {
        assertThat(run("journal", "--csv")).isEqualTo("""
            id,time,monitor,alarm,event,priority,text,detail,by
            1,2030-06-15T12:34:56Z,panel,hot,raised,high,"'=HYPERLINK(""x""), hot",85.5,
            """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        ack hto                | exit 1: fascia: no alarm is called 'hto'; did you mean hot?
        shelve hot 9h          | exit 1: fascia: shelve an alarm for 1s to 8h
        shelve hot 0           | exit 1: fascia: shelve an alarm for 1s to 8h
        silence --monitor pane | exit 1: fascia: no monitor is called 'pane'; did you mean panel?
        shelve hot 10          | exit 2:
        journal --json --csv   | exit 2:
        journal --last 0       | exit 2:
        """)
    void aWrongCommandChangesNothing(String line, String answer) throws IOException {
        assertThat(run(line.split(" "))).startsWith(answer);
        assertThat(panel.journal()).containsExactly("hot raised");
    }

    @Test
    void severalMonitorsAreTakenAsOneUnlessANameIsInBoth() throws IOException {
        panel.seconds(1);
        panel.startWith("hall", "alarms = alarms.csv");

        assertThat(run("ack", "hot")).contains("more than one monitor", "name the monitor: hall or panel");
        assertThat(run("ack", "--monitor", "panel", "hot")).isEqualTo("Acknowledged 1 alarm.\n");
        assertThat(run("alarms").lines().map(line -> line.split("  ")[0]))
                .containsExactly("NAME", "hot (hall)", "hot (panel)", "door (hall)", "door (panel)");
        assertThat(run("journal").lines().skip(1).map(line -> line.split("  +")[2]))
                .containsExactly("hot (panel)", "hot (hall)", "hot (panel)");
        assertThat(run("ack")).isEqualTo("Acknowledged 1 alarm.\n");
    }

    @Test
    void noMonitorDoesNotPassForNoAlarm() throws IOException {
        panel.close();
        assertThat(run("alarms", "--json")).startsWith("exit 1: fascia: no monitor is running");
    }

    /** All that the command prints, after its exit status if that is not 0. */
    private String run(String... arguments) throws IOException {
        List<AlarmMonitor> monitors =
                panel.rig.directory(AlarmMonitor.class, "monitor").all();
        var services = new ServiceLookup() {
            @Override
            public <T> List<T> all(Class<T> type) {
                return monitors.stream()
                        .filter(type::isInstance)
                        .map(type::cast)
                        .toList();
            }
        };
        var printed = new ByteArrayOutputStream();
        int status = new Interpreter(
                        new Typist(Terminal.NONE, folder, InputStream.nullInputStream(), printed, printed), services)
                .run(List.of(arguments));
        return (status == 0 ? "" : "exit " + status + ": ") + printed.toString(StandardCharsets.UTF_8);
    }

    private record Typist(Terminal terminal, Path folder, InputStream in, OutputStream out, OutputStream err)
            implements Caller {
        @Override
        public InputStream open(String file) {
            throw new UnsupportedOperationException();
        }

        @Override
        public OutputStream create(String file) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void onExit(String codes) {}

        @Override
        public void pause(Duration duration) {}
    }
}
