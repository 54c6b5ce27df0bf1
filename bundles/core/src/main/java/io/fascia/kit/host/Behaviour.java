package io.fascia.kit.host;

import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What a component does, written as one step that brings the world in line with its settings. Calls never overlap.
 *
 * @param <S> its settings
 */
@ConsumerType
public interface Behaviour<S> {
    /**
     * Called when the settings change, when the component is {@linkplain Surroundings#wake woken}, and when the last
     * outcome's time is up.
     *
     * @throws IOException whose message becomes the reason of a fault; the step is tried again, with back-off
     */
    Outcome step(S settings) throws IOException;

    /**
     * Says that its bundle is about to stop. Unlike the other calls, it may come during a step, and must not block.
     *
     * @return true for one more step, in which it still has its lines; a step that takes long is not waited for
     */
    default boolean prepareToLeave() {
        return false;
    }

    /** Must not block. The host itself withdraws published services and hands back lines. */
    default void stop(Departure departure) {}
}
