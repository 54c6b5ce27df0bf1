package io.fascia.kit.host;

import io.fascia.api.ComponentId;
import io.fascia.api.Subscription;
import io.fascia.api.status.State;
import io.fascia.api.status.Status;
import io.fascia.kit.bus.LendingBus;
import io.fascia.kit.host.ComponentHealth.Condition;
import io.fascia.kit.settings.ComponentProperties;
import io.fascia.kit.settings.DemoFiles;
import io.fascia.kit.settings.Draft;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Need;
import io.fascia.kit.settings.Offer;
import io.fascia.kit.settings.RejectedException;
import io.fascia.kit.time.Backoff;
import io.fascia.kit.time.Scheduler;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Steps one component: when its settings change, when it is woken, when it asks, and again after a failure. */
final class ComponentRunner<S> implements Running {
    private static final System.Logger LOG = System.getLogger("fascia");
    private static final Duration CALLERS_PATIENCE = Duration.ofSeconds(10);
    private static final Duration STOP_PATIENCE = Duration.ofSeconds(2);

    private final Supervisor supervisor;
    private final Kind<S> kind;
    private final HeldResources resources;
    private final Scheduler scheduler;
    private final StatusReporter reporter;
    private final ComponentDirectories directories;
    private final DefectLog defects;
    private final Backoff retries = new Backoff(Duration.ofMillis(50), Duration.ofSeconds(2));
    private final AtomicBoolean woken = new AtomicBoolean();
    private final ReentrantLock stepping = new ReentrantLock(true);
    private volatile @Nullable Behaviour<S> behaviour;
    private volatile @Nullable Checked<S> checked;
    private volatile boolean stopped;
    private boolean departed;
    private Subscription timer = () -> {};
    private @Nullable Checked<S> steppedWith;

    /** Settings, and the text that they were read from. */
    private record Checked<S>(S settings, Draft draft) {}

    ComponentRunner(Supervisor supervisor, Kind<S> kind, HeldResources resources, Scheduler scheduler) {
        this.supervisor = supervisor;
        this.kind = kind;
        this.resources = resources;
        this.scheduler = scheduler;
        this.directories = new ComponentDirectories(supervisor.services(), this::wake);
        this.defects = new DefectLog(supervisor.time());
        this.reporter = new StatusReporter(resources.id(), supervisor.time(), scheduler);
    }

    void begin(Function<Surroundings, Behaviour<S>> factory) {
        behaviour = factory.apply(new ComponentSurroundings(supervisor, this, resources, directories));
    }

    @Override
    public void configure(Map<String, ?> properties) {
        try {
            Draft draft =
                    new ComponentProperties(properties).draft(supervisor.home().config(), kind.keys());
            if (!supervisor.home().simulated()) {
                DemoFiles.refuse(draft);
            }
            checked = new Checked<>(kind.check(draft), draft);
            resources.retained().essential().set(offers().stream().anyMatch(Offer::isEssential));
            resources.setRemoved(false);
            reporter.accepted();
            wake();
        } catch (RejectedException wrong) {
            reporter.rejected(String.valueOf(wrong.getMessage()));
        }
    }

    /** Ends its steps, unless new settings come. Answers false if the component has already left. */
    synchronized boolean markRemoved() {
        resources.setRemoved(true);
        return !departed;
    }

    @Override
    public void stop() {
        if (!stopped && !resources.isRemoved()) {
            LastStep.offer(id(), Objects.requireNonNull(behaviour), this::turn);
        }
        stopped = true;
        supervisor.stopping(id());
        directories.close();
        resources.releaseAll();
        boolean idle = tryLock(STOP_PATIENCE);
        Departure reason = depart();
        try {
            if (idle) {
                timer.close();
                reporter.endWait();
                Objects.requireNonNull(behaviour).stop(reason);
            } else {
                LOG.log(Level.WARNING, id() + ": hangs, and is left behind");
            }
        } finally {
            if (idle) {
                stepping.unlock();
            }
            supervisor.stopped(id(), this, reason);
        }
    }

    List<Need> needs() {
        Checked<S> current = checked;
        return current == null ? List.of() : kind.needs(current.settings());
    }

    List<Offer> offers() {
        Checked<S> current = checked;
        return current == null ? List.of() : kind.offers(id(), current.settings());
    }

    ComponentHealth health() {
        return reporter.health(
                resources.holdsLines(), resources.retained().essential().get(), defects);
    }

    Status status() {
        return reporter.status();
    }

    boolean stallsOnLines(Duration span) {
        return reporter.hasSteppedFor(span) && resources.holdsLines();
    }

    void wake() {
        if (!stopped && woken.compareAndSet(false, true)) {
            scheduler.after(Duration.ZERO, () -> {
                woken.set(false);
                turn();
            });
        }
    }

    /** As {@link Surroundings#stepThen}. */
    <T> T stepThen(Surroundings.Task<T> task) throws IOException {
        if (!tryLock(CALLERS_PATIENCE)) {
            throw new IOException(id() + " hangs; restart or replace its bundle");
        }
        try {
            Optional<IOException> failure = step();
            if (failure.isPresent()) {
                throw failure.get();
            }
            reporter.stepBegins();
            return task.run();
        } finally {
            reporter.taskEnded();
            stepping.unlock();
        }
    }

    private synchronized Departure depart() {
        departed = true;
        return resources.isRemoved() ? Departure.REMOVED : Departure.AWAY;
    }

    private void turn() {
        stepping.lock();
        try {
            step();
        } finally {
            stepping.unlock();
        }
    }

    @SuppressWarnings("ReferenceEquality") // Comparing settings can take long: they may hold 10,000 rows.
    private Optional<IOException> step() {
        Checked<S> current = resources.isRemoved() ? null : checked;
        if (stopped || current == null) {
            return Optional.of(new WaitingException(id() + " is not running"));
        }
        if (current != steppedWith) {
            steppedWith = current;
            directories.forgetWatchedNames();
        }
        reporter.stepBegins();
        try {
            Outcome outcome = Objects.requireNonNull(behaviour).step(current.settings());
            finish(outcome, conditionOf(outcome.state()), null);

            retries.reset();
            return Optional.empty();
        } catch (IOException failure) {
            State state = failure instanceof WaitingException ? State.WAITING : State.FAULT;
            String reason = Objects.toString(failure.getMessage(), failure.toString());
            finish(
                    new Outcome(state, reason, retries.nextDelay()),
                    state == State.WAITING ? Condition.WAITING : Condition.FAILING,
                    null);
            return Optional.of(failure);
        } catch (RuntimeException | Error defect) {
            String reason = "its bundle has a defect (" + defect + "); the log has the details";
            finish(
                    blankIfLasting(new Outcome(State.FAULT, reason, retries.nextDelay()), defects.add(defect)),
                    Condition.DEFECT,
                    defect);
            return Optional.of(new IOException(reason, defect));
        }
    }

    private static Condition conditionOf(State state) {
        return switch (state) {
            case OK -> Condition.OK;
            case WAITING -> Condition.WAITING;
            case FAULT, REJECTED -> Condition.FAULT;
        };
    }

    /** A chip keeps its picture under a driver with a defect no longer than it would with no driver. */
    private Outcome blankIfLasting(Outcome outcome, Duration defectiveFor) {
        Duration left = LendingBus.GRACE.minus(defectiveFor);
        if (left.compareTo(Duration.ZERO) > 0) {
            return outcome.againWithin(left);
        }
        resources.blank();
        return outcome;
    }

    private void finish(Outcome outcome, Condition condition, @Nullable Throwable defect) {
        timer.close();
        if (defect == null) {
            defects.stepHadNone();
        }
        if (!stopped) {
            resources.retained().counters().stepEnded(outcome.state());
            reporter.stepEnded(outcome, condition, defect);
            timer = scheduler.after(outcome.next(), this::turn);
        }
    }

    private boolean tryLock(Duration patience) {
        try {
            return stepping.tryLock(patience.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return stepping.tryLock();
        }
    }

    ComponentId id() {
        return resources.id();
    }

    /** The text of the settings that the last step had. */
    Draft settingsText() {
        return Objects.requireNonNull(steppedWith).draft();
    }
}
