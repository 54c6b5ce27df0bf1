package io.fascia.app.monitor.logic;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.alarm.AlarmEvent;
import io.fascia.api.alarm.Priority;
import io.fascia.api.display.Lamp;
import io.fascia.app.monitor.panel.DeviceSettings;
import io.fascia.app.monitor.panel.Indication;
import io.fascia.app.monitor.panel.TextUntil;
import io.fascia.kit.settings.Types;
import io.fascia.testkit.SteppedTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Each sequence against its whole table. A row is a state, with its lamp and horn, and then the state that follows each
 * input; a dot is no change. The test reaches every row by the table's own moves, so no row goes untried.
 */
class SequenceTableTest {
    private static final List<String> INPUTS = List.of("abnormal", "normal", "ack", "reset", "silence");

    // In the states' names, + is a process that is abnormal, - one that is normal, and ~ a silenced horn.
    // state     lamp          horn      abnormal  normal    ack       reset     silence
    private static final String A = """
        normal   dark          silent    alarm+    .         .         .         .
        alarm+   fast          alarm     .         alarm-    acked+    .         alarm+~
        alarm-   fast          alarm     alarm+    .         normal    .         alarm-~
        alarm+~  fast          silent    .         alarm-~   acked+    .         .
        alarm-~  fast          silent    alarm+    .         normal    .         .
        acked+   steady        silent    .         normal    .         .         .
        """;

    private static final String M = """
        normal   dark          silent    alarm+    .         .         .         .
        alarm+   fast          alarm     .         alarm-    acked+    .         alarm+~
        alarm-   fast          alarm     alarm+    .         acked-    .         alarm-~
        alarm+~  fast          silent    .         alarm-~   acked+    .         .
        alarm-~  fast          silent    alarm+    .         acked-    .         .
        acked+   steady        silent    .         acked-    .         .         .
        acked-   steady        silent    acked+    .         .         normal    .
        """;

    private static final String R = """
        normal   dark          silent    alarm+    .         .         .         .
        alarm+   fast          alarm     .         alarm-    acked+    .         alarm+~
        alarm-   fast          alarm     alarm+    .         ring      .         alarm-~
        alarm+~  fast          silent    .         alarm-~   acked+    .         .
        alarm-~  fast          silent    alarm+    .         ring      .         .
        acked+   steady        silent    .         ring      .         .         .
        ring     slow          ringback  alarm+    .         .         normal    ring~
        ring~    slow          silent    alarm+    .         .         normal    .
        """;

    private static final String F3A = """
        normal   dark          silent    first+    .         .         .         .
        first+   intermittent  alarm     .         first-    facked+   alarm+    first+~
        first-   intermittent  alarm     first+    .         facked-   alarm-    first-~
        first+~  intermittent  silent    .         first-~   facked+   alarm+~   .
        first-~  intermittent  silent    first+    .         facked-   alarm-~   .
        facked+  slow          silent    .         facked-   .         acked+    .
        facked-  slow          silent    facked+   .         .         normal    .
        alarm+   fast          alarm     .         alarm-    acked+    .         alarm+~
        alarm-   fast          alarm     alarm+    .         normal    .         alarm-~
        alarm+~  fast          silent    .         alarm-~   acked+    .         .
        alarm-~  fast          silent    alarm+    .         normal    .         .
        acked+   steady        silent    .         normal    .         .         .
        """;

    private static final DeviceSettings DEVICES =
            new DeviceSettings(Optional.empty(), 0, Optional.empty(), 0, TextUntil.NORMAL, Optional.empty(), Map.of());

    @Test
    void sequenceAFollowsItsTable() {
        check(AnnunciatorSequence.A, A);
    }

    @Test
    void sequenceMFollowsItsTable() {
        check(AnnunciatorSequence.M, M);
    }

    @Test
    void sequenceRFollowsItsTable() {
        check(AnnunciatorSequence.R, R);
    }

    @Test
    void sequenceF3aFollowsItsTable() {
        check(AnnunciatorSequence.F3A, F3A);
    }

    private static void check(AnnunciatorSequence sequence, String text) {
        Map<String, List<String>> table = text.lines()
                .map(line -> List.of(line.strip().split(" +")))
                .collect(Collectors.toMap(row -> row.get(0), row -> row));
        Map<String, List<String>> routes = new HashMap<>(Map.of("normal", List.of()));
        Deque<String> open = new ArrayDeque<>(routes.keySet());
        while (!open.isEmpty()) {
            String state = open.remove();
            for (String input : INPUTS) {
                List<String> route = plus(routes.get(state), input);
                String next = next(table, state, input);
                assertShows(sequence, route, table.get(next));
                // Some states look alike, and differ only in what the following input does.
                for (String then : INPUTS) {
                    assertShows(sequence, plus(route, then), table.get(next(table, next, then)));
                }
                if (routes.putIfAbsent(next, route) == null) {
                    open.add(next);
                }
            }
        }
        assertThat(routes.keySet()).isEqualTo(table.keySet());
    }

    private static String next(Map<String, List<String>> table, String state, String input) {
        String cell = table.get(state).get(3 + INPUTS.indexOf(input));
        return cell.equals(".") ? state : cell;
    }

    private static List<String> plus(List<String> route, String input) {
        return Stream.concat(route.stream(), Stream.of(input)).toList();
    }

    private static void assertShows(AnnunciatorSequence sequence, List<String> inputs, List<String> row) {
        var annunciator = new Annunciator(new SteppedTime(Instant.EPOCH), new Deaf());
        annunciator.use(sequence);
        annunciator.define(new AlarmDefinition("x", "on", "x", Priority.HIGH, Optional.of("s"), OptionalInt.of(0)));
        for (String input : inputs) {
            switch (input) {
                case "abnormal" -> annunciator.observe("x", ConditionResult.abnormal(Duration.ZERO, () -> ""));
                case "normal" -> annunciator.observe("x", ConditionResult.normal(Duration.ZERO, () -> ""));
                case "ack" -> annunciator.acknowledgeAll("test");
                case "reset" -> annunciator.reset("test");
                default -> annunciator.silence("test");
            }
        }
        Indication shown = Indication.of(annunciator.alarms(), DEVICES, OptionalInt.empty());
        Lamp lamp = shown.lamps().byChannel().get(0);
        assertThat(List.of(lamp.isOff() ? "dark" : Types.label(lamp.flash()), Types.label(shown.sound())))
                .as("%s after %s", row.get(0), inputs)
                .isEqualTo(row.subList(1, 3));
        assertThat(annunciator.alarms().get(0).active()).isEqualTo(row.get(0).contains("+"));
    }

    private static final class Deaf implements AlarmListener {
        @Override
        public void happened(
                AlarmDefinition alarm, AlarmEvent.Type type, String detail, String by, boolean chattering) {}

        @Override
        public void changed() {}

        @Override
        public void changedQuietly() {}

        @Override
        public void suppressed(AlarmDefinition alarm, boolean suppressed) {}
    }
}
