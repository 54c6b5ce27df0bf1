package io.fascia.api.signal;

import io.fascia.api.Named;
import java.time.Duration;
import java.util.concurrent.CompletionStage;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The one way to write a signal. It applies the signal's limits, keeps a simulated panel from writing to real devices,
 * and records each write in the journal. No method blocks. Each result completes, and never with an exception. The
 * argument {@code by} names the caller in the journal.
 */
@ProviderType
public interface SignalWrites extends Named {
    /** The name of the one service of this type. */
    String NAME = "writes";

    /** The framework property that is {@code true} under {@code --allow-writes}. */
    String ALLOWED_PROPERTY = "fascia.allow.writes";

    Duration LONGEST_PULSE = Duration.ofMinutes(1);

    @Override
    default String name() {
        return NAME;
    }

    /** Writes a value, at most once. */
    CompletionStage<WriteResult> write(String signal, double value, String by);

    /** Writes what a person typed: a number, or a state's text. */
    CompletionStage<WriteResult> write(String signal, String value, String by);

    /**
     * Writes 1 at most once, and after the given time writes 0 until that is confirmed, through updates and restarts.
     * The result is that of the first write.
     */
    CompletionStage<WriteResult> pulse(String signal, Duration length, String by);
}
