package io.fascia.input.writes;

import io.fascia.api.ComponentId;
import io.fascia.api.signal.Signal;
import io.fascia.api.signal.SignalDescription;
import io.fascia.api.signal.SignalWrites;
import io.fascia.api.signal.WriteResult;
import io.fascia.api.status.State;
import io.fascia.api.status.Status;
import io.fascia.api.status.StatusSource;
import io.fascia.kit.host.Home;
import io.fascia.kit.input.WriteTarget;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.time.Scheduler;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;

/** The {@link SignalWrites}, with no framework. It has a status only while there is something to say. */
public final class CheckedWrites implements SignalWrites, StatusSource {
    private static final ComponentId ID = new ComponentId(NAME, NAME);
    private static final int BURST = 200;
    private static final int EACH_SECOND = 50;

    private final SignalSender sender;
    private final Time time;
    private final boolean simulated;
    private final OpenPulses pulses;
    private final RateLimit rate = new RateLimit(BURST, Duration.ofSeconds(1).dividedBy(EACH_SECOND));
    private final RateLimit floodRecords = new RateLimit(1, Duration.ofSeconds(1));

    /** The first scheduler's tasks never block; the second's wait for the disk. */
    public CheckedWrites(SignalSender sender, Home home, Time time, Scheduler timers, Scheduler disk) {
        this.sender = sender;
        this.time = time;
        this.simulated = home.simulated();
        this.pulses = new OpenPulses(sender, new PulseFile(home.panelData()), time, timers, disk);
    }

    @Override
    public CompletionStage<WriteResult> write(String signal, double value, String by) {
        return recorded(signal, sender.describe(signal, value), by, () -> sender.send(signal, value));
    }

    @Override
    public CompletionStage<WriteResult> write(String signal, String value, String by) {
        SignalDescription description =
                sender.find(signal).map(Signal::description).orElse(SignalDescription.PLAIN);
        try {
            return write(signal, WriteTarget.parseValue(value, description), by);
        } catch (InvalidValueException wrong) {
            return recorded(
                    signal,
                    value,
                    by,
                    () -> refusal(sender.objection(signal).orElse(String.valueOf(wrong.getMessage()))));
        }
    }

    @Override
    public CompletionStage<WriteResult> pulse(String signal, Duration length, String by) {
        return recorded(signal, sender.describe(signal, 1), by, () -> {
            if (length.isNegative() || length.compareTo(LONGEST_PULSE) > 0) {
                return refusal("a pulse may last up to " + Durations.format(LONGEST_PULSE));
            }
            return sender.objection(signal, 0, 1)
                    .map(CheckedWrites::refusal)
                    .orElseGet(() -> pulses.begin(signal, length, by));
        });
    }

    @Override
    public List<Status> statuses() {
        Optional<String> problem = pulses.problem();
        if (problem.isPresent()) {
            return List.of(new Status(ID, State.FAULT, problem.get()));
        }
        if (!simulated || !sender.hasWritableDevices()) {
            return List.of();
        }
        return List.of(new Status(
                ID,
                State.OK,
                sender.reachesDevices()
                        ? "are sent to real devices, because of --allow-writes"
                        : "are not sent to real devices, because the panel is simulated; --allow-writes changes that"));
    }

    /** Takes no more pulses, and hurries those that are open. The latch opens when all have ended. */
    public CountDownLatch close() {
        return pulses.close();
    }

    private CompletionStage<WriteResult> recorded(
            String signal, String wanted, String by, Supplier<CompletionStage<WriteResult>> write) {
        String old = sender.describePresent(signal);
        boolean allowed = rate.allows(time.nanos());
        CompletionStage<WriteResult> result = allowed
                ? write.get()
                : refusal("the panel takes " + EACH_SECOND
                        + " writes a second, and more were asked for; find what writes so often");
        // A flood of refusals must not push everything else out of the journal.
        if (!allowed && !floodRecords.allows(time.nanos())) {
            return result;
        }
        return result.thenApply(ending -> {
            sender.record(signal, old, wanted, by, ending);
            return ending;
        });
    }

    private static CompletionStage<WriteResult> refusal(String reason) {
        return CompletableFuture.completedStage(WriteResult.refused(reason));
    }
}
