package io.fascia.kit.app;

import io.fascia.api.display.LampBank;
import io.fascia.api.display.Lamps;
import io.fascia.api.display.Text;
import io.fascia.api.display.TextDisplay;
import io.fascia.kit.host.Behaviour;
import io.fascia.kit.host.Departure;
import io.fascia.kit.host.HandOver;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.layers.TextRow;
import io.fascia.kit.settings.Durations;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The base of a component that shows signals on displays and lamps. A subclass says only what is to be seen now.
 *
 * <p>The base calls {@link #show} when the settings change, when a signal or a device that the last call used changes,
 * and often enough to keep the layers alive. Rows and lamps that a call leaves out are cleared. A device that is
 * missing, or on which the application is covered, is reported in the status.
 *
 * @param <S> its settings
 */
public abstract class Application<S> implements Behaviour<S> {
    /** Well within {@link Layer#FEW_SECONDS}. */
    private static final Duration RENEW_EVERY = Duration.ofSeconds(2);

    private static final String PREDECESSOR_NOTE = "application.ran";

    private final Surroundings surroundings;
    private final SignalFollower signals;
    private final Outputs outputs;
    private final Set<String> usedNames = new HashSet<>();
    private final long takeOverEnds;
    private Duration due = RENEW_EVERY;
    private boolean inputMissing;
    private @Nullable S shownWith;

    protected Application(Surroundings surroundings) {
        this.surroundings = surroundings;
        this.signals = new SignalFollower(surroundings);
        this.outputs = new Outputs(surroundings);
        boolean successor =
                new HandOver(surroundings, 1).put(PREDECESSOR_NOTE, "").isPresent();
        this.takeOverEnds = surroundings.time().nanos() + (successor ? SignalFollower.SWAP_PATIENCE.toNanos() : 0);
    }

    /** Asks for its signals, then draws. Must not block. The result is its status, unless a device has a problem. */
    protected abstract Outcome show(S settings);

    /** The place to leave {@linkplain HandOver notes} for a successor. */
    protected void stopping(Departure departure) {}

    protected final Surroundings surroundings() {
        return surroundings;
    }

    /** The signal of this name. It is followed until a call of {@link #show} does not ask for it. */
    protected final FollowedSignal signal(String name) {
        usedNames.add(name);
        return signals.follow(name);
    }

    /** Shows a text in one row; call it once for each row. The artist is called only if there is such a row. */
    protected final void draw(TextRow.Target target, Function<TextDisplay, Text> artist) {
        outputs.draw(target, artist, isWaitingToTakeOver());
    }

    /** Sets lamps of one bank; call it once for each bank. The artist is called only if there is such a bank. */
    protected final void light(String bank, Function<LampBank, Lamps> artist) {
        outputs.light(bank, artist, isWaitingToTakeOver());
    }

    /** Asks for the next call of {@link #show} within this time, for what changes by itself. */
    protected final void showAgainWithin(Duration delay) {
        due = Durations.shorter(due, delay);
    }

    /** Says, before drawing, that an input other than a signal is missing. A successor gives it a moment to return. */
    protected final void awaitInput() {
        inputMissing = true;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The host forgets its watches for new settings, even if they are equal.
    public final Outcome step(S settings) {
        signals.catchUp();
        usedNames.clear();
        inputMissing = false;
        due = RENEW_EVERY;
        outputs.begin();
        Outcome outcome = outputs.end(show(settings));
        if (settings != shownWith || usedNames.size() != signals.all().size()) {
            shownWith = settings;
            signals.followOnly(usedNames);
        }
        return outcome.againWithin(usedNames.isEmpty() ? due : Durations.shorter(due, signals.untilDue()));
    }

    @Override
    public final void stop(Departure departure) {
        signals.close();
        outputs.stop(departure);
        stopping(departure);
    }

    /** In an update of several bundles, a source may return after its readers. Meanwhile the old picture stays. */
    private boolean isWaitingToTakeOver() {
        long left = takeOverEnds - surroundings.time().nanos();
        if (left <= 0
                || (!inputMissing
                        && signals.all().stream()
                                .allMatch(signal -> signal.service().isPresent()))) {
            return false;
        }
        showAgainWithin(Duration.ofNanos(left));
        return true;
    }
}
