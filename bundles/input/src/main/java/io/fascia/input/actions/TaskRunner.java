package io.fascia.input.actions;

import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.api.display.ReadoutPages;
import io.fascia.api.signal.Observation;
import io.fascia.api.signal.SignalWrites;
import io.fascia.api.signal.WriteResult;
import io.fascia.kit.alarm.Monitors;
import io.fascia.kit.formula.FormulaInputs;
import io.fascia.kit.host.Directory;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Wording;
import java.lang.System.Logger.Level;
import java.util.Optional;
import java.util.concurrent.CompletionStage;

/** Carries out the {@code do} of a row. */
final class TaskRunner {
    private final Surroundings surroundings;
    private final Directory<SignalWrites> writes;
    private final Directory<AlarmMonitor> monitors;
    private final Directory<ReadoutPages> readouts;
    private volatile Optional<String> lastFailure = Optional.empty();

    TaskRunner(Surroundings surroundings) {
        this.surroundings = surroundings;
        this.writes = surroundings.directory(SignalWrites.class, "write service");
        this.monitors = surroundings.directory(AlarmMonitor.class, "monitor");
        this.readouts = surroundings.directory(ReadoutPages.class, "readout");
    }

    /** Why the last action failed; empty if it did not. */
    Optional<String> lastFailure() {
        return lastFailure;
    }

    void run(ActionRow row, FormulaInputs inputs) {
        String by = surroundings.id() + " (" + row.label() + ")";
        lastFailure = Optional.empty();
        try {
            if (row.task() instanceof Task.SetSignal set) {
                watch(row, set(set, inputs, by));
            } else if (row.task() instanceof Task.PulseSignal pulse) {
                watch(row, writes().pulse(pulse.signal(), pulse.length(), by));
            } else if (row.task() instanceof Task.NextPage next) {
                readouts.find(next.readout())
                        .orElseThrow(() -> new RefusedException(readouts.describeMissing(next.readout())))
                        .next();
            } else if (row.task() instanceof Task.OnAlarms operation) {
                Monitors.select(monitors.all(), Optional.empty()).each(monitor -> switch (operation) {
                    case ACK -> monitor.acknowledgeAll(by);
                    case SILENCE -> monitor.silence(by);
                    case RESET -> monitor.reset(by);
                });
            }
        } catch (RefusedException refused) {
            fail(row, String.valueOf(refused.getMessage()));
        }
    }

    private CompletionStage<WriteResult> set(Task.SetSignal set, FormulaInputs inputs, String by)
            throws RefusedException {
        Observation value = set.value().evaluate(inputs);
        if (!value.isGood()) {
            throw new RefusedException("nothing was written, because " + value.reason());
        }
        return value.value().isPresent()
                ? writes().write(set.signal(), value.value().getAsDouble(), by)
                : writes().write(set.signal(), value.text().orElseThrow(), by);
    }

    private SignalWrites writes() throws RefusedException {
        return writes.find(SignalWrites.NAME)
                .orElseThrow(() -> new RefusedException("the panel is being stopped or updated"));
    }

    private void watch(ActionRow row, CompletionStage<WriteResult> write) {
        write.thenAccept(result -> {
            if (!result.isDone()) {
                fail(row, Types.label(result.ending()) + ": " + result.reason());
            }
        });
    }

    private void fail(ActionRow row, String reason) {
        String failure = row.label() + " failed: " + reason;
        lastFailure = Optional.of(failure);
        System.getLogger("fascia").log(Level.WARNING, Wording.printable(surroundings.id() + ": " + failure));
        surroundings.wake();
    }
}
