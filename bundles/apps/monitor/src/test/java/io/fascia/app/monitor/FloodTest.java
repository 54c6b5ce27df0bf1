package io.fascia.app.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.alarm.AlarmEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** A thousand alarms at once. */
class FloodTest extends PanelTestCase {
    private static final List<String> NAMES =
            IntStream.range(0, 1000).mapToObj(number -> "a" + number).toList();
    private static final String LIST =
            NAMES.stream().map(name -> name + "," + name + ",on\n").collect(Collectors.joining());

    @Test
    void aThousandAlarmsTrippingAtOnceLoseNoEvent() throws IOException {
        reportAll(0);
        panel.start("", LIST);
        NAMES.parallelStream().map(panel::signal).forEach(signal -> {
            signal.good(1, Duration.ofDays(1));
            signal.good(0, Duration.ofDays(1));
        });
        assertThat(panel.service().acknowledgeAll("test")).isEqualTo(1000);
        assertThat(panel.writesBegun()).isEqualTo(2);

        panel.kill();
        panel = new TestPanel(folder);
        panel.start("", LIST);
        assertThat(panel.events().stream().map(AlarmEvent::id).toList())
                .isEqualTo(LongStream.rangeClosed(1, 3000).boxed().toList());
        assertThat(panel.events().stream()
                        .collect(Collectors.groupingBy(
                                AlarmEvent::alarm, Collectors.mapping(AlarmEvent::type, Collectors.toList()))))
                .hasSize(1000)
                .allSatisfy((name, types) -> assertThat(types)
                        .containsExactly(
                                AlarmEvent.Type.RAISED, AlarmEvent.Type.CLEARED, AlarmEvent.Type.ACKNOWLEDGED));
    }

    @Test
    void theJournalKeepsItsNewestEventsInTwoFilesOfBoundedSize() throws IOException {
        reportAll(0);
        panel.start("journal.size = 1500", LIST);
        for (int wave = 1; wave <= 4; wave++) {
            reportAll(wave % 2);
            panel.seconds(1);
        }
        panel.kill();
        panel = new TestPanel(folder);
        panel.start("journal.size = 1500", LIST);

        assertThat(panel.service().eventsAfter(0, 2)).extracting(AlarmEvent::id).containsExactly(2501L, 2502L);
        assertThat(panel.service().lastEvent()).isEqualTo(4000);
        assertThat(panel.data("").toFile().list()).containsExactlyInAnyOrder("states", "journal", "journal.1", "spare");
        assertThat(Files.readAllLines(panel.data("journal"))).hasSizeLessThanOrEqualTo(1501);
        assertThat(Files.readAllLines(panel.data("journal.1"))).hasSizeLessThanOrEqualTo(1501);
    }

    private void reportAll(double value) {
        NAMES.forEach(name -> panel.report(name, value));
    }
}
