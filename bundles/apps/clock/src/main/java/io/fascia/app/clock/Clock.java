package io.fascia.app.clock;

import io.fascia.api.display.Text;
import io.fascia.kit.app.Application;
import io.fascia.kit.app.CalendarTypes;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Draws the face, and sleeps until it next changes. */
final class Clock extends Application<ClockKind.Settings> {
    private static final Duration TICK = Duration.ofMillis(500);

    /** Even a face that does not change is drawn this often, which is also how soon a stepped time is followed. */
    private static final int MOST_TICKS_ASLEEP = 4;

    private @Nullable ClockFace face;

    Clock(Surroundings surroundings) {
        super(surroundings);
    }

    @Override
    protected Outcome show(ClockKind.Settings settings) {
        ClockFace current = face != null && face.settings().equals(settings) ? face : new ClockFace(settings);
        face = current;
        Instant now = surroundings().time().now();
        draw(
                settings.target(),
                display -> textAt(
                        now, current, text -> display.fits(settings.target().row(), text)));
        return CalendarTypes.problemWith(now)
                .map(Outcome::waiting)
                .orElseGet(() -> Outcome.ok("shows the time in " + settings.zone()));
    }

    private Text textAt(Instant now, ClockFace current, Predicate<String> fits) {
        Text text = current.at(now, fits);
        // Counted from the calendar at every step, so that lateness never adds up.
        Instant next = now.truncatedTo(ChronoUnit.MILLIS)
                .minusMillis(Math.floorMod(now.toEpochMilli(), TICK.toMillis()))
                .plus(TICK);
        for (int ticks = 1; ticks < MOST_TICKS_ASLEEP && current.at(next, fits).equals(text); ticks++) {
            next = next.plus(TICK);
        }
        showAgainWithin(Duration.between(now, next));
        return text;
    }
}
