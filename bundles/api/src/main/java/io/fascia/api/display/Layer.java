package io.fascia.api.display;

import java.time.Duration;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** One owner's claim on a device. Of the layers that hold something, the one with the highest priority shows. */
@ProviderType
public interface Layer<C extends Content> extends AutoCloseable {
    /** The priority of everyday applications, such as the clock. */
    int APPLICATION = 100;

    /** The priority of {@code fascia message}. */
    int MESSAGE = 300;

    int ALARM = 500;

    /** The priority of an open menu. It closes when a new alarm comes. */
    int MENU = 600;

    /** The priority of {@code fascia text}, {@code pixels} and {@code test}. */
    int OPERATOR = 900;

    /** Long enough for a replaced bundle's successor to take over, too short for a dead value to pass as live. */
    Duration FEW_SECONDS = Duration.ofSeconds(5);

    String owner();

    int priority();

    /**
     * Shows the content until the lifetime runs out; an owner that hangs or stops thus leaves no frozen value.
     * Showing the same content again renews it and sends nothing. Never blocks.
     */
    void show(C content, Duration lifetime);

    /** Shows content that cannot go out of date, until it is hidden or closed. */
    void hold(C content);

    /** The top layer that hides this one's content, or a part of it. Empty if none does, or this one holds nothing. */
    default Optional<Layer<?>> coveredBy() {
        return Optional.empty();
    }

    /** Lets lower layers show. */
    void hide();

    /** Gives the claim up at once. */
    @Override
    void close();
}
