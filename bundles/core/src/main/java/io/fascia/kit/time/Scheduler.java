package io.fascia.kit.time;

import io.fascia.api.Subscription;
import java.time.Duration;
import org.osgi.annotation.versioning.ConsumerType;

/** Runs tasks later, one at a time. */
@ConsumerType
public interface Scheduler {
    /** Closing the result cancels the task, if it has not begun. */
    Subscription after(Duration delay, Runnable task);
}
