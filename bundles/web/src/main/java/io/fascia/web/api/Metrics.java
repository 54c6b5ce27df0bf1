package io.fascia.web.api;

import io.fascia.api.ComponentId;
import io.fascia.api.alarm.Alarm;
import io.fascia.api.signal.Signal;
import io.fascia.api.status.State;
import io.fascia.api.update.Change;
import io.fascia.api.update.Updates;
import io.fascia.kit.alarm.Monitors;
import io.fascia.kit.host.Account;
import io.fascia.kit.panel.Report;
import io.fascia.kit.settings.Types;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/** What {@code /metrics} tells. It is gathered when asked for, and costs nothing in between. */
final class Metrics {
    private final ApiServices services;
    private final IntSupplier viewers;
    private final Time time;

    Metrics(ApiServices services, IntSupplier viewers, Time time) {
        this.services = services;
        this.viewers = viewers;
        this.time = time;
    }

    String text() {
        var out = new PrometheusText();
        Report report = services.panel().report();
        components(out, report.components());
        accounts(out, services.ledger().accounts());
        signals(out, report.signals());
        alarms(out, new Monitors(services.monitors().get()).alarms());
        updates(out, services.updates().get().map(Updates::history).orElse(List.of()));
        out.gauge("fascia_bundle_info", "An installed bundle.");
        report.bundles().forEach(bundle -> out.sample(1, "name", bundle.name(), "version", bundle.version()));
        out.gauge("fascia_web_viewers", "Open event streams.");
        out.sample(viewers.getAsInt());
        return out.toString();
    }

    private static void components(PrometheusText out, List<Report.ComponentRow> components) {
        out.gauge("fascia_component_state", "1 for the state that the component is in.");
        for (Report.ComponentRow row : components) {
            for (State state : State.values()) {
                String label = Types.label(state);
                out.sample(row.state().equals(label), "kind", row.kind(), "name", row.name(), "state", label);
            }
        }
    }

    private static void accounts(PrometheusText out, List<Account> accounts) {
        out.counter("fascia_frames_total", "Frames and I2C transactions that went out whole.");
        each(out, accounts, Account::frames);
        out.counter("fascia_bus_errors_total", "Transfers that failed or were not acknowledged.");
        each(out, accounts, Account::busErrors);
        out.counter("fascia_faults_total", "How often the component became faulty.");
        each(out, accounts, Account::faults);
        out.counter("fascia_recoveries_total", "How often the component was ok again after a fault.");
        each(out, accounts, Account::recoveries);
    }

    private static void each(PrometheusText out, List<Account> accounts, ToLongFunction<Account> count) {
        for (Account account : accounts) {
            ComponentId id = account.component();
            out.sample(count.applyAsLong(account), "kind", id.kind(), "name", id.name());
        }
    }

    private void signals(PrometheusText out, List<Report.SignalRow> rows) {
        out.gauge("fascia_signal_good", "1 while the signal's quality is good.");
        rows.forEach(row -> out.sample(row.isGood(), "name", row.name()));
        out.gauge("fascia_signal_value", "The signal's value; absent while it is not good.");
        for (Report.SignalRow row : rows) {
            Optional.ofNullable(row.value())
                    .ifPresent(value -> out.sample(value, "name", row.name(), "unit", row.unit()));
        }
        out.gauge("fascia_signal_age_seconds", "Time since the signal's last value was taken, or it was found bad.");
        for (Signal signal : services.panel().signals()) {
            age(signal).ifPresent(age -> out.sample(Math.max(0, age.toMillis()) / 1000.0, "name", signal.name()));
        }
    }

    private Optional<Duration> age(Signal signal) {
        try {
            return Optional.of(Duration.between(signal.read().time(), time.now()));
        } catch (RuntimeException reportedAsBad) {
            return Optional.empty();
        }
    }

    private static void alarms(PrometheusText out, List<Monitors.Of<Alarm>> alarms) {
        out.gauge("fascia_alarm_active", "1 while the alarm's condition stands.");
        eachAlarm(out, alarms, Alarm::active);
        out.gauge("fascia_alarm_unacknowledged", "1 while the alarm waits for an operator.");
        eachAlarm(out, alarms, alarm -> !alarm.acknowledged());
        out.gauge("fascia_alarm_shelved", "1 while the alarm is shelved.");
        eachAlarm(out, alarms, Alarm::shelved);
    }

    private static void eachAlarm(PrometheusText out, List<Monitors.Of<Alarm>> alarms, Predicate<Alarm> holds) {
        for (Monitors.Of<Alarm> owned : alarms) {
            Alarm alarm = owned.item();
            String priority = Types.label(alarm.priority());
            out.sample(holds.test(alarm), "monitor", owned.monitor(), "name", alarm.name(), "priority", priority);
        }
    }

    /** The history forgets its oldest entries, so these are no counters. */
    private static void updates(PrometheusText out, List<Change> history) {
        out.gauge("fascia_updates", "Updates and rollbacks in the history, which holds the last 100.");
        for (Change.Result result : Change.Result.values()) {
            out.sample(
                    history.stream().filter(change -> change.result() == result).count(),
                    "result",
                    Types.label(result));
        }
        out.gauge("fascia_last_update_timestamp_seconds", "When an update or rollback last ended so.");
        Map<Change.Result, Instant> last = new EnumMap<>(Change.Result.class);
        history.forEach(change -> last.put(change.result(), change.time()));
        last.forEach((result, when) -> out.sample(when.getEpochSecond(), "result", Types.label(result)));
    }
}
