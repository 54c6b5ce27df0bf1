package io.fascia.app.monitor.watch;

import io.fascia.api.status.State;
import io.fascia.api.status.Status;
import io.fascia.kit.store.DiskTrouble;
import java.util.List;
import java.util.stream.Stream;

/** Finds the components whose trouble another one only repeats: a failed disk, or what has stopped the heartbeat. */
final class ComponentCauses {
    private static final String HEARTBEAT = "heartbeat";

    private ComponentCauses() {}

    static Stream<Status> of(Status effect, List<Status> all) {
        if (effect.state() != State.FAULT) {
            return Stream.empty();
        }
        if (effect.component().kind().equals(HEARTBEAT)) {
            return all.stream().filter(cause -> effect.reason().contains(" because " + cause.component() + " "));
        }
        return DiskTrouble.isFailedWrite(effect.reason())
                ? all.stream().filter(cause -> !cause.equals(effect) && DiskTrouble.isFailedFolder(cause.reason()))
                : Stream.empty();
    }
}
