package io.fascia.app.monitor.panel;

import io.fascia.app.monitor.panel.PinConnection.ButtonMode;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.settings.Durations;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The buttons, and the horn if it is on a pin. A failure here is reported, and stops nothing else. */
public final class ButtonsAndHorn {
    private static final Duration LONGEST_TEST = Duration.ofSeconds(10);
    private static final Duration STUCK_AFTER = Duration.ofMinutes(1);
    private static final Duration POLL_EVERY = Duration.ofMillis(20);

    /** A pin has one pitch, so ringback is told from an alarm by its rhythm. */
    private static final long BEEP_NANOS = Duration.ofMillis(200).toNanos();

    private static final long BEEP_PERIOD_NANOS = Duration.ofSeconds(2).toNanos();

    private final Surroundings surroundings;
    private @Nullable PinConnection connection;
    private Optional<Boolean> hornOn = Optional.empty();
    private Optional<IOException> failure = Optional.empty();
    private Optional<IOException> hornFailure = Optional.empty();

    public ButtonsAndHorn(Surroundings surroundings) {
        this.surroundings = surroundings;
    }

    /** Takes the lines, unless it has them and they still work. */
    public void connect(PinSettings settings) {
        // Another try at missing buttons may let go of the horn for a moment, so it waits until the horn is silent.
        if (connection != null
                && connection.settings().equals(settings)
                && connection.read(surroundings.time())
                && (connection.mode() != ButtonMode.ABSENT || hornOn.orElse(false))) {
            return;
        }
        connection = null;
        failure = Optional.empty();
        hornOn = Optional.empty();
        hornFailure = hornFailure.filter(unused -> settings.horn().isPresent());
        for (ButtonMode mode : settings.modes()) {
            try {
                connection = PinConnection.open(surroundings, settings, mode);
                failure = failure.filter(unused -> mode == ButtonMode.ABSENT);
                return;
            } catch (IOException refused) {
                failure = Optional.of(refused);
            }
        }
    }

    /** The buttons that were pressed since the last call. */
    public List<Button> takePresses() {
        if (connection != null && connection.mode() == ButtonMode.POLLED) {
            connection.read(surroundings.time());
        }
        long now = now();
        return buttons().entrySet().stream()
                .filter(button -> button.getValue().takePress(now))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** A test ends by itself, so that a stuck button cannot hide the alarms behind it. */
    public boolean isTesting() {
        PushButton test = buttons().get(Button.TEST);
        return test != null && test.isHeldForLessThan(LONGEST_TEST, now());
    }

    /** How soon the buttons have to be looked at again. */
    public Optional<Duration> untilDue() {
        long now = now();
        boolean polls = connection != null && connection.mode() == ButtonMode.POLLED;
        return Stream.concat(
                        polls ? Stream.of(POLL_EVERY) : Stream.empty(),
                        buttons().values().stream().flatMap(button -> button.contact().untilSettled(now).stream()))
                .min(Duration::compareTo);
    }

    /** Drives the horn, and answers how soon it has to be driven again. */
    public Optional<Duration> sound(HornSound sound) {
        if (connection == null || connection.settings().horn().isEmpty()) {
            return Optional.empty();
        }
        long phase = Math.floorMod(now(), BEEP_PERIOD_NANOS);
        boolean on = sound == HornSound.ALARM || (sound == HornSound.RINGBACK && phase < BEEP_NANOS);
        try {
            if (!hornOn.equals(Optional.of(on))) {
                connection.lease().send(connection.hornFrame(on));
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

    public void report(StatusReasons reasons) {
        failure.or(() -> hornFailure).ifPresent(reasons::add);
        buttons().forEach((button, state) -> {
            if (state.isHeldForMoreThan(STUCK_AFTER, now())) {
                reasons.fault(button.key() + " has been pressed for more than " + Durations.format(STUCK_AFTER)
                        + "; check the button, its wiring and button.pressed");
            }
        });
    }

    private Map<Button, PushButton> buttons() {
        return connection == null ? Map.of() : connection.buttons();
    }

    private long now() {
        return surroundings.time().nanos();
    }
}
