package io.fascia.api.status;

import io.fascia.api.ComponentId;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** The components that the configuration asks for, whether or not any bundle runs them. */
@ConsumerType
public interface Roster {
    /**
     * One entry for each configured component. An entry that is {@link State#REJECTED} overrides what the component
     * says of itself; any other stands in until the component reports. Must not block.
     */
    List<Status> configured();

    /** The drivers and alarm monitors that have good settings, and so should be running. Must not block. */
    default List<ComponentId> essential() {
        return List.of();
    }
}
