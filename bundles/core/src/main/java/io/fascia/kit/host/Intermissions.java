package io.fascia.kit.host;

import io.fascia.api.ComponentId;
import io.fascia.api.Subscription;
import java.time.Duration;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Keeps the panel as it is while a bundle is replaced, and perhaps replaced again because its successor fails. */
@ProviderType
public interface Intermissions {
    /** The most that an intermission adds to the life of what a component last drew. */
    Duration LONGEST = Duration.ofSeconds(20);

    /**
     * Until the result is closed, the layers of components that stop outlast their lifetime. Those of all other
     * components run out as ever. A layer is a component's if its owner is the component's id, or begins with that.
     */
    Subscription begin();

    /** As {@link Host#hungOnLines}, but after a time that a probation can afford to wait. */
    List<ComponentId> stalledOnLines(Duration longerThan);
}
