package io.fascia.app.monitor;

import io.fascia.api.signal.SignalWrites;
import io.fascia.api.signal.WriteResult;
import io.fascia.app.monitor.panel.StatusReasons;
import io.fascia.kit.host.Directory;
import io.fascia.kit.host.Surroundings;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Tells a PLC that an operator has acknowledged. The alarms are acknowledged whether or not that works. */
final class AckPulse {
    static final String KEY = "ack.pulse";

    private static final Duration LENGTH = Duration.ofMillis(500);
    private static final Duration FAILURE_SHOWN_FOR = Duration.ofMinutes(1);

    private final Surroundings surroundings;
    private final Directory<SignalWrites> writes;
    private volatile Optional<String> signal = Optional.empty();
    private volatile Optional<Failure> failure = Optional.empty();

    private record Failure(String reason, long nanos) {}

    AckPulse(Surroundings surroundings) {
        this.surroundings = surroundings;
        this.writes = surroundings.directory(SignalWrites.class, "writer");
    }

    void use(Optional<String> name) {
        signal = name;
    }

    /** It pulses even if no alarm was waiting, since the PLC may hold a fault that could not be reset before. */
    void send(String by) {
        signal.ifPresent(name -> writes.find(SignalWrites.NAME)
                .map(service -> service.pulse(name, LENGTH, by))
                .orElseGet(() -> CompletableFuture.completedStage(
                        WriteResult.refused("the bundle io.fascia.input is not running")))
                .thenAccept(this::note));
    }

    void report(StatusReasons reasons) {
        failure.filter(last -> surroundings.time().nanos() - last.nanos < FAILURE_SHOWN_FOR.toNanos())
                .ifPresent(last -> reasons.fault(KEY + " failed: " + last.reason));
    }

    private void note(WriteResult result) {
        failure = result.isDone()
                ? Optional.empty()
                : Optional.of(new Failure(result.reason(), surroundings.time().nanos()));
    }
}
