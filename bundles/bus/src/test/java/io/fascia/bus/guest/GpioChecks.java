package io.fascia.bus.guest;

import static io.fascia.api.bus.Line.Idle.HIGH;
import static io.fascia.api.bus.Line.Idle.LOW;
import static io.fascia.api.bus.Line.Idle.UNBIASED;
import static io.fascia.api.bus.Line.Role.INPUT;
import static io.fascia.api.bus.Line.Role.OUTPUT;
import static io.fascia.api.bus.Line.Role.SHARED_DATA;
import static io.fascia.api.bus.Line.Role.WATCHED_INPUT;
import static io.fascia.bus.guest.GpioSimChip.RIG;
import static io.fascia.bus.guest.Guest.line;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.fascia.kit.bus.Board;
import io.fascia.kit.bus.LineId;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;

final class GpioChecks {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final Board board = Guest.board("rig");

    public void maskedLinesMoveAndTheOthersStay() throws IOException {
        try (Board.Port port = board.open(List.of(line(7, OUTPUT, LOW), line(2, OUTPUT, HIGH), line(4, OUTPUT, LOW)))) {
            assertThat(RIG.levels(7, 2, 4)).isEqualTo("010");

            port.write(0b011, 0b101);

            assertThat(RIG.levels(7, 2, 4)).isEqualTo("100");
            assertThat(port.read(0b111)).isEqualTo(0b001);
        }
    }

    public void theThirtySecondLineOfAPortMovesToo() throws IOException {
        String[] names = IntStream.range(0, 32).mapToObj(offset -> "W" + offset).toArray(String[]::new);
        try (var chip = GpioSimChip.plug("wide", "wide", names);
                Board.Port port = board.open(IntStream.range(0, 32)
                        .mapToObj(offset -> new Board.Request(new LineId(chip.name(), offset), OUTPUT, LOW))
                        .toList())) {
            port.write(-1, 1 << 31);

            assertThat(chip.levels(0, 30, 31)).isEqualTo("001");
            assertThat(port.read(-1)).isEqualTo(1 << 31);
        }
    }

    public void anOutputNeverShowsTheOtherLevelFirst() throws IOException {
        KernelTrace trace = KernelTrace.of("gpio:gpio_value", () -> {
            board.open(List.of(line(1, OUTPUT, HIGH))).close();
            board.open(List.of(line(2, OUTPUT, HIGH), line(3, INPUT, LOW), line(4, OUTPUT, LOW)))
                    .close();
        });

        assertThat(List.of(trace.levelsOf(1), trace.levelsOf(2), trace.levelsOf(3), trace.levelsOf(4)))
                .containsExactly("1", "1", "", "0");
    }

    public void aDataLineTurnsRoundWithoutItsNeighbourDipping() throws IOException {
        try (Board.Port port = board.open(List.of(line(5, OUTPUT, HIGH), line(6, SHARED_DATA, LOW)))) {
            KernelTrace trace = KernelTrace.of("gpio:gpio_value", () -> {
                port.turn(0b10, 0b01);
                assertThat(port.read(0b10)).as("pulled up").isEqualTo(0b10);
                RIG.pull(6, false);
                assertThat(port.read(0b10)).as("driven by the chip").isZero();
                port.turn(0, 0b11);
            });

            assertThat(trace.levelsOf(5)).doesNotContain("0");
            assertThat(RIG.levels(5, 6)).isEqualTo("11");
        }
    }

    public void inputsTakeTheirBiasOrKeepTheBoards() throws IOException {
        RIG.pull(8, false);
        RIG.pull(9, true);
        RIG.pull(10, true);
        RIG.pull(11, false);
        try (Board.Port three =
                        board.open(List.of(line(8, INPUT, HIGH), line(9, INPUT, LOW), line(10, INPUT, UNBIASED)));
                Board.Port single = board.open(List.of(line(11, INPUT, HIGH)))) {
            assertThat(three.read(0b111)).isEqualTo(0b101);
            assertThat(single.read(1)).isOne();
        }
    }

    public void edgesOfSeveralPortsArriveOnOneThreadDespiteAListenerThatFails() throws IOException {
        List<String> edges = new CopyOnWriteArrayList<>();
        try (Board.Port pair = board.open(List.of(line(12, WATCHED_INPUT, HIGH), line(13, WATCHED_INPUT, LOW)));
                Board.Port single = board.open(List.of(line(14, WATCHED_INPUT, HIGH)))) {
            pair.watch((line, high) -> edges.add("pair " + line + " " + high));
            single.watch((line, high) -> {
                edges.add("single " + line + " " + high);
                throw new IllegalStateException("meant to fail");
            });

            pullAndAwait(14, false, edges);
            pullAndAwait(13, true, edges);
            pullAndAwait(12, false, edges);
            pullAndAwait(12, true, edges);

            assertThat(edges).containsExactly("single 0 false", "pair 1 true", "pair 0 false", "pair 0 true");
            assertThat(edgeThreads()).isOne();
        }
        await().atMost(PATIENCE).until(() -> edgeThreads() == 0);
    }

    public void aWatchedLineIsFreeAtOnceAndLeavesNoDescriptor() throws IOException {
        List<String> edges = new CopyOnWriteArrayList<>();
        try (Board.Port stays = board.open(List.of(line(15, WATCHED_INPUT, HIGH)))) {
            stays.watch((line, high) -> edges.add("stays"));
            long before = deviceDescriptors();
            for (int round = 0; round < 20; round++) {
                board.open(List.of(line(16, WATCHED_INPUT, HIGH))).close();
            }

            assertThat(deviceDescriptors()).isEqualTo(before).isPositive();
            pullAndAwait(15, false, edges);
        }
        assertThat(deviceDescriptors()).isZero();
    }

    public void aBusyLineNamesItsConsumer() throws IOException {
        assertThatThrownBy(() -> board.open(List.of(line(17, OUTPUT, HIGH), line(28, OUTPUT, HIGH))))
                .isInstanceOf(IOException.class)
                .hasMessageContainingAll("line 28 of /dev/gpiochip0 is busy", "\"sck\" holds it", "another pin");
        try (Board.Port other = Guest.board("rig").open(List.of(line(17, OUTPUT, HIGH)))) {
            assertThatThrownBy(() -> board.open(List.of(line(17, INPUT, HIGH))))
                    .isInstanceOf(IOException.class)
                    .hasMessageContainingAll("line 17", "another Fascia runtime");
        }
    }

    private static void pullAndAwait(int offset, boolean high, List<String> edges) throws IOException {
        int before = edges.size();
        RIG.pull(offset, high);
        await().atMost(PATIENCE).until(() -> edges.size() > before);
    }

    private static long edgeThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("fascia-edges"))
                .count();
    }

    private static long deviceDescriptors() throws IOException {
        long count = 0;
        try (var descriptors = Files.newDirectoryStream(Path.of("/proc/self/fd"))) {
            for (Path descriptor : descriptors) {
                count += Files.readSymbolicLink(descriptor).toString().matches(".*(gpio|eventfd).*") ? 1 : 0;
            }
        }
        return count;
    }
}
