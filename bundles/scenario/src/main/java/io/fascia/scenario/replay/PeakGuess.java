package io.fascia.scenario.replay;

/**
 * A recording keeps the lowest and the highest value of an interval, but not when they came or for how long. A replay
 * runs once for each of these guesses. Where they disagree, the recording is too coarse to tell.
 */
enum PeakGuess {
    /** Each lasts a moment, just before the interval ends. This raises the fewest alarms. */
    BRIEF,
    /** The highest value lasts for the whole interval. */
    HIGH,
    /** The lowest value, or a dead spell, lasts for the whole interval. */
    LOW,
    /** The value goes to and fro. */
    SWINGING
}
