package io.fascia.api.display;

import io.fascia.api.Device;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A device that is shared through layers. The layers outlive its driver. Opening one under an owner's name that is in
 * use takes that layer over with its content, which is how an updated application carries on without a blink.
 */
@ConsumerType
public interface Layered extends Device {
    /** The layers that hold something, the top one first. */
    List<Layer<?>> layers();

    /** Whether an operator's content lies over the applications. */
    default boolean isCovered() {
        return layers().stream().anyMatch(layer -> layer.priority() == Layer.OPERATOR);
    }

    /** A layer for the pattern that shows up wrong order, mirroring and dead elements. */
    Layer<TestPattern> openTest(String owner, int priority);
}
