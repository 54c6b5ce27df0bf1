package io.fascia.kit.signal;

import io.fascia.api.signal.WriteResult;
import java.util.concurrent.CompletionStage;
import org.osgi.annotation.versioning.ConsumerType;

/** How a source takes the writes to one signal. */
@ConsumerType
@FunctionalInterface
public interface SignalWriter {
    /**
     * Sends a value at most once, or refuses it if that cannot be done now. Is called on any thread, and must not
     * block.
     *
     * @param value in the signal's unit, and within its limits
     */
    CompletionStage<WriteResult> write(double value);
}
