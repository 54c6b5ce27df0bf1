package io.fascia.simulator;

import io.fascia.api.bus.SpiControllerType;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Where a test makes the simulated controller less than perfect. */
final class BoardLimits {
    final Set<String> missingLines = ConcurrentHashMap.newKeySet();
    volatile SpiControllerType spiController = new SpiControllerType("simulated", SpiControllerType.IdleClock.MOVES);
}
