package io.fascia.app.monitor;

import io.fascia.api.alarm.Alarm;
import io.fascia.api.alarm.AlarmEvent;
import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.api.journal.JournalEntry;
import io.fascia.api.status.StatusBoard;
import io.fascia.app.monitor.history.AlarmStore;
import io.fascia.app.monitor.list.ListChanges;
import io.fascia.app.monitor.logic.AlarmDefinition;
import io.fascia.app.monitor.logic.AlarmListener;
import io.fascia.app.monitor.logic.Annunciator;
import io.fascia.app.monitor.logic.ReplayTime;
import io.fascia.app.monitor.panel.AlarmDevices;
import io.fascia.app.monitor.panel.AlarmLayers;
import io.fascia.app.monitor.panel.Button;
import io.fascia.app.monitor.panel.ButtonsAndHorn;
import io.fascia.app.monitor.panel.HornSound;
import io.fascia.app.monitor.panel.Indication;
import io.fascia.app.monitor.panel.StatusReasons;
import io.fascia.app.monitor.watch.PanelWatch;
import io.fascia.app.monitor.watch.SignalWatch;
import io.fascia.kit.alarm.AlarmFields;
import io.fascia.kit.host.Behaviour;
import io.fascia.kit.host.Departure;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.input.WriteTarget;
import io.fascia.kit.settings.Durations;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The panel monitor. A step judges what has changed, shows the result, and only then thinks of the disk. Once a second
 * it also scans everything, for what changes without a call.
 */
final class Monitor implements Behaviour<MonitorSettings> {
    private static final Duration SCAN_INTERVAL = Duration.ofSeconds(1);

    /** After a step has failed, its states may lack a trip. For this long, a successor goes on from before that step. */
    private static final Duration DISTRUSTED_FOR = Duration.ofMinutes(1);

    private static final String BY_BUTTON = "button";

    private final Surroundings surroundings;
    private final AlarmDevices devices;
    private final ReplayTime alarmTime;
    private final Annunciator annunciator;
    private final AlarmStore store;
    private final SignalWatch signalWatch;
    private final PanelWatch panelWatch;
    private final ButtonsAndHorn pins;
    private final AlarmLayers layers;
    private final AckPulse ackPulse;
    private final MonitorService service;
    private final AtomicBoolean scanWanted = new AtomicBoolean();
    private @Nullable MonitorSettings applied;
    private @Nullable Shown shown;
    private StatusReasons reasons = new StatusReasons();
    private boolean published;
    private long scanDue;
    private long trustedFrom;

    /** The alarms as they were last worked out; dropped when one changes. */
    private record Shown(List<Alarm> alarms, Indication indication, String summary) {}

    /** The executor does the writing to the disk, one task at a time. */
    Monitor(Surroundings surroundings, StatusBoard board, Executor disk) {
        this.surroundings = surroundings;
        devices = AlarmDevices.in(surroundings);
        alarmTime = new ReplayTime(surroundings.time());
        annunciator = new Annunciator(alarmTime, new Consequences());
        store = new AlarmStore(surroundings, annunciator, disk);
        panelWatch = new PanelWatch(board, annunciator, surroundings);
        signalWatch = new SignalWatch(surroundings, annunciator, panelWatch, alarmTime);
        pins = new ButtonsAndHorn(surroundings);
        layers = new AlarmLayers(surroundings.id(), devices);
        ackPulse = new AckPulse(surroundings);
        service = new MonitorService(surroundings, annunciator, store, ackPulse, this::scanSoon);
        trustedFrom = nanos();
        devices.onChange(this::scanSoon);
    }

    @Override
    public Outcome step(MonitorSettings settings) {
        long trustedBefore = trustedFrom;
        trustedFrom = nanos() + DISTRUSTED_FOR.toNanos();
        boolean scanned = judge(settings);
        Outcome outcome = show(settings);
        trustedFrom = trustedBefore;
        if (scanned && isTrusted()) {
            store.checkpoint();
            signalWatch.markSaved();
        }
        return outcome;
    }

    @Override
    public void stop(Departure departure) {
        if (applied != null && isTrusted()) {
            store.handOver();
            signalWatch.markSaved();
        }
        signalWatch.close();
        layers.stop(departure);
        if (applied != null) {
            store.close();
            record(JournalEntry.STOPPED, departure == Departure.REMOVED ? "its file was removed" : "");
        }
    }

    /** Answers whether it has scanned. */
    private boolean judge(MonitorSettings settings) {
        if (applied == null) {
            start(settings);
        }
        // Before the signals: a press was meant for the alarms that the operator could see.
        pins.takePresses().forEach(this::press);
        signalWatch.catchUp();
        if (!settings.equals(applied)) {
            edit(Objects.requireNonNull(applied), settings);
        }
        boolean scans = scanWanted.getAndSet(false) || nanos() - scanDue >= 0;
        if (scans) {
            scan(settings);
        }
        return scans;
    }

    private Outcome show(MonitorSettings settings) {
        boolean changed = shown == null;
        Shown now = shown == null ? workOut(settings) : shown;
        shown = now;
        layers.show(now.alarms, now.indication, pins.isTesting(), settings.devices());
        Optional<Duration> nextBeep = pins.sound(pins.isTesting() ? HornSound.ALARM : now.indication.sound());

        Optional<Duration> nextWrite = store.writeIfDue();
        service.stillAlive();
        if (changed) {
            service.announce(now.alarms, settings.longestShelf(), () -> devices.named(settings.devices()));
        }
        if (!published) {
            published = true;
            surroundings.publish(service, List.of(AlarmMonitor.class));
        }
        List<String> covered = layers.covered();
        String covers = covered.isEmpty()
                ? ""
                : "; an operator covers " + String.join(" and ", covered) + " until fascia release";
        return reasons.outcome(now.summary + covers)
                .againWithin(Stream.of(nextBeep, nextWrite, pins.untilDue(), signalWatch.untilDue())
                        .flatMap(Optional::stream)
                        .reduce(Duration.ofNanos(scanDue - nanos()), Durations::shorter));
    }

    private void start(MonitorSettings settings) {
        store.events().resize(settings.journalSize());
        OptionalLong savedAt = store.recall();
        apply(settings);
        savedAt.ifPresentOrElse(signalWatch::resume, signalWatch::begin);
        // Nobody knows any more whether these rose before or after an operator's cover came.
        annunciator.save().forEach(alarm -> layers.rose(alarm.definition().name()));
        record(
                JournalEntry.STARTED,
                savedAt.isEmpty()
                        ? "no signal was watched before this"
                        : "it judges the changes of the "
                                + Durations.format(Duration.ofNanos(nanos() - savedAt.getAsLong()))
                                + " that it was away");
    }

    private void edit(MonitorSettings before, MonitorSettings settings) {
        ListChanges.between(surroundings.id(), before.rules(), signalWatch.justRemoved(), settings.rules())
                .forEach(surroundings.journal()::record);
        store.events().resize(settings.journalSize());
        apply(settings);
        signalWatch.judgeAll();
    }

    private void apply(MonitorSettings settings) {
        applied = settings;
        Set<String> listed =
                signalWatch.configure(settings.rules(), settings.grace(), settings.builtInLamp(), settings.zone());
        annunciator.definitions().stream()
                .map(AlarmDefinition::name)
                .filter(name -> !PanelWatch.owns(name) && !listed.contains(name))
                .forEach(annunciator::remove);
        ackPulse.use(settings.references().ackPulse().map(WriteTarget::name));
        annunciator.use(settings.sequence());
        panelWatch.configure(settings.watchesPanel(), settings.grace(), settings.builtInLamp());
        if (settings.pins().wiring(surroundings.id()).isEmpty()) {
            surroundings.releaseLines();
        }
        scanDue = nanos();
    }

    private void scan(MonitorSettings settings) {
        panelWatch.scan(signalWatch.scan());
        scanDue = nanos()
                + Durations.shorter(SCAN_INTERVAL, annunciator.expire().orElse(SCAN_INTERVAL))
                        .toNanos();
        if (store.noticeTimeStep()) {
            shown = null;
        }
        pins.connect(settings.pins());

        reasons = new StatusReasons();
        pins.report(reasons);
        ackPulse.report(reasons);
        devices.report(settings.devices(), reasons);
        // Last of the faults, or the alarm about a failed disk would stand for the others too.
        store.trouble().ifPresent(reasons::fault);
        signalWatch.missing().ifPresent(reasons::waiting);
    }

    private Shown workOut(MonitorSettings settings) {
        List<Alarm> alarms = annunciator.alarms();
        long suppressed = alarms.stream().filter(AlarmFields::isSuppressed).count();
        String summary = alarms.stream().filter(Alarm::active).count() + " active, "
                + alarms.stream().filter(alarm -> !alarm.acknowledged()).count() + " unacknowledged, "
                + alarms.stream().filter(Alarm::shelved).count() + " shelved"
                + (suppressed > 0 ? ", " + suppressed + " suppressed" : "");
        return new Shown(alarms, Indication.of(alarms, settings.devices(), settings.builtInLamp()), summary);
    }

    private void press(Button button) {
        switch (button) {
            case ACK -> {
                annunciator.acknowledgeAll(BY_BUTTON);
                ackPulse.send(BY_BUTTON);
            }
            case SILENCE -> annunciator.silence(BY_BUTTON);
            case RESET -> annunciator.reset(BY_BUTTON);
            case TEST -> {
                // It acts for as long as it is held.
            }
        }
    }

    private void record(String event, String detail) {
        surroundings
                .journal()
                .record(JournalEntry.of(event, surroundings.id().toString()).because(detail));
    }

    private boolean isTrusted() {
        return nanos() - trustedFrom >= 0;
    }

    private void scanSoon() {
        scanWanted.set(true);
        surroundings.wake();
    }

    private long nanos() {
        return surroundings.time().nanos();
    }

    /** What follows from a change of an alarm. */
    private final class Consequences implements AlarmListener {
        @Override
        public void happened(AlarmDefinition alarm, AlarmEvent.Type type, String detail, String by, boolean nuisance) {
            store.add(alarmTime.now(), alarm, type, detail, by);
            store.changed(nuisance);
            if (type == AlarmEvent.Type.RAISED) {
                layers.rose(alarm.name());
            }
            changed();
        }

        @Override
        public void suppressed(AlarmDefinition alarm, boolean suppressed) {
            String event = suppressed ? JournalEntry.SUPPRESSED : JournalEntry.UNSUPPRESSED;
            surroundings.journal().record(JournalEntry.of(event, alarm.text()).with(JournalEntry.ALARM, alarm.name()));
            changedQuietly();
        }

        @Override
        public void changed() {
            shown = null;
        }

        @Override
        public void changedQuietly() {
            store.changed(true);
            changed();
        }
    }
}
