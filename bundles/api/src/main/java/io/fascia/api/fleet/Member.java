package io.fascia.api.fleet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * One panel of a fleet.
 *
 * @param own whether it is the panel that asks
 * @param state known only while it is online
 * @param bundles versions by symbolic name, as it last published them
 */
public record Member(
        String name, boolean own, Presence presence, Optional<Member.State> state, Map<String, String> bundles) {
    public Member {
        bundles = Map.copyOf(bundles);
    }

    /** Whether it is there. */
    public enum Presence {
        ONLINE,
        OFFLINE,
        /** Its status says online, but is old, and it did not answer a call. */
        SILENT,
        /** What stands in its status topic is no panel's status. */
        UNREADABLE
    }

    /**
     * What an online panel says of itself.
     *
     * @param troubled the components that are not ok
     * @param activeAlarms empty if it runs no monitor
     * @param takesUpdates whether it is enabled for them and has trusted certificates
     */
    public record State(List<String> troubled, OptionalInt activeAlarms, boolean takesUpdates) {
        public State {
            troubled = List.copyOf(troubled);
        }
    }

    /** Other devices have a topic called status too. A panel whose status is unreadable is known by its bundles. */
    public boolean isPanel() {
        return presence != Presence.UNREADABLE || !bundles.isEmpty();
    }

    public boolean takesUpdates() {
        return state.filter(State::takesUpdates).isPresent();
    }
}
