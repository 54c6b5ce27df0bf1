package io.fascia.api.bus;

import io.fascia.api.ComponentId;
import java.io.IOException;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Owns the controller's lines and lends them out. It runs no driver code, so a driver that hangs can neither hold a
 * shared line nor leave half a frame on the wire.
 */
@ProviderType
public interface Bus {
    /**
     * Lends the lines and revokes the owner's earlier lease, if any. With unchanged wiring no line moves, so the chip
     * keeps its picture. Otherwise outputs start at their idle levels, without a glitch.
     *
     * @throws IOException naming the device and the remedy, if a line is missing, refused or held by another
     */
    Lease lease(Wiring wiring) throws IOException;

    /**
     * As {@link #lease}, but if the new wiring is refused, the owner keeps its old lines and its lease.
     *
     * @param sameChip whether the chip stays {@linkplain Lease#isSetUp set up}, provided that no line is given up. If
     *     false, it stays so only if the pins have merely got other names
     */
    Lease rewire(Wiring wiring, boolean sameChip) throws IOException;

    /**
     * Takes the owner's lease back and keeps the lines as they are for a successor. If none comes in time, the bus
     * sends the {@linkplain Lease#markSetUp farewell}.
     */
    void leave(ComponentId owner);

    /** Sends the owner's farewell, if its chip is set up, and leaves it its lines. Its driver then starts it cold. */
    void blank(ComponentId owner);

    /** Takes the owner's lease back, sends its farewell and frees its lines. */
    void release(ComponentId owner);

    /**
     * Starts to record what passes on the owner's lines.
     *
     * @throws IOException if the owner holds none
     */
    Recording record(ComponentId owner) throws IOException;
}
