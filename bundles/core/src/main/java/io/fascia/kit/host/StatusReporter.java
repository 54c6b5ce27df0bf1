package io.fascia.kit.host;

import io.fascia.api.ComponentId;
import io.fascia.api.Subscription;
import io.fascia.api.status.State;
import io.fascia.api.status.Status;
import io.fascia.kit.host.ComponentHealth.Condition;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Wording;
import io.fascia.kit.time.Scheduler;
import io.fascia.kit.time.Time;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** One component's status: what its steps and its settings say, logged when it changes. */
final class StatusReporter {
    private static final System.Logger LOG = System.getLogger("fascia");
    static final Duration HUNG_AFTER = Duration.ofSeconds(10);

    /** Components wait for each other at every start and update; a remedy logged then would send the user astray. */
    static final Duration BRIEF_WAIT = Duration.ofSeconds(3);

    private static final String HUNG =
            "has hung for more than " + Durations.format(HUNG_AFTER) + "; restart or replace its bundle";

    private final ComponentId id;
    private final Time time;
    private final Scheduler scheduler;
    private Outcome outcome = Outcome.waiting("starting");
    private Outcome logged = outcome;
    private Condition condition = Condition.STARTING;
    private boolean waitHasLasted;
    private @Nullable Subscription waitTimer;
    private Optional<String> rejection = Optional.empty();
    private OptionalLong stepBegan = OptionalLong.empty();

    StatusReporter(ComponentId id, Time time, Scheduler scheduler) {
        this.id = id;
        this.time = time;
        this.scheduler = scheduler;
    }

    synchronized Status status() {
        if (rejection.isPresent()) {
            return new Status(id, State.REJECTED, rejection.get());
        }
        if (hasSteppedFor(HUNG_AFTER)) {
            return new Status(id, State.FAULT, HUNG);
        }
        return new Status(id, outcome.state(), outcome.reason());
    }

    synchronized ComponentHealth health(boolean holdsLines, boolean essential, DefectLog defects) {
        Condition now = condition;
        String reason = Types.label(outcome.state()) + ": " + outcome.reason();
        if (hasSteppedFor(HUNG_AFTER)) {
            now = Condition.HUNG;
            reason = HUNG;
        } else if (condition == Condition.STARTING && rejection.isPresent()) {
            now = Condition.STOPPED;
            reason = "rejected: " + rejection.get();
        }
        return new ComponentHealth(id, now, reason, inStep(), holdsLines, essential, defects.count(), defects.last());
    }

    synchronized boolean hasSteppedFor(Duration span) {
        return inStep().compareTo(span) > 0;
    }

    private Duration inStep() {
        return stepBegan.isPresent() ? Duration.ofNanos(time.nanos() - stepBegan.getAsLong()) : Duration.ZERO;
    }

    synchronized void accepted() {
        rejection = Optional.empty();
    }

    void rejected(String reason) {
        synchronized (this) {
            rejection = Optional.of(reason);
        }
        LOG.log(Level.WARNING, id + ": rejected: " + reason);
    }

    synchronized void stepBegins() {
        stepBegan = OptionalLong.of(time.nanos());
    }

    /** For work that follows a step, and leaves its outcome as it is. */
    synchronized void taskEnded() {
        stepBegan = OptionalLong.empty();
    }

    /** The defect, if the step ended in one, is logged with its stack once, not at every retry. */
    void stepEnded(Outcome next, Condition reached, @Nullable Throwable defect) {
        synchronized (this) {
            outcome = next;
            condition = reached;
            stepBegan = OptionalLong.empty();
            if (next.state() != State.WAITING) {
                endWait();
            } else if (waitTimer == null) {
                waitTimer = scheduler.after(BRIEF_WAIT, this::waitLasts);
            }
        }
        logNews(defect);
    }

    /** A component that has stopped waits for nothing. */
    synchronized void endWait() {
        if (waitTimer != null) {
            waitTimer.close();
        }
        waitTimer = null;
        waitHasLasted = false;
    }

    private void waitLasts() {
        synchronized (this) {
            waitHasLasted = waitTimer != null;
        }
        logNews(null);
    }

    private void logNews(@Nullable Throwable defect) {
        takeNews().ifPresent(news -> {
            String reason = news.reason().isEmpty() ? "" : ": " + Wording.printable(news.reason());
            Level level = news.state() == State.FAULT ? Level.WARNING : Level.INFO;
            LOG.log(level, id + ": " + Types.label(news.state()) + reason, defect);
        });
    }

    private synchronized Optional<Outcome> takeNews() {
        boolean known = outcome.state() == logged.state()
                && (outcome.state() == State.OK || outcome.reason().equals(logged.reason()));
        if (known || (outcome.state() == State.WAITING && !waitHasLasted)) {
            return Optional.empty();
        }
        logged = outcome;
        return Optional.of(outcome);
    }
}
