package io.fascia.app.monitor;

import io.fascia.api.ComponentId;
import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.api.bus.Pin;
import io.fascia.api.bus.Wiring;
import io.fascia.api.display.Buzzer;
import io.fascia.api.display.LampBank;
import io.fascia.api.display.TextDisplay;
import io.fascia.app.monitor.list.AlarmList;
import io.fascia.app.monitor.list.AlarmRule;
import io.fascia.app.monitor.logic.AnnunciatorSequence;
import io.fascia.app.monitor.panel.Button;
import io.fascia.app.monitor.panel.DeviceSettings;
import io.fascia.app.monitor.panel.PinSettings;
import io.fascia.app.monitor.panel.TextUntil;
import io.fascia.kit.app.CalendarTypes;
import io.fascia.kit.app.LampUse;
import io.fascia.kit.app.RowUse;
import io.fascia.kit.formula.AlarmNames;
import io.fascia.kit.input.WriteTarget;
import io.fascia.kit.settings.CrossCheck;
import io.fascia.kit.settings.Declaration;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Need;
import io.fascia.kit.settings.Offer;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.ValueType;
import io.fascia.kit.settings.Values;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The settings in {@code fascia.monitor-NAME.cfg}. */
@Component(service = Kind.class)
public final class MonitorKind implements Kind<MonitorSettings> {
    /** A line's name could as well be a buzzer's, so only these forms count as pins. */
    private static final Pattern PLAINLY_A_PIN = Pattern.compile("(?i)(gpio)?[0-9]+|.*:.*");

    /** A row while it is active: its rule, states, views and notes. */
    private static final long BYTES_PER_ALARM = 3000;

    /** An event with a detail of its own. Texts that repeat are shared. */
    private static final long BYTES_PER_EVENT = 250;

    private static final ValueType<Boolean> LEVEL = Types.choice(List.of(false, true), high -> high ? "high" : "low");

    private static final Key<Optional<Path>> ALARMS = Key.optional(
            "alarms", Types.path(), "The alarm list, a CSV file. Without one, only the built-in alarms are raised.");
    private static final Key<AnnunciatorSequence> SEQUENCE = Key.withDefault(
            "sequence",
            Types.choice(List.of(AnnunciatorSequence.values()), AnnunciatorSequence::name),
            "A",
            "The ISA-18.1 sequence: automatic reset, manual reset, first out or ringback.");
    private static final Key<Optional<String>> LAMPS =
            Key.optional("lamps", Types.name(), "The lamp bank whose channels the list's lamp column means.");
    private static final Key<Optional<String>> DISPLAY =
            Key.optional("display", Types.name(), "The display that shows the most urgent alarm's text.");
    private static final Key<Integer> ROW =
            Key.withDefault("row", Types.whole(0, 63), "0", "The display's row for that text, from 0.");
    private static final Key<TextUntil> DISPLAY_UNTIL = Key.withDefault(
            "display.until",
            Types.choice(TextUntil.class),
            "normal",
            "The text stays until the alarm is back to normal, until it is acknowledged, or until it has cleared.");
    private static final Key<Optional<String>> HORN = Key.optional(
            PinSettings.HORN_KEY,
            Types.name(),
            "A device with a buzzer, or a pin: 17, GPIO17, or any other line's name after its chip and a colon.");
    private static final Key<Boolean> HORN_SOUNDING =
            Key.withDefault("horn.sounding", LEVEL, "high", "The level at which a horn on a pin sounds.");
    private static final Map<Button, Key<Optional<Pin>>> BUTTONS = new EnumMap<>(Map.of(
            Button.ACK, button(Button.ACK, "acknowledges every alarm"),
            Button.SILENCE, button(Button.SILENCE, "stops the horn"),
            Button.RESET, button(Button.RESET, "resets, in sequences M, F3A and R"),
            Button.TEST, button(Button.TEST, "lights the lamps and sounds the horn")));
    private static final Key<Boolean> PRESSED = Key.withDefault(
            "button.pressed", LEVEL, "low", "The level of a pressed button. Its pin is biased the other way.");
    private static final Key<Duration> DEBOUNCE = Key.withDefault(
            "button.debounce",
            Types.duration(Duration.ofMillis(1), Duration.ofSeconds(2)),
            "30ms",
            "How long a button's level must last to count.");
    private static final Key<Optional<String>> ACK_PULSE = Key.optional(
            AckPulse.KEY, Types.name(), "A writable signal that is pulsed for 500 ms when an operator acknowledges.");
    private static final Key<Boolean> PANEL = Key.withDefault(
            "panel", Types.flag(), "yes", "Whether a component that is not ok is an alarm. One monitor is enough.");
    private static final Key<Optional<Integer>> PANEL_LAMP =
            Key.optional("panel.lamp", AlarmList.CHANNEL, "The channel of a lamp for all the built-in alarms.");
    private static final Key<Duration> GRACE = Key.withDefault(
            "grace",
            Types.duration(AlarmList.BUILT_IN_DELAY, Duration.ofMinutes(10)),
            "10s",
            "How long a signal or a component may take to start, or be away for an update, before that is an alarm.");
    private static final Key<Duration> SHELVE_MAX = Key.withDefault(
            "shelve.max",
            Types.duration(Duration.ZERO, Duration.ofDays(365)),
            "8h",
            "The longest time for which an alarm may be shelved; 0 forbids shelving.");
    private static final Key<Integer> JOURNAL_SIZE =
            Key.withDefault("journal.size", Types.whole(1000, 100_000), "10000", "How many events the journal keeps.");

    public MonitorKind() {}

    @Override
    public String name() {
        return "monitor";
    }

    @Override
    public String summary() {
        return "Turns signals, and faults of the panel itself, into alarms on lamps, a horn and a display.";
    }

    @Override
    public boolean isSelfContained() {
        return true;
    }

    @Override
    public List<Key<?>> keys() {
        List<Key<?>> keys =
                new ArrayList<>(List.of(ALARMS, SEQUENCE, LAMPS, DISPLAY, ROW, DISPLAY_UNTIL, HORN, HORN_SOUNDING));
        keys.addAll(BUTTONS.values());
        keys.addAll(List.of(
                PRESSED,
                DEBOUNCE,
                ACK_PULSE,
                PANEL,
                PANEL_LAMP,
                GRACE,
                SHELVE_MAX,
                JOURNAL_SIZE,
                CalendarTypes.ZONE_KEY));
        return List.copyOf(keys);
    }

    @Override
    public MonitorSettings read(Values values) {
        List<AlarmRule> listed = values.get(ALARMS)
                .map(path -> values.attachment(ALARMS, path, AlarmList::read))
                .orElse(List.of());
        OptionalInt builtInLamp =
                values.get(PANEL_LAMP).stream().mapToInt(Integer::intValue).findFirst();
        int highestLamp = listed.stream()
                .mapToInt(rule -> rule.definition().lamp().orElse(-1))
                .reduce(builtInLamp.orElse(-1), Math::max);
        if (highestLamp >= 0 && !values.has(LAMPS)) {
            values.warn(LAMPS, "is missing, so no alarm's lamp will light; name a lamp bank");
        }
        var devices = new DeviceSettings(
                values.get(LAMPS),
                highestLamp,
                values.get(DISPLAY),
                values.get(ROW),
                values.get(DISPLAY_UNTIL),
                values.get(HORN).filter(PLAINLY_A_PIN.asMatchPredicate().negate()),
                listed.stream()
                        .filter(rule -> rule.colour().isPresent())
                        .collect(Collectors.toUnmodifiableMap(
                                AlarmRule::name, rule -> rule.colour().orElseThrow(), (first, repeated) -> first)));
        return new MonitorSettings(
                listed,
                values.get(SEQUENCE),
                devices,
                pins(values),
                values.get(PANEL),
                builtInLamp,
                values.get(GRACE),
                values.get(SHELVE_MAX),
                values.get(JOURNAL_SIZE),
                CalendarTypes.readZone(values),
                new MonitorSettings.References(
                        needs(values, listed, devices),
                        lampUses(values, listed),
                        devices.display().map(name -> new RowUse(name, devices.row(), values.place(ROW))),
                        ackPulse(values)));
    }

    @Override
    public Optional<Wiring> wiring(ComponentId id, MonitorSettings settings) {
        return settings.pins().wiring(id);
    }

    @Override
    public List<Offer> offers(ComponentId id, MonitorSettings settings) {
        return List.of(new Offer(AlarmMonitor.class, id.name()));
    }

    @Override
    public List<Need> needs(MonitorSettings settings) {
        return settings.references().needs();
    }

    @Override
    public List<Declaration> declarations(ComponentId id, MonitorSettings settings) {
        var names =
                new AlarmNames(settings.rules().stream().map(AlarmRule::name).toList());
        return Stream.concat(
                        Stream.of(new Declaration(AlarmNames.KEY, names)),
                        settings
                                .devices()
                                .lamps()
                                .map(bank -> LampUse.declare(
                                        id, bank, settings.references().lamps()))
                                .stream())
                .toList();
    }

    @Override
    public void crossCheck(ComponentId id, MonitorSettings settings, CrossCheck panel) {
        settings.devices()
                .lamps()
                .ifPresent(bank -> LampUse.check(id, bank, settings.references().lamps(), panel));
        settings.references().row().ifPresent(row -> row.checkExists(panel));
        settings.references().ackPulse().ifPresent(target -> target.checkPulse(panel));
        settings.rules().forEach(rule -> rule.crossCheck(panel));
    }

    @Override
    public long memory(MonitorSettings settings) {
        return BYTES_PER_ALARM * settings.rules().size() + BYTES_PER_EVENT * settings.journalSize();
    }

    private static Optional<WriteTarget> ackPulse(Values values) {
        return values.get(ACK_PULSE).map(name -> new WriteTarget(name, values.place(ACK_PULSE)));
    }

    private static List<LampUse> lampUses(Values values, List<AlarmRule> listed) {
        List<LampUse> uses = new ArrayList<>();
        listed.forEach(rule -> rule.definition()
                .lamp()
                .ifPresent(lamp -> uses.add(new LampUse(lamp, 1, rule.places().lamp(), true))));
        values.get(PANEL_LAMP).ifPresent(lamp -> uses.add(new LampUse(lamp, 1, values.place(PANEL_LAMP), true)));
        return List.copyOf(uses);
    }

    private static List<Need> needs(Values values, List<AlarmRule> listed, DeviceSettings devices) {
        List<Need> needs = new ArrayList<>();
        devices.lamps().ifPresent(name -> needs.add(new Need(LampBank.class, name, values.place(LAMPS))));
        devices.display().ifPresent(name -> needs.add(new Need(TextDisplay.class, name, values.place(DISPLAY))));
        devices.buzzer().ifPresent(name -> needs.add(new Need(Buzzer.class, name, values.place(HORN))));
        ackPulse(values).map(WriteTarget::need).ifPresent(needs::add);
        listed.forEach(rule -> needs.addAll(rule.needs()));
        return List.copyOf(needs);
    }

    private static PinSettings pins(Values values) {
        Map<Button, Pin> buttons = new EnumMap<>(Button.class);
        BUTTONS.forEach((button, key) -> values.get(key).ifPresent(pin -> buttons.put(button, pin)));
        return new PinSettings(
                buttons, values.get(PRESSED), values.get(DEBOUNCE), hornPin(values), values.get(HORN_SOUNDING));
    }

    private static Optional<Pin> hornPin(Values values) {
        Optional<String> text = values.get(HORN).filter(PLAINLY_A_PIN.asMatchPredicate());
        try {
            return text.isPresent() ? Optional.of(Types.pin().parse(text.get())) : Optional.empty();
        } catch (InvalidValueException wrong) {
            throw values.abandon(HORN, String.valueOf(wrong.getMessage()));
        }
    }

    private static Key<Optional<Pin>> button(Button button, String effect) {
        return Key.optional(button.key(), Types.pin(), "The pin of the button that " + effect + ".");
    }
}
