package io.fascia.api.bus;

import java.time.Duration;

/**
 * A move of a watched input, as the bus remembers it.
 *
 * @param serial is higher for each later edge in the same run, on any line
 * @param line its place in {@link Wiring#lines()}
 * @param age how long ago it was when the bus was asked
 */
public record Edge(long serial, int line, boolean high, Duration age) {}
