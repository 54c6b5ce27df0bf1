package io.fascia.app.monitor.watch;

import io.fascia.api.ComponentId;
import io.fascia.api.alarm.Alarm;
import io.fascia.api.alarm.Priority;
import io.fascia.api.status.State;
import io.fascia.api.status.Status;
import io.fascia.api.status.StatusBoard;
import io.fascia.app.monitor.list.AlarmList;
import io.fascia.app.monitor.logic.AlarmDefinition;
import io.fascia.app.monitor.logic.Annunciator;
import io.fascia.app.monitor.logic.ConditionResult;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.settings.Types;
import io.fascia.kit.signal.DeadInput;
import io.fascia.kit.store.DiskTrouble;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Makes an alarm of each component that is not ok: an open LED, a silent chip, a rejected file, a missing driver. */
public final class PanelWatch {
    private static final String CONDITION = "not ok";
    private static final Duration TOGETHER_WITHIN = Duration.ofSeconds(10);

    private final StatusBoard board;
    private final Annunciator annunciator;
    private final ComponentId self;
    private final Time time;
    private final Function<String, Optional<ComponentId>> sources;
    private final long startedAt;
    private final Map<ComponentId, Long> notOkSince = new HashMap<>();
    private final Set<String> watched = new HashSet<>();
    private boolean watchesComponents;
    private Duration grace = Duration.ZERO;
    private OptionalInt lamp = OptionalInt.empty();

    public PanelWatch(StatusBoard board, Annunciator annunciator, Surroundings surroundings) {
        this.board = board;
        this.annunciator = annunciator;
        this.self = surroundings.id();
        this.time = surroundings.time();
        this.sources = surroundings.signalBacklog()::lastSourceOf;
        this.startedAt = time.nanos();
    }

    public static boolean owns(String alarm) {
        return alarm.startsWith(AlarmDefinition.PANEL_PREFIX);
    }

    /**
     * Takes settings, and also the alarms that the annunciator has from before a restart or a swap.
     *
     * @param components false to raise alarms only for the sources of the list's signals
     * @param waitGrace how long a component may wait, as it does at the start and while a bundle is replaced
     */
    public void configure(boolean components, Duration waitGrace, OptionalInt builtInLamp) {
        watchesComponents = components;
        grace = waitGrace;
        lamp = builtInLamp;
        for (AlarmDefinition known : annunciator.definitions()) {
            if (owns(known.name())) {
                define(known.name(), known.text(), known.priority());
            }
        }
    }

    /** Looks at every component, but tells nothing that the alarms about signals tell. */
    public void scan(SignalTrouble signals) {
        Set<ComponentId> lostSources = signals.lostSources();
        List<Status> statuses = board.components();
        Set<ComponentId> notOk = statuses.stream()
                .filter(status -> status.state() != State.OK)
                .map(Status::component)
                .collect(Collectors.toSet());
        notOkSince.keySet().retainAll(notOk);
        notOk.forEach(component -> notOkSince.putIfAbsent(component, time.nanos()));
        Set<String> gone = new HashSet<>(watched);
        lostSources.forEach(source -> gone.remove(nameOf(source)));
        for (Status status : statuses) {
            String name = nameOf(status.component());
            gone.remove(name);
            if (lostSources.contains(status.component())) {
                continue;
            }
            boolean isEffect = waitsForDeadInput(status, signals)
                    || (!annunciator.isActive(name)
                            && (failedWithItsSignal(status, signals)
                                    || ComponentCauses.of(status, statuses).anyMatch(this::isTrouble)));
            if (isTrouble(status) && !isEffect) {
                // An alarm that waits to be acknowledged keeps the priority with which it rose.
                Priority priority = annunciator
                        .find(name)
                        .filter(alarm -> !alarm.acknowledged())
                        .map(Alarm::priority)
                        .orElse(Priority.LOW);
                define(name, status.component() + " " + Types.label(status.state()), priority);
                // The disk is looked at only now and then, so its own alarm needs time to come first.
                boolean getsGrace = status.state() == State.WAITING || DiskTrouble.isFailedWrite(status.reason());
                Duration delay = getsGrace ? grace : AlarmList.BUILT_IN_DELAY;
                annunciator.observe(name, ConditionResult.abnormal(delay, status::reason));
            } else if (watched.contains(name)) {
                clear(
                        name,
                        status.state() == State.OK ? "ok" : isEffect ? "only waits for a signal" : "no longer watched");
            }
        }
        // Just after a start, the board may not list every component yet.
        if (time.nanos() - startedAt >= grace.toNanos()) {
            gone.forEach(name -> clear(name, "ok, or no longer configured"));
        }
    }

    /** Why a component is not ok; empty if it is. */
    Optional<String> problemOf(ComponentId component) {
        return board.components().stream()
                .filter(status -> status.component().equals(component))
                .findFirst()
                .map(status -> Optional.of(status.reason()).filter(reason -> status.state() != State.OK))
                .orElse(Optional.of(component + " is not running"));
    }

    /**
     * Raises a component's alarm at once, for signals that have failed with it.
     *
     * @param isNews whether it must sound again if it is active already
     */
    void lost(ComponentId source, Priority priority, String detail, boolean isNews) {
        String name = nameOf(source);
        boolean wasActive = annunciator.isActive(name);
        define(name, source + " lost", priority);
        annunciator.observe(name, ConditionResult.abnormal(Duration.ZERO, () -> detail));
        if (wasActive && isNews) {
            annunciator.raiseAgain(name);
        }
    }

    /** What a monitor waits for is a signal or a device, and those have alarms of their own. */
    private boolean isTrouble(Status status) {
        return watchesComponents
                && status.state() != State.OK
                && !(status.state() == State.WAITING
                        && status.component().kind().equals(self.kind()));
    }

    /** A name that nobody provides and no alarm accounts for is probably mistyped, and that is trouble of its own. */
    private boolean waitsForDeadInput(Status status, SignalTrouble signals) {
        return status.state() == State.WAITING
                && (DeadInput.causeIn(status.reason()).isPresent()
                        || DeadInput.missingIn(status.reason())
                                .filter(name -> signals.causes().contains(name)
                                        || sources.apply(name)
                                                .filter(notOkSince::containsKey)
                                                .isPresent())
                                .isPresent());
    }

    /** A fault that comes long after the signal's is another fault, and must not hide behind an old alarm. */
    private boolean failedWithItsSignal(Status status, SignalTrouble signals) {
        Long signalFailed = signals.failedAt().get(status.component());
        Long componentFailed = notOkSince.get(status.component());
        return status.state() != State.REJECTED
                && signalFailed != null
                && componentFailed != null
                && componentFailed - Math.max(signalFailed, startedAt) <= TOGETHER_WITHIN.toNanos();
    }

    private void clear(String name, String detail) {
        annunciator.observe(name, ConditionResult.normal(Duration.ZERO, () -> detail));
        if (annunciator.isForgettable(name)) {
            annunciator.remove(name);
            watched.remove(name);
        }
    }

    private void define(String name, String text, Priority priority) {
        watched.add(name);
        annunciator.define(new AlarmDefinition(name, CONDITION, text, priority, Optional.empty(), lamp));
    }

    /** As its file is named, so that it can be typed without quotes. */
    private static String nameOf(ComponentId component) {
        return AlarmDefinition.PANEL_PREFIX + component.toString().replaceFirst(" ", "-");
    }
}
