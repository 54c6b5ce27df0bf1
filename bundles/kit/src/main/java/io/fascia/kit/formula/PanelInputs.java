package io.fascia.kit.formula;

import io.fascia.api.signal.Observation;
import io.fascia.api.signal.SignalDescription;
import io.fascia.kit.app.FollowedSignal;
import io.fascia.kit.app.SignalFollower;
import io.fascia.kit.host.Surroundings;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.function.Function;

/** The running panel as the formulas of one component see it. For the component's own thread only. */
public final class PanelInputs implements FormulaInputs, AutoCloseable {
    private final Surroundings surroundings;
    private final Function<String, FollowedSignal> signals;
    private final AlarmCounter alarms;
    private ZoneId zone = ZoneId.systemDefault();

    /**
     * The component is woken when an alarm changes, once a formula has asked for one. It must also step about once a
     * second, since neither the time of day nor a monitor that hangs wakes it.
     *
     * @param signals such as {@link SignalFollower#follow}
     */
    public PanelInputs(Surroundings surroundings, Function<String, FollowedSignal> signals) {
        this.surroundings = surroundings;
        this.signals = signals;
        this.alarms = new AlarmCounter(surroundings);
    }

    /** Sets the zone of {@code DURING}. */
    public PanelInputs in(ZoneId timeZone) {
        zone = timeZone;
        return this;
    }

    /** Whether an alarm or a monitor has changed since alarms were last counted. */
    public boolean haveAlarmsChanged() {
        return alarms.hasChanged();
    }

    @Override
    public Observation observe(String name) {
        return signals.apply(name).observation();
    }

    @Override
    public Observation countAlarms(AlarmState state, Optional<String> alarm) {
        return Observation.of(alarms.count(state, alarm), SignalDescription.PLAIN);
    }

    @Override
    public ZonedDateTime now() {
        return surroundings.time().now().atZone(zone);
    }

    @Override
    public void close() {
        alarms.close();
    }
}
