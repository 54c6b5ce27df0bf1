package io.fascia.kit.host;

import io.fascia.api.ComponentId;
import java.lang.System.Logger.Level;
import java.time.Duration;

/** The step that a behaviour may ask for before it leaves. A broken one must not keep its bundle from being replaced. */
final class LastStep {
    private static final Duration PATIENCE = Duration.ofSeconds(1);

    private LastStep() {}

    static void offer(ComponentId id, Behaviour<?> behaviour, Runnable step) {
        try {
            if (behaviour.prepareToLeave()) {
                var thread = new Thread(step, "fascia " + id + " leaving");
                thread.setDaemon(true);
                thread.start();
                thread.join(PATIENCE.toMillis());
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException | LinkageError defect) {
            System.getLogger("fascia").log(Level.WARNING, id + ": leaves without a last step", defect);
        }
    }
}
