package io.fascia.kit.matrix;

import io.fascia.api.display.Colour;
import io.fascia.api.display.Content;
import io.fascia.api.display.Pixels;
import io.fascia.api.display.TestPattern;
import io.fascia.api.display.Text;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.layers.Scene;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Draws scenes on a screen. Animations follow the time, and their starts are kept in the component's notes, so that a
 * successor carries on in step. For one thread at a time.
 */
public final class MatrixRenderer {
    private static final long NANOS_A_SECOND = 1_000_000_000;
    private static final long TEST_PAGE_NANOS = 3 * NANOS_A_SECOND;
    private static final int SCROLL_GAP = 12;
    private static final int FULL = 100;
    private static final String TEST = "animation.test";
    private static final String ROW = "animation.row.";
    private static final Pattern NUMBER = Pattern.compile("[-0-9.]+");

    private final Screen screen;
    private final int scrollSpeed;
    private final Map<String, String> notes;

    /**
     * Makes a renderer for one device.
     *
     * @param scrollSpeed in pixels a second
     * @param notes see {@link Surroundings#notes}
     */
    public MatrixRenderer(Screen screen, int scrollSpeed, Map<String, String> notes) {
        this.screen = screen;
        this.scrollSpeed = scrollSpeed;
        this.notes = notes;
    }

    /** Draws the scene as it is at that {@linkplain Time#nanos steady time}. */
    public Rendering render(Scene scene, long nanos) {
        Rendering rows = renderRows(scene, nanos);
        Content cover = scene.cover().orElse(null);
        if (cover instanceof TestPattern) {
            long age = age(TEST, "", nanos);
            return new Rendering(
                    TestPages.page(screen, age / TEST_PAGE_NANOS),
                    FULL,
                    Optional.of(Duration.ofNanos(TEST_PAGE_NANOS - age % TEST_PAGE_NANOS)));
        }
        notes.remove(TEST);
        return cover instanceof Pixels pixels ? new Rendering(fitted(pixels), FULL, Optional.empty()) : rows;
    }

    private Rendering renderRows(Scene scene, long nanos) {
        Pixels.Builder canvas = Pixels.builder(screen.width(), screen.height());
        List<Duration> steps = new ArrayList<>();
        int brightness = 0;
        for (int row = 0; row < screen.rows(); row++) {
            Optional<Text> text = scene.text(row);
            brightness = Math.max(brightness, text.map(Text::brightness).orElse(0));
            Optional<Duration> step = text.flatMap(shown -> draw(canvas, shown, nanos));
            if (step.isPresent()) {
                steps.add(step.get());
            } else {
                notes.remove(ROW + row);
            }
        }
        return new Rendering(
                canvas.build(),
                brightness == 0 ? FULL : brightness,
                steps.stream().min(Comparator.naturalOrder()));
    }

    /** Answers when the text next moves, if it scrolls. */
    private Optional<Duration> draw(Pixels.Builder canvas, Text text, long nanos) {
        Lettering lettering = screen.letter(text.text(), text.colonsLit());
        Colour ink = screen.ink(text.colour().orElse(screen.colours().get(0)));
        int top = text.row() * screen.rowHeight() + (screen.rowHeight() - lettering.height()) / 2;
        int spare = screen.width() - lettering.width();
        if (spare >= 0) {
            int left =
                    switch (text.align()) {
                        case LEFT -> 0;
                        case CENTRE -> spare / 2;
                        case RIGHT -> spare;
                    };
            lettering.draw(canvas, left, top, ink);
            return Optional.empty();
        }
        // A text in which only the numbers change is still the same text; starting again would hide its end for good.
        long age = age(ROW + text.row(), NUMBER.matcher(text.text()).replaceAll("0"), nanos);
        long stepNanos = NANOS_A_SECOND / scrollSpeed;
        int lap = lettering.width() + SCROLL_GAP * lettering.scale();
        // Each lap begins with a second's rest, for the reader to find the start.
        int moved = (int) Math.max(0, age / stepNanos % (scrollSpeed + lap) - scrollSpeed);
        lettering.draw(canvas, -moved, top, ink);
        lettering.draw(canvas, lap - moved, top, ink);
        return Optional.of(Duration.ofNanos(stepNanos - age % stepNanos));
    }

    /** How long the animation has had this subject. */
    private long age(String animation, String subject, long nanos) {
        String prefix = subject + "@";
        String note = notes.get(animation);
        if (note != null && note.startsWith(prefix) && note.lastIndexOf('@') == subject.length()) {
            return nanos - Long.parseLong(note.substring(prefix.length()));
        }
        notes.put(animation, prefix + nanos);
        return 0;
    }

    private Pixels fitted(Pixels pixels) {
        Pixels.Builder canvas = Pixels.builder(screen.width(), screen.height());
        for (int y = 0; y < screen.height(); y++) {
            for (int x = 0; x < screen.width(); x++) {
                canvas.set(x, y, screen.ink(pixels.at(x, y)));
            }
        }
        return canvas.build();
    }
}
