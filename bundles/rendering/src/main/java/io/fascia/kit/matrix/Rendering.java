package io.fascia.kit.matrix;

import io.fascia.api.display.Pixels;
import java.time.Duration;
import java.util.Optional;

/**
 * What a matrix should show now.
 *
 * @param pixels of the screen's size, and only in its colours
 * @param brightness percent of the configured brightness: that of the brightest text
 * @param changesIn when an animation takes its next step; empty if the picture stands still
 */
public record Rendering(Pixels pixels, int brightness, Optional<Duration> changesIn) {}
