package io.fascia.app.monitor.watch;

import io.fascia.api.ComponentId;
import io.fascia.api.alarm.Priority;
import io.fascia.api.status.State;
import io.fascia.api.status.Status;
import io.fascia.api.status.StatusBoard;
import io.fascia.app.monitor.list.AlarmList;
import io.fascia.app.monitor.logic.AlarmDefinition;
import io.fascia.app.monitor.logic.Annunciator;
import io.fascia.app.monitor.logic.ConditionResult;
import io.fascia.kit.settings.Types;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Makes an alarm of each component that is not ok: an open LED, a silent chip, a rejected file, a missing driver. */
public final class PanelWatch {
    private static final String CONDITION = "not ok";

    private final StatusBoard board;
    private final Annunciator annunciator;
    private final ComponentId self;
    private final Time time;
    private final long startedAt;
    private final Set<String> watched = new HashSet<>();

    public PanelWatch(StatusBoard board, Annunciator annunciator, ComponentId self, Time time) {
        this.board = board;
        this.annunciator = annunciator;
        this.self = self;
        this.time = time;
        this.startedAt = time.nanos();
    }

    public static boolean owns(String alarm) {
        return alarm.startsWith(AlarmDefinition.PANEL_PREFIX);
    }

    /** Takes on the alarms that the annunciator has from before a restart or a swap. */
    public void adopt(OptionalInt lamp) {
        watched.clear();
        for (AlarmDefinition known : annunciator.definitions()) {
            if (owns(known.name())) {
                watched.add(known.name());
                annunciator.define(definition(known.name(), known.text(), lamp));
            }
        }
    }

    /**
     * Looks at every component.
     *
     * @param grace how long one may wait, as it does at the start and while a bundle is replaced
     */
    public void scan(Duration grace, OptionalInt lamp) {
        Set<String> gone = new HashSet<>(watched);
        for (Status status : board.components()) {
            String name = nameOf(status.component());
            gone.remove(name);
            if (isTrouble(status)) {
                watched.add(name);
                annunciator.define(definition(name, status.component() + " " + Types.label(status.state()), lamp));
                Duration delay = status.state() == State.WAITING ? grace : AlarmList.BUILT_IN_DELAY;
                annunciator.observe(name, ConditionResult.abnormal(delay, status::reason));
            } else if (watched.contains(name)) {
                clear(name, "ok");
            }
        }
        // Just after a start, the board may not list every component yet.
        if (time.nanos() - startedAt >= grace.toNanos()) {
            gone.forEach(name -> clear(name, "no longer configured"));
        }
    }

    /** What a monitor waits for is a signal or a device, and those have alarms of their own. */
    private boolean isTrouble(Status status) {
        return status.state() != State.OK
                && !(status.state() == State.WAITING
                        && status.component().kind().equals(self.kind()));
    }

    private void clear(String name, String detail) {
        annunciator.observe(name, ConditionResult.normal(() -> detail));
        if (annunciator.isForgettable(name)) {
            annunciator.remove(name);
            watched.remove(name);
        }
    }

    /** As its file is named, so that it can be typed without quotes. */
    private static String nameOf(ComponentId component) {
        return AlarmDefinition.PANEL_PREFIX + component.toString().replaceFirst(" ", "-");
    }

    private static AlarmDefinition definition(String name, String text, OptionalInt lamp) {
        return new AlarmDefinition(name, CONDITION, text, Priority.LOW, Optional.empty(), lamp);
    }
}
