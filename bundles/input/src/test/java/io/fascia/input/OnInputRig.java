package io.fascia.input;

import io.fascia.api.Subscription;
import io.fascia.api.journal.JournalEntry;
import io.fascia.api.signal.Reading;
import io.fascia.api.signal.Signal;
import io.fascia.api.signal.SignalWrites;
import io.fascia.api.signal.WriteResult;
import io.fascia.app.monitor.MonitorComponent;
import io.fascia.input.setpoint.SetpointComponent;
import io.fascia.input.writes.CheckedWrites;
import io.fascia.input.writes.SignalSender;
import io.fascia.kit.backlog.JournalBacklog;
import io.fascia.testkit.Rig;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A rig with the real write service. */
abstract class OnInputRig {
    @TempDir
    Path folder;

    Rig rig;
    CheckedWrites writes;
    private Subscription published = () -> {};

    @BeforeEach
    void startRig() {
        rig = new Rig(folder);
        startWrites(true);
    }

    @AfterEach
    void stopRig() {
        rig.close();
    }

    /** As after a kill: the write service gets no chance to stop. */
    void restart() {
        stopRig();
        startRig();
    }

    void startWrites(boolean reachesDevices) {
        published.close();
        writes = new CheckedWrites(
                new SignalSender(rig.services(), rig.journal(), reachesDevices),
                rig.home(),
                rig.time(),
                rig.time(),
                rig.time());
        published = rig.publish(SignalWrites.class, writes);
    }

    Rig.Started setpoint(String name, String... lines) {
        return rig.start(name, String.join("\n", lines), SetpointComponent::new);
    }

    void monitor(String settings) {
        rig.start(
                "alarms",
                settings,
                (host, bundle, properties) -> new MonitorComponent(host, List::of, bundle, properties));
    }

    WriteResult result(CompletionStage<WriteResult> write) {
        rig.settle();
        return Objects.requireNonNull(write.toCompletableFuture().getNow(null), "the write has not ended");
    }

    Reading read(String name) {
        return rig.service(Signal.class, name).read();
    }

    List<JournalEntry> journal() {
        return rig.journal().take().stream()
                .map(JournalBacklog.Recorded::entry)
                .filter(entry -> entry.event().equals(JournalEntry.WRITTEN))
                .toList();
    }

    void press(String... buttons) {
        Stream.of(buttons).forEach(button -> rig.signal(button).set(1).set(0));
    }

    void pass(int millis) {
        rig.advance(Duration.ofMillis(millis));
    }
}
