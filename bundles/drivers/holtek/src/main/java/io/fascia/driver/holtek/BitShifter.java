package io.fascia.driver.holtek;

import io.fascia.api.bus.Frame;

/** Puts the bits of one transaction on the wire. */
interface BitShifter {
    /** A transaction's length has to be a multiple of this. */
    int wordBits();

    /** Brings the clocks to rest, and waits out the time that a chip select has to stay high. */
    void begin(Frame frame);

    void put(Frame frame, boolean bit);

    /** How many more bits would fill the last word. */
    int missingBits();

    /** Sends whatever is held back, filled up with zeros. */
    void end(Frame frame);
}
