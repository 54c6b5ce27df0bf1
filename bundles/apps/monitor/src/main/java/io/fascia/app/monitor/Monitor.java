package io.fascia.app.monitor;

import io.fascia.api.alarm.Alarm;
import io.fascia.api.alarm.AlarmEvent;
import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.api.signal.Signal;
import io.fascia.api.status.StatusBoard;
import io.fascia.app.monitor.history.AlarmJournal;
import io.fascia.app.monitor.history.AlarmStore;
import io.fascia.app.monitor.list.AlarmRule;
import io.fascia.app.monitor.logic.AlarmDefinition;
import io.fascia.app.monitor.logic.Annunciator;
import io.fascia.app.monitor.panel.AlarmDevices;
import io.fascia.app.monitor.panel.AlarmLayers;
import io.fascia.app.monitor.panel.Button;
import io.fascia.app.monitor.panel.ButtonsAndHorn;
import io.fascia.app.monitor.panel.Indication;
import io.fascia.app.monitor.panel.StatusReasons;
import io.fascia.app.monitor.watch.PanelWatch;
import io.fascia.app.monitor.watch.SignalWatch;
import io.fascia.kit.host.Behaviour;
import io.fascia.kit.host.Departure;
import io.fascia.kit.host.Directory;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The panel monitor. A step judges what has changed, shows the result, and only then thinks of the disk. Once a second
 * it also scans everything, for what changes without a call.
 */
final class Monitor implements Behaviour<MonitorSettings>, Annunciator.Listener {
    private static final Duration SCAN_INTERVAL = Duration.ofSeconds(1);

    /** A thousand signals that arrive one by one each ask for a scan. This holds scanning to a tenth of the time. */
    private static final int REST_PER_SCAN = 9;

    private static final String BY_BUTTON = "button";

    private final Surroundings surroundings;
    private final AlarmDevices devices;
    private final AlarmJournal journal = new AlarmJournal();
    private final Annunciator annunciator;
    private final AlarmStore recorder;
    private final SignalWatch signalWatch;
    private final PanelWatch panelWatch;
    private final ButtonsAndHorn pins;
    private final AlarmLayers layers;
    private final MonitorService service;
    private final AtomicBoolean scanWanted = new AtomicBoolean();
    private @Nullable MonitorSettings applied;
    private @Nullable View view;
    private long scanDue;
    private long rested;
    private StatusReasons troubles = new StatusReasons();

    /** The alarms as they were last worked out; dropped when one changes. */
    private record View(List<Alarm> alarms, Indication indication, String summary) {}

    /** The executor does the writing to the disk, one task at a time. */
    Monitor(Surroundings surroundings, StatusBoard board, Executor disk) {
        this.surroundings = surroundings;
        devices = AlarmDevices.in(surroundings);
        Directory<Signal> signals = surroundings.directory(Signal.class, "signal");
        Time time = surroundings.time();
        annunciator = new Annunciator(time, this);
        recorder = new AlarmStore(surroundings, journal, annunciator, disk);
        signalWatch = new SignalWatch(signals, annunciator, time, surroundings::wake);
        panelWatch = new PanelWatch(board, annunciator, surroundings.id(), time);
        pins = new ButtonsAndHorn(surroundings);
        layers = new AlarmLayers(surroundings.id(), devices);
        service = new MonitorService(surroundings, annunciator, journal, recorder, this::scanSoon);
        signals.onChange(this::scanSoon);
        devices.onChange(this::scanSoon);
    }

    @Override
    public Outcome step(MonitorSettings settings) {
        boolean first = applied == null;
        if (!settings.equals(applied)) {
            apply(settings);
        }
        // Before the signals: a press was meant for the alarms that the operator could see.
        pins.takePresses().forEach(this::press);
        signalWatch.catchUp();
        if (scanWanted.getAndSet(false) && rested - scanDue < 0) {
            scanDue = rested;
        }
        if (nanos() - scanDue >= 0) {
            scan(settings);
        }

        boolean changed = view == null;
        View shown = view == null ? look(settings) : view;
        view = shown;
        Indication indication = pins.isTesting() ? shown.indication.underTest() : shown.indication;
        layers.show(indication, settings.devices());
        Optional<Duration> nextBeep = pins.sound(indication.sound());

        Optional<Duration> nextWrite = recorder.writeIfDue();
        service.stillAlive();
        if (changed) {
            service.announce(shown.alarms, settings.longestShelf(), () -> devices.named(settings.devices()));
        }
        if (first) {
            surroundings.publish(service, List.of(AlarmMonitor.class));
        }
        return troubles.outcome(shown.summary)
                .againWithin(Stream.of(nextBeep, nextWrite, pins.untilSettled(), signalWatch.untilDue())
                        .flatMap(Optional::stream)
                        .reduce(Duration.ofNanos(scanDue - nanos()), Durations::shorter));
    }

    @Override
    public void stop(Departure departure) {
        signalWatch.close();
        layers.stop(departure);
        if (applied != null) {
            recorder.handOver();
        }
    }

    @Override
    public void happened(AlarmDefinition alarm, AlarmEvent.Type type, String detail, String by, boolean chattering) {
        journal.add(surroundings.time().now(), alarm, type, detail, by);
        recorder.changed(chattering && (type == AlarmEvent.Type.RAISED || type == AlarmEvent.Type.CLEARED));
        changed();
    }

    @Override
    public void changed() {
        view = null;
    }

    @Override
    public void changedOnShelf() {
        recorder.changed(true);
        changed();
    }

    private void apply(MonitorSettings settings) {
        journal.resize(settings.journalSize());
        if (applied == null) {
            recorder.recall();
        }
        applied = settings;
        Set<String> listed = settings.rules().stream().map(AlarmRule::name).collect(Collectors.toSet());
        annunciator.definitions().stream()
                .map(AlarmDefinition::name)
                .filter(name -> PanelWatch.owns(name) ? !settings.watchesPanel() : !listed.contains(name))
                .forEach(annunciator::remove);
        settings.rules().forEach(rule -> annunciator.define(rule.definition()));
        annunciator.use(settings.sequence());
        signalWatch.configure(settings.rules(), settings.grace());
        panelWatch.adopt(settings.builtInLamp());
        if (settings.pins().wiring(surroundings.id()).isEmpty()) {
            surroundings.releaseLines();
        }
        scanDue = nanos();
        rested = scanDue;
    }

    private void scan(MonitorSettings settings) {
        long began = nanos();
        signalWatch.scan();
        if (settings.watchesPanel()) {
            panelWatch.scan(settings.grace(), settings.builtInLamp());
        }
        Duration untilNext =
                Durations.shorter(SCAN_INTERVAL, annunciator.expire().orElse(SCAN_INTERVAL));
        long ended = nanos();
        scanDue = ended + untilNext.toNanos();
        rested = ended + REST_PER_SCAN * (ended - began);
        if (recorder.noticeTimeStep()) {
            changed();
        }
        pins.connect(settings.pins());

        troubles = new StatusReasons();
        recorder.trouble().ifPresent(troubles::fault);
        pins.report(troubles);
        devices.report(settings.devices(), troubles);
        signalWatch.missing().ifPresent(troubles::waiting);
    }

    private View look(MonitorSettings settings) {
        List<Alarm> alarms = annunciator.alarms();
        String summary = alarms.stream().filter(Alarm::active).count() + " active, "
                + alarms.stream().filter(alarm -> !alarm.acknowledged()).count() + " unacknowledged, "
                + alarms.stream().filter(Alarm::shelved).count() + " shelved";
        return new View(alarms, Indication.of(alarms, settings.devices(), settings.builtInLamp()), summary);
    }

    private void press(Button button) {
        switch (button) {
            case ACK -> annunciator.acknowledgeAll(BY_BUTTON);
            case SILENCE -> annunciator.silence(BY_BUTTON);
            case RESET -> annunciator.reset(BY_BUTTON);
            case TEST -> {
                // It acts for as long as it is held.
            }
        }
    }

    private void scanSoon() {
        scanWanted.set(true);
        surroundings.wake();
    }

    private long nanos() {
        return surroundings.time().nanos();
    }
}
