package io.fascia.mqtt.link;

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

    void sign() {
        done = true;
        listener.run();
    }
}
