package io.fascia.app.monitor.watch;

import io.fascia.api.alarm.Alarm;
import io.fascia.api.signal.Observation;
import io.fascia.api.signal.Reading;
import io.fascia.api.signal.SignalDescription;
import io.fascia.app.monitor.logic.Annunciator;
import io.fascia.kit.formula.FormulaInputs;
import io.fascia.kit.formula.PanelInputs;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.time.Time;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.function.Function;

/** The panel as {@code suppress} sees it. Signals and the monitor's own alarms are as they were at the change in hand. */
final class SuppressInputs implements FormulaInputs, AutoCloseable {
    private final Annunciator annunciator;
    private final Time time;
    private final Function<String, WatchedSignal> signals;
    private final PanelInputs allMonitors;
    private ZoneId zone = ZoneId.systemDefault();

    SuppressInputs(
            Surroundings surroundings, Annunciator annunciator, Time time, Function<String, WatchedSignal> signals) {
        this.annunciator = annunciator;
        this.time = time;
        this.signals = signals;
        this.allMonitors = new PanelInputs(surroundings, name -> {
            throw new IllegalStateException("it is asked only about alarms");
        });
    }

    void setZone(ZoneId next) {
        zone = next;
    }

    boolean haveAlarmsChanged() {
        return allMonitors.haveAlarmsChanged();
    }

    @Override
    public Observation observe(String signal) {
        return signals.apply(signal).observation;
    }

    @Override
    public Observation countAlarms(FormulaInputs.AlarmState state, Optional<String> alarm) {
        // Asking also subscribes to the monitors, so that a change of the alarm wakes this one.
        Observation announced = allMonitors.countAlarms(state, alarm);
        return alarm.flatMap(annunciator::find)
                .filter(Alarm::confirmed)
                .map(own ->
                        state == FormulaInputs.AlarmState.ACTIVE ? own.active() && !own.shelved() : !own.acknowledged())
                .map(holds -> Observation.of(Reading.of(holds ? 1 : 0, "", time.now()), SignalDescription.PLAIN))
                .orElse(announced);
    }

    @Override
    public ZonedDateTime now() {
        return time.now().atZone(zone);
    }

    @Override
    public void close() {
        allMonitors.close();
    }
}
