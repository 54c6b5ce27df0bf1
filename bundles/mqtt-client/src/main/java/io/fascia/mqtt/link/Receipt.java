package io.fascia.mqtt.link;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/** Tells when something given to a link has been done. It has no failure of its own: a link fails as a whole. */
public final class Receipt {
    private volatile boolean done;
    private volatile Runnable listener = () -> {};

    public static Receipt done() {
        var receipt = new Receipt();
        receipt.sign();
        return receipt;
    }

    public boolean isDone() {
        return done;
    }

    /** Sets the one listener. It is called at least once when the work is done, and must not block. */
    public void whenDone(Runnable action) {
        listener = action;
        if (done) {
            action.run();
        }
    }

    /** Starts more work, once, when this is done, and gives the receipt for both. It takes the listener's place. */
    public Receipt then(Supplier<Receipt> next) {
        var both = new Receipt();
        var started = new AtomicBoolean();
        whenDone(() -> {
            if (!started.getAndSet(true)) {
                next.get().whenDone(both::sign);
            }
        });
        return both;
    }

    void sign() {
        done = true;
        listener.run();
    }
}
