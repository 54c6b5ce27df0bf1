package io.fascia.api.signal;

import io.fascia.api.Named;
import io.fascia.api.Subscription;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.osgi.annotation.versioning.ConsumerType;

/** A named process value: a number, a state or a text. A discrete state is 0 or 1. No method blocks. */
@ConsumerType
public interface Signal extends Named {
    /** The present value as a number. For a signal that holds only text, that is a bad reading. */
    Reading read();

    /** The present value with its text. A signal that holds only text must override this. */
    default Observation observe() {
        return Observation.of(read(), description());
    }

    /** It can change with the source's settings, and listeners are then called. */
    default SignalDescription description() {
        return SignalDescription.PLAIN;
    }

    /**
     * Calls the listener, which must not block, when the value or the quality changes. The kit's signals also call it
     * when a value grows stale. Others need not, so readers also look about once a second.
     */
    Subscription onChange(Runnable listener);

    /**
     * Sends a value, in the signal's unit, to where it comes from: at most once, and only if that can be done now. The
     * result always completes, and never with an exception. What {@link #read} gives changes only when the value has
     * been read back. Applications do not call this, but {@link SignalWrites}.
     */
    default CompletionStage<WriteResult> write(double value) {
        return CompletableFuture.completedStage(WriteResult.refused(name() + " is not writable"));
    }

    /** Whether a write changes nothing but this panel, as for a set point. Only those are made on the simulator. */
    default boolean isLocal() {
        return false;
    }
}
