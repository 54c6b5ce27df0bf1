package io.fascia.web.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.testkit.Rig;
import io.fascia.testkit.SteppedTime;
import io.fascia.web.http.EventStream;
import io.fascia.web.http.StreamEvent;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LiveFeedTest {
    private final SteppedTime time = new SteppedTime(Rig.START);
    private final AtomicInteger looks = new AtomicInteger();
    private Supplier<String> panel = () -> "one";
    private final LiveFeed feed = new LiveFeed(
            List.of(FeedTopic.of("text", () -> {
                looks.incrementAndGet();
                return panel.get();
            })),
            time,
            time);

    private static final class Viewer implements EventStream {
        final Set<StreamEvent> seen = new HashSet<>();
        final ByteArrayOutputStream received = new ByteArrayOutputStream();
        boolean open = true;
        boolean stalls;
        Optional<StreamEvent> unfinished = Optional.empty();

        @Override
        public Optional<StreamEvent> unfinished() {
            return unfinished;
        }

        @Override
        public void offer(Map<String, StreamEvent> latest) {
            try {
                for (StreamEvent event : latest.values()) {
                    if (stalls) {
                        unfinished = unfinished.or(() -> Optional.of(event));
                    } else if (seen.add(event)) {
                        for (int sent = 0; sent < event.size(); ) {
                            sent = event.writePiece(sent, received);
                        }
                    }
                }
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }

        @Override
        public boolean isOpen() {
            return open;
        }

        @Override
        public void close() {
            open = false;
        }

        List<String> events() {
            return received.toString(UTF_8)
                    .lines()
                    .filter(line -> line.startsWith("event: "))
                    .map(line -> line.substring(7))
                    .toList();
        }
    }

    @Test
    void aViewerGetsTheStateThenChangesAndABeatEachSecond() {
        Viewer viewer = join();
        time.advance(Duration.ofMillis(500));
        panel = () -> "two";
        time.advance(Duration.ofMillis(25));
        assertThat(viewer.events()).containsExactly("text", "beat", "text");

        time.advance(Duration.ofMillis(1500));
        assertThat(viewer.events()).containsExactly("text", "beat", "text", "beat", "beat");
    }

    @Test
    void thePanelIsLookedAtOnceForAllAndNotForNobody() {
        List<Viewer> viewers = Stream.generate(this::join).limit(65).toList();
        time.advance(Duration.ofMillis(99));
        assertThat(viewers).filteredOn(Viewer::isOpen).hasSize(64);
        assertThat(looks).hasValue(4);

        viewers.forEach(Viewer::close);
        time.advance(Duration.ofMinutes(1));
        assertThat(looks).hasValue(5);
    }

    @Test
    void whileThePanelCannotBeSeenThereIsNoBeat() {
        Viewer viewer = join();
        time.advance(Duration.ZERO);
        panel = () -> {
            throw new IllegalStateException("a driver's defect");
        };
        time.advance(Duration.ofSeconds(5));
        assertThat(viewer.events()).containsExactly("text", "beat");

        panel = () -> "one";
        time.advance(Duration.ofMillis(25));
        assertThat(viewer.events()).containsExactly("text", "beat", "beat");
    }

    @Test
    void aHugeTopicThatKeepsChangingIsHeldToItsRate() {
        panel = () -> "x".repeat(250_000) + looks;
        Viewer viewer = join();

        time.advance(Duration.ofSeconds(4));

        assertThat(viewer.received.size()).isBetween(1_750_000, 2_010_000);
    }

    @Test
    void viewersThatStallInDifferentVersionsOfALongListKeepOnlySoMuchInMemory() {
        panel = () -> "x".repeat(1_000_000) + looks;
        Viewer reading = join();
        List<Viewer> stalled = new ArrayList<>();
        for (int version = 0; version < 12; version++) {
            stalled.add(join());
            stalled.get(version).stalls = true;
            time.advance(Duration.ofMillis(2100));
        }

        assertThat(reading.isOpen()).isTrue();
        assertThat(stalled.subList(0, 3)).noneMatch(Viewer::isOpen);
        assertThat(stalled.subList(4, 12)).allMatch(Viewer::isOpen);
    }

    private Viewer join() {
        var viewer = new Viewer();
        feed.add(viewer);
        return viewer;
    }
}
