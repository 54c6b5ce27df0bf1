package io.fascia.driver.max7219.internal;

import io.fascia.api.bus.Line;
import io.fascia.api.bus.SpiLink;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** One chain's checked settings. */
record Max7219Settings(
        Max7219Boards boards, List<Line> lines, Optional<SpiLink> spi, int hertz, int brightness, Duration refresh) {}
