package io.fascia.kit.device;

import io.fascia.api.bus.Lease;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.layers.Scene;
import java.io.IOException;
import java.time.Duration;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * One chip's protocol. {@link DeviceLoop} does the rest: lines, retries, refreshes and layers.
 *
 * @param <S> its settings
 */
@ConsumerType
public interface Driver<S> {
    /** Takes new settings, and publishes the device's service if that is still to do. No I/O. */
    void configure(S settings);

    /**
     * Makes the chip show the scene.
     *
     * @return a fault for what the chip reports while it can still be driven, such as an open LED; and, for an
     *     animation, when to come again
     * @throws IOException if the chip cannot be driven; the next pass then sends everything
     */
    Outcome drive(Lease lease, Pass pass, Scene scene) throws IOException;

    Duration refreshInterval(S settings);

    /**
     * Whether the chip stays set up through this edit, although its wiring changes. If it does and no line is given up,
     * nothing is blanked, and the next pass is a {@link Pass#RESUME}, which must leave a new farewell.
     */
    default boolean staysSetUp(S before, S after) {
        return false;
    }
}
