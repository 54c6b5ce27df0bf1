package io.fascia.kit.bus;

import java.util.concurrent.locks.ReentrantLock;

/** One SPI bus, whose clock and data lines all of its devices share. Lock it to use it. */
final class SpiController {
    final ReentrantLock lock = new ReentrantLock();

    /** The mode of the last transfer, which decides where the clock rests; -1 before the first. */
    int mode = -1;
}
