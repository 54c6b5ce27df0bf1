package io.fascia.api.journal;

import io.fascia.api.Named;
import io.fascia.api.Subscription;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Reads what the {@link Journal} was given. The events of alarms are with their monitors. It never blocks. */
@ProviderType
public interface PanelHistory extends Named {
    /** The name of the one service of this type. */
    String NAME = "journal";

    @Override
    default String name() {
        return NAME;
    }

    /** The oldest events whose id is above the given one, in order; 0 starts at the oldest that is kept. */
    List<PanelEvent> eventsAfter(long id, int most);

    /** The id of the newest event; 0 if there is none. */
    long lastEvent();

    /** The id of the newest event that is on the disk. After a power cut, the ids above it are given out again. */
    long lastStoredEvent();

    /** Calls the listener, which must not block, after the journal has grown. */
    Subscription onChange(Runnable listener);
}
