package io.fascia.kit.matrix;

import io.fascia.api.display.Colour;
import io.fascia.api.display.Content;
import io.fascia.api.display.Pixels;
import io.fascia.api.display.TestPattern;
import io.fascia.api.display.Text;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.layers.Scene;
import io.fascia.kit.text.Animations;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Draws scenes on a screen. For one thread at a time. */
public final class MatrixRenderer {
    private static final int SCROLL_GAP = 12;
    private static final int FULL = 100;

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
        var animations = new Animations(notes, nanos);
        Pixels.Builder canvas = Pixels.builder(screen.width(), screen.height());
        Content cover = scene.cover().orElse(null);
        if (cover instanceof TestPattern) {
            paste(canvas, TestPages.page(screen, animations));
        } else if (cover instanceof Pixels pixels) {
            paste(canvas, pixels);
        }
        List<Text> texts = IntStream.range(0, screen.rows())
                .mapToObj(scene::text)
                .flatMap(Optional::stream)
                .toList();
        List<Content> bottomFirst = new ArrayList<>(texts);
        bottomFirst.addAll(scene.placedPixels());
        bottomFirst.sort(Comparator.comparingInt(scene.contents()::indexOf).reversed());
        for (Content content : bottomFirst) {
            paste(canvas, content instanceof Text text ? draw(text, animations) : (Pixels) content);
        }
        int brightness = texts.stream().mapToInt(Text::brightness).max().orElse(FULL);
        return new Rendering(canvas.build(), brightness, animations.finish());
    }

    /** The text's whole row. */
    private Pixels draw(Text text, Animations animations) {
        Pixels.Builder row = Pixels.builder(screen.width(), screen.rowHeight());
        Lettering lettering = screen.letter(text);
        Colour ink =
                animations.isLit(text) ? text.colour().orElse(screen.colours().get(0)) : Colour.OFF;
        int top = (screen.rowHeight() - lettering.height()) / 2;
        int spare = screen.width() - lettering.width();
        if (spare >= 0) {
            int left =
                    switch (text.align()) {
                        case LEFT -> 0;
                        case CENTRE -> spare / 2;
                        case RIGHT -> spare;
                    };
            lettering.draw(row, left, top, ink);
        } else {
            int lap = lettering.width() + SCROLL_GAP * lettering.scale();
            int stepsInASecond = scrollSpeed;
            int moved = animations.scroll(text, Duration.ofSeconds(1).dividedBy(scrollSpeed), stepsInASecond, lap);
            lettering.draw(row, -moved, top, ink);
            lettering.draw(row, lap - moved, top, ink);
        }
        return row.build().placedAt(0, text.row() * screen.rowHeight());
    }

    private void paste(Pixels.Builder canvas, Pixels image) {
        Pixels.Corner corner = image.corner().orElse(new Pixels.Corner(0, 0));
        for (int y = 0; y < image.height(); y++) {
            for (int x = 0; x < image.width(); x++) {
                canvas.set(corner.x() + x, corner.y() + y, screen.ink(image.at(x, y)));
            }
        }
    }
}
