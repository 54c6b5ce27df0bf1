package io.fascia.driver.gn1621.internal;

import io.fascia.api.Subscription;
import io.fascia.api.bus.EdgeListener;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Passes each fall of IRQ, a display's only watched input, to those who listen. */
final class IrqListeners implements EdgeListener {
    private static final System.Logger LOG = System.getLogger("fascia");

    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    Subscription add(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    @Override
    public void moved(int line, boolean high) {
        if (!high) {
            listeners.forEach(this::call);
        }
    }

    private void call(Runnable listener) {
        try {
            listener.run();
        } catch (RuntimeException defect) {
            // Keeping it would flood the log, at up to 128 interrupts a second.
            listeners.remove(listener);
            LOG.log(Level.WARNING, "a listener to a gn1621's IRQ failed, and is called no more", defect);
        }
    }
}
