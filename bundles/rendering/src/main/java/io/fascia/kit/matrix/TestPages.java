package io.fascia.kit.matrix;

import io.fascia.api.display.Colour;
import io.fascia.api.display.Pixels;
import io.fascia.kit.text.Animations;
import java.time.Duration;

/** The commissioning pattern: a page for order and orientation, then every pixel in each colour. */
final class TestPages {
    private static final int LABEL_INSET = 2;
    private static final Duration EACH = Duration.ofSeconds(3);

    private TestPages() {}

    static Pixels page(Screen screen, Animations animations) {
        int page = animations.testPage(EACH, screen.colours().size() + 1);
        return page == 0
                ? numberedBoards(screen)
                : filled(screen, screen.colours().get(page - 1));
    }

    /** Each board has its number, in reading order, and a line along its top and left edges. */
    private static Pixels numberedBoards(Screen screen) {
        Pixels.Builder canvas = Pixels.builder(screen.width(), screen.height());
        Colour ink = screen.colours().get(0);
        int board = 0;
        for (int top = 0; top < screen.height(); top += screen.boardHeight()) {
            for (int left = 0; left < screen.width(); left += screen.boardWidth()) {
                // Each line stops short, so that it cannot be taken for part of the neighbour's.
                fill(canvas, left, top, screen.boardWidth() - 1, 1, ink);
                fill(canvas, left, top, 1, screen.boardHeight() - 1, ink);
                Lettering.of(Integer.toString(++board), Font.SMALL)
                        .draw(canvas, left + LABEL_INSET, top + LABEL_INSET, ink);
            }
        }
        return canvas.build();
    }

    private static Pixels filled(Screen screen, Colour ink) {
        Pixels.Builder canvas = Pixels.builder(screen.width(), screen.height());
        fill(canvas, 0, 0, screen.width(), screen.height(), ink);
        return canvas.build();
    }

    private static void fill(Pixels.Builder canvas, int left, int top, int width, int height, Colour ink) {
        for (int y = top; y < top + height; y++) {
            for (int x = left; x < left + width; x++) {
                canvas.set(x, y, ink);
            }
        }
    }
}
