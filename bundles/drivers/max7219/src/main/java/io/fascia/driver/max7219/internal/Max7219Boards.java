package io.fascia.driver.max7219.internal;

import io.fascia.api.Picture;
import io.fascia.api.bus.Wiring;
import io.fascia.api.display.DisplayDescription;
import io.fascia.kit.layers.Scene;
import io.fascia.kit.text.Animations;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;

/** What hangs on the chips' outputs, and so how a scene becomes their digit registers. */
sealed interface Max7219Boards permits MatrixBoards, DigitBoards {
    /** How many digit registers a chip has. */
    int DIGITS = 8;

    int chips();

    DisplayDescription description();

    /** For {@link Wiring#fitted}. */
    Map<String, String> fitted();

    /** Draws the scene as it is now; see {@link Animations}. */
    Drawn draw(Scene scene, Map<String, String> notes, long nanos);

    /**
     * A scene on the boards.
     *
     * @param digits for each chip, from the one nearest the controller, its eight digit registers
     * @param brightness percent of the configured brightness
     * @param picture what the viewer sees, at a given duty
     */
    record Drawn(List<Integer> digits, int brightness, DoubleFunction<Picture> picture, Optional<Duration> changesIn) {}
}
