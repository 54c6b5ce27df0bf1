package io.fascia.input.actions;

import io.fascia.kit.app.SignalFollower;
import io.fascia.kit.formula.PanelInputs;
import io.fascia.kit.host.Behaviour;
import io.fascia.kit.host.Departure;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Watches the conditions of one list. Changes from while it was away are not kept, so nothing is done late. */
final class ActionList implements Behaviour<ActionsKind.Settings> {
    /** It steps each second. After a longer stall, an action would come when nobody expects it any more. */
    private static final Duration STALL = Duration.ofSeconds(3);

    private final Time time;
    private final SignalFollower follower;
    private final PanelInputs inputs;
    private final TaskRunner tasks;
    private final Map<String, List<Trigger>> bySignal = new HashMap<>();
    private List<Trigger> triggers = List.of();
    private List<Trigger> onTimeOrAlarms = List.of();
    private ActionsKind.@Nullable Settings current;
    private long lastStep;

    ActionList(Surroundings surroundings) {
        this.time = surroundings.time();
        this.follower = new SignalFollower(surroundings);
        this.inputs = new PanelInputs(surroundings, follower::follow);
        this.tasks = new TaskRunner(surroundings);
        this.lastStep = time.nanos();
    }

    @Override
    public Outcome step(ActionsKind.Settings settings) {
        long began = time.nanos();
        follower.catchUp(
                changed -> bySignal.getOrDefault(changed.name(), List.of()).forEach(this::look));
        onTimeOrAlarms.forEach(this::look);
        lastStep = began;
        if (!settings.equals(current)) {
            configure(settings);
        }
        return outcome().againWithin(follower.untilDue());
    }

    @Override
    public void stop(Departure departure) {
        follower.close();
        inputs.close();
    }

    private void look(Trigger trigger) {
        long now = time.nanos();
        if (trigger.fires(inputs, now) && now - lastStep < STALL.toNanos()) {
            tasks.run(trigger.row(), inputs);
        }
    }

    private void configure(ActionsKind.Settings settings) {
        current = settings;
        inputs.in(settings.zone());
        follower.followOnly(settings.rows().stream()
                .flatMap(row -> row.signalsRead().stream())
                .toList());
        triggers = settings.rows().stream().map(Trigger::new).toList();
        onTimeOrAlarms = triggers.stream()
                .filter(trigger -> trigger.row().when().usesTimeOfDay()
                        || trigger.row().when().usesAlarms())
                .toList();
        bySignal.clear();
        for (Trigger trigger : triggers) {
            trigger.row()
                    .when()
                    .signals()
                    .forEach(signal -> bySignal.computeIfAbsent(signal, unused -> new ArrayList<>())
                            .add(trigger));
            // A new trigger has seen no false yet, so this only notes where it starts.
            look(trigger);
        }
    }

    private Outcome outcome() {
        long now = time.nanos();
        return triggers.stream()
                .filter(trigger -> trigger.isResting(now))
                .findFirst()
                .map(trigger -> Outcome.fault(trigger.row().label()
                        + " acted too often, and is stopped until its condition has not turned true for "
                        + Durations.format(Trigger.REST)
                        + "; look for actions that set each other off, or a loose contact"))
                .or(() -> follower.describeFirstMissing().map(Outcome::waiting))
                .orElseGet(() -> Outcome.ok(tasks.lastFailure()
                        .orElse("watches " + triggers.size() + (triggers.size() == 1 ? " condition" : " conditions"))));
    }
}
