package io.fascia.watchdog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.ComponentId;
import io.fascia.api.status.State;
import io.fascia.api.status.Status;
import io.fascia.kit.time.VitalThread;
import io.fascia.testkit.Rig;
import io.fascia.testkit.SteppedTime;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SystemdNotifierTest {
    private static final ComponentId GAMMA = new ComponentId("g1632", "gamma");

    private final SteppedTime time = new SteppedTime(Rig.START);
    private final HangDetector hangs = new HangDetector(time, List::of);
    private final List<Status> components = new ArrayList<>();
    private final List<String> heard = new ArrayList<>();
    private boolean deaf;

    @Test
    void readyIsSaidOnceAndTheWatchdogIsFedFourTimesWithinItsLimit() {
        start(Duration.ofSeconds(4));
        time.advance(Duration.ofMillis(3999));

        String feed = "WATCHDOG=1\nSTATUS=Idle: no component is configured\n";
        assertThat(heard).containsExactly("READY=1\n" + feed, feed, feed, feed);
    }

    @Test
    void anUnpluggedChipIsReportedAndIsNoReasonToRestart() {
        components.add(new Status(new ComponentId("clock", "time"), State.OK, ""));
        components.add(new Status(GAMMA, State.FAULT, "no answer"));
        start(Duration.ofMinutes(1));

        assertThat(heardAfter(Duration.ofHours(1)))
                .isEqualTo("WATCHDOG=1\nSTATUS=1 of 2 components ok; g1632 gamma: fault: no answer\n");
    }

    @Test
    void aHungThreadStarvesTheWatchdogUntilItMovesAgain() {
        var stuck = new SteppedTime(Rig.START);
        hangs.watch(new VitalThread("the deployer", stuck));
        start(Duration.ofMinutes(1));

        assertThat(heardAfter(Duration.ofSeconds(10))).contains("WATCHDOG=1");
        assertThat(heardAfter(Duration.ofSeconds(2))).isEqualTo("STATUS=the deployer has hung for more than 10s\n");
        stuck.advance(Duration.ZERO);
        assertThat(heardAfter(Duration.ofSeconds(2))).contains("WATCHDOG=1");
    }

    @Test
    void aUsersTextCanNeitherGiveOrdersNorBurstTheMessage() {
        components.add(new Status(GAMMA, State.REJECTED, "x\nSTOPPING=1\n" + "温".repeat(5000)));
        start(Duration.ofMinutes(1));

        String message = heardAfter(Duration.ofSeconds(2));
        assertThat(message.lines()).hasSize(2).first().isEqualTo("WATCHDOG=1");
        assertThat(message.getBytes(UTF_8)).hasSizeLessThan(4096);
    }

    @Test
    void readyIsRepeatedUntilItGetsThrough() {
        deaf = true;
        start(Duration.ofMinutes(1));
        time.advance(Duration.ofSeconds(5));
        deaf = false;

        assertThat(heardAfter(Duration.ofSeconds(2))).startsWith("READY=1\n");
    }

    private void start(Duration limit) {
        new SystemdNotifier(this::hear, hangs, () -> components, time, Optional.of(limit)).start();
    }

    private void hear(String message) throws IOException {
        if (deaf) {
            throw new IOException("no room");
        }
        heard.add(message);
    }

    private String heardAfter(Duration duration) {
        heard.clear();
        time.advance(duration);
        return heard.get(heard.size() - 1);
    }
}
