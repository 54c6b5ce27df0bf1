package io.fascia.kit.text;

import io.fascia.api.display.Text;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Times whatever moves in one picture: make one, draw, and {@link #finish}. The start of each animation is kept in the
 * component's notes, so that an updated driver carries on in step.
 */
public final class Animations {
    /** The figure is the version of the notes' format: the start in nanoseconds, a space and the subject. */
    private static final String NOTE = "animation.2.";

    private static final Pattern NUMBER = Pattern.compile(" *[-+0-9.]+");
    private static final long FLASH_NANOS = 1_000_000_000;
    private static final long FLASH_LIT_NANOS = 700_000_000;

    private final Map<String, String> notes;
    private final long now;
    private final Set<String> running = new HashSet<>();
    private long nanosToChange = Long.MAX_VALUE;

    /**
     * Begins a picture.
     *
     * @param notes see {@link Surroundings#notes}
     * @param now the {@linkplain Time#nanos steady time}
     */
    public Animations(Map<String, String> notes, long now) {
        this.notes = notes;
        this.now = now;
    }

    /** Which of the test pattern's pages shows, counted from 0. */
    public int testPage(Duration each, int pages) {
        return step(NOTE + "test", "", each, pages);
    }

    /**
     * How many places a scrolling text has moved. It starts again only when its {@linkplain Text#subject subject}
     * changes; if every new value did that, its end would never be seen.
     *
     * @param pause how many steps it waits at the start of each lap, so that the reader can find the start
     * @param lap after how many places it is back at its start
     */
    public int scroll(Text text, Duration step, int pause, int lap) {
        String subject = text.subject().isEmpty() ? NUMBER.matcher(text.text()).replaceAll("0") : text.subject();
        return Math.max(0, step(NOTE + "row." + text.row(), subject, step, pause + lap) - pause);
    }

    /** False while a flashing text is dark. It is lit for longer than it is dark, so that it can still be read. */
    public boolean isLit(Text text) {
        if (!text.flashing()) {
            return true;
        }
        long phase = Math.floorMod(now, FLASH_NANOS);
        boolean lit = phase < FLASH_LIT_NANOS;
        changesIn((lit ? FLASH_LIT_NANOS : FLASH_NANOS) - phase);
        return lit;
    }

    /** Forgets the animations that this picture did not use, and answers when the next picture is due, if ever. */
    public Optional<Duration> finish() {
        notes.keySet().removeIf(note -> note.startsWith(NOTE) && !running.contains(note));
        return nanosToChange == Long.MAX_VALUE ? Optional.empty() : Optional.of(Duration.ofNanos(nanosToChange));
    }

    /** Counts from the start of the present round, so that a round of another length causes no jump. */
    private int step(String note, String subject, Duration step, int steps) {
        String[] kept = notes.getOrDefault(note, "").split(" ", 2);
        long start = kept.length == 2 && kept[1].equals(subject) ? Long.parseLong(kept[0]) : now;
        long age = Math.floorMod(now - start, steps * step.toNanos());
        notes.put(note, (now - age) + " " + subject);
        running.add(note);
        changesIn(step.toNanos() - age % step.toNanos());
        return (int) (age / step.toNanos());
    }

    private void changesIn(long nanos) {
        nanosToChange = Math.min(nanosToChange, nanos);
    }
}
