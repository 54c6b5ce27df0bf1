package io.fascia.app.monitor.panel;

import io.fascia.api.bus.Frame;
import io.fascia.api.bus.Lease;
import io.fascia.api.bus.Wiring;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.settings.Durations;
import java.io.IOException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The buttons, and the horn if it is on a pin. A failure here is reported, and stops nothing else. */
public final class ButtonsAndHorn {
    private static final Duration LONGEST_TEST = Duration.ofSeconds(10);
    private static final Duration STUCK_AFTER = Duration.ofMinutes(1);

    /** A pin has one pitch, so ringback is told from an alarm by its rhythm. */
    private static final long BEEP_NANOS = Duration.ofMillis(200).toNanos();

    private static final long BEEP_PERIOD_NANOS = Duration.ofSeconds(2).toNanos();

    private final Surroundings surroundings;
    private final Frame frame = new Frame();
    private @Nullable Connection connection;
    private Optional<Boolean> hornOn = Optional.empty();
    private Optional<IOException> failure = Optional.empty();
    private Optional<IOException> hornFailure = Optional.empty();

    private record Connection(PinSettings settings, Lease lease, Map<Button, PushButton> contacts) {
        /** The edges of a GPIO chip that is unplugged just stop; only a read finds that out. */
        boolean works() {
            try {
                for (int line = 0; line < contacts.size(); line++) {
                    lease.isHigh(line);
                }
                return lease.isValid();
            } catch (IOException gone) {
                return false;
            }
        }
    }

    public ButtonsAndHorn(Surroundings surroundings) {
        this.surroundings = surroundings;
    }

    /** Takes the lines, unless it has them and they still work. */
    public void connect(PinSettings settings) {
        if (connection != null && connection.settings.equals(settings) && connection.works()) {
            return;
        }
        connection = null;
        failure = Optional.empty();
        hornFailure = hornFailure.filter(unused -> settings.horn().isPresent());
        Optional<Wiring> wiring = settings.wiring(surroundings.id());
        try {
            if (wiring.isPresent()) {
                connection = open(settings, surroundings.lease(wiring.get()));
            }
        } catch (IOException refused) {
            failure = Optional.of(refused);
        }
    }

    /** The buttons that were pressed since the last call. */
    public List<Button> takePresses() {
        long now = now();
        return contacts().entrySet().stream()
                .filter(contact -> contact.getValue().takePress(now))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** A test ends by itself, so that a stuck button cannot hide the alarms behind it. */
    public boolean isTesting() {
        PushButton test = contacts().get(Button.TEST);
        return test != null && test.isHeldForLessThan(LONGEST_TEST, now());
    }

    public Optional<Duration> untilSettled() {
        long now = now();
        return contacts().values().stream()
                .flatMap(contact -> contact.contact().untilSettled(now).stream())
                .min(Duration::compareTo);
    }

    /** Drives the horn, and answers how soon it has to be driven again. */
    public Optional<Duration> sound(HornSound sound) {
        if (connection == null || connection.settings.horn().isEmpty()) {
            return Optional.empty();
        }
        long phase = Math.floorMod(now(), BEEP_PERIOD_NANOS);
        boolean on = sound == HornSound.ALARM || (sound == HornSound.RINGBACK && phase < BEEP_NANOS);
        try {
            if (!hornOn.equals(Optional.of(on))) {
                connection.lease.send(hornFrame(connection.settings, connection.lease, on));
                hornOn = Optional.of(on);
                hornFailure = Optional.empty();
            }
        } catch (IOException lost) {
            hornFailure = Optional.of(lost);
            connection = null;
        }
        return sound == HornSound.RINGBACK
                ? Optional.of(Duration.ofNanos((on ? BEEP_NANOS : BEEP_PERIOD_NANOS) - phase))
                : Optional.empty();
    }

    public void report(StatusReasons troubles) {
        failure.or(() -> hornFailure).ifPresent(troubles::add);
        contacts().forEach((button, contact) -> {
            if (contact.isHeldForMoreThan(STUCK_AFTER, now())) {
                troubles.fault(button.key() + " has been pressed for more than " + Durations.format(STUCK_AFTER)
                        + "; check the button, its wiring and button.pressed");
            }
        });
    }

    private Connection open(PinSettings settings, Lease lease) throws IOException {
        Map<Button, PushButton> contacts = new EnumMap<>(Button.class);
        // The wiring has the buttons first, in this same order.
        for (Button button : new TreeSet<>(settings.buttons().keySet())) {
            boolean closed = lease.isHigh(contacts.size()) == settings.pressedHigh();
            contacts.put(button, new PushButton(settings.debounce(), closed, now()));
        }
        List<PushButton> byLine = List.copyOf(contacts.values());
        lease.onEdge((line, high) -> {
            byLine.get(line).contact().moved(high == settings.pressedHigh(), now());
            surroundings.wake();
        });
        // A horn that outlived its monitor could not be silenced.
        lease.markSetUp(settings.horn().isPresent() ? hornFrame(settings, lease, false) : frame.clear());
        hornOn = Optional.empty();
        return new Connection(settings, lease, contacts);
    }

    private Frame hornFrame(PinSettings settings, Lease lease, boolean on) {
        int mask = lease.wiring().mask(PinSettings.HORN_KEY);
        return frame.clear().move(mask, on == settings.soundingHigh() ? mask : 0, 0);
    }

    private Map<Button, PushButton> contacts() {
        return connection == null ? Map.of() : connection.contacts;
    }

    private long now() {
        return surroundings.time().nanos();
    }
}
