package io.fascia.driver.gn1621;

import io.fascia.api.Subscription;
import io.fascia.api.display.Layer;
import io.fascia.api.display.Layered;
import java.io.IOException;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Everything that the chip offers beyond text and tones. Each of its {@value #ADDRESSES} addresses is one SEG pin, and
 * holds a cell from 0 to 15 with COM0 as its lowest bit. Calls that throw {@link IOException} return once their work
 * is on the wire.
 */
@ProviderType
public interface Gn1621 extends Layered {
    int ADDRESSES = 32;

    /** The setup in force. */
    Setup setup();

    /** Replaces the setup from the device's file, until that one changes. It outlasts an update of the driver. */
    void setUp(Setup setup) throws IOException;

    /**
     * Writes successive addresses. The whole RAM, as it then is, goes on a layer of {@linkplain Layer#OPERATOR the
     * operator's priority}, so it is refreshed and stays until {@link #release}.
     *
     * @throws IllegalArgumentException if a cell is not from 0 to 15, or lies outside the RAM
     */
    void write(int address, byte... cells) throws IOException;

    /**
     * Reads successive addresses from the chip.
     *
     * @throws IOException also if {@code rd} is not wired
     */
    byte[] read(int address, int count) throws IOException;

    /**
     * As {@link #write}, but reads each address in the same transaction, just before writing it.
     *
     * @return what the chip held
     * @throws IOException also if {@code rd} is not wired
     */
    byte[] readModifyWrite(int address, byte... cells) throws IOException;

    /** Gives the glass back to the applications after a {@link #write}. */
    void release();

    /**
     * Switches the backlight, until {@code backlight.on} changes in the device's file.
     *
     * @throws IOException also if {@code backlight} is not wired
     */
    void setBacklight(boolean on) throws IOException;

    /** Starts the watchdog's count afresh, and lets IRQ go. The time base shares the counter, so it restarts too. */
    void clearWatchdog() throws IOException;

    /**
     * Whether the chip is holding IRQ low.
     *
     * @throws IOException also if {@code irq} is not wired
     */
    boolean isInterrupting() throws IOException;

    /** Calls the listener at each fall of IRQ, if it is wired. It runs on the bus's thread and must not block. */
    Subscription onInterrupt(Runnable listener);
}
