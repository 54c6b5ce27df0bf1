package io.fascia.kit.backlog;

import io.fascia.api.ComponentId;
import io.fascia.api.signal.Observation;
import java.util.Optional;

/**
 * What a signal became at one moment.
 *
 * @param observation empty if no component provides the signal
 * @param source the component that provides it, or last did; empty if none is known
 * @param nanos the moment, on the steady clock
 */
public record SignalChange(String name, Optional<Observation> observation, Optional<ComponentId> source, long nanos) {}
