package io.fascia.kit.host;

import io.fascia.api.ComponentId;
import java.time.Duration;

/**
 * How a component's own code is doing. Unlike its status, this is not hidden by a rejected file.
 *
 * @param reason for the user, unless the condition is {@link Condition#OK}
 * @param inStep how long the step under way has lasted; zero between steps
 * @param essential whether it is a driver or an alarm monitor, without which the panel is not truthful
 * @param defects how many steps have ended in a defect since it started
 * @param lastDefect the type and the method of the last one; empty if there was none
 */
public record ComponentHealth(
        ComponentId component,
        Condition condition,
        String reason,
        Duration inStep,
        boolean holdsLines,
        boolean essential,
        long defects,
        String lastDefect) {
    /** From the best to the worst. */
    public enum Condition {
        OK,
        WAITING,
        /** It works, and reports a fault such as an open LED. */
        FAULT,
        /** Its last step could not be completed, as with an unplugged chip. */
        FAILING,
        /** It has not ended its first step. */
        STARTING,
        /** Its bundle does not run it, or has taken none of its settings. */
        STOPPED,
        /** It has been in one step for over 10 s. */
        HUNG,
        /** Its last step ended in an error of programming. */
        DEFECT;

        public boolean isWorseThan(Condition other) {
            return compareTo(other) > 0;
        }
    }

    /** For a component that is configured and does not run. */
    public static ComponentHealth stopped(ComponentId component, boolean essential) {
        return new ComponentHealth(
                component,
                Condition.STOPPED,
                "waiting: its bundle has not started it",
                Duration.ZERO,
                false,
                essential,
                0,
                "");
    }
}
