package io.fascia.kit.host;

import io.fascia.api.ComponentId;
import io.fascia.api.status.State;
import io.fascia.kit.settings.Need;
import java.util.List;

/** The counts behind one component's {@link Account}. */
final class ComponentCounters {
    private long frames;
    private long busErrors;
    private long faults;
    private long recoveries;
    private boolean faulty;

    synchronized void frameSent() {
        frames++;
    }

    synchronized void busFailed() {
        busErrors++;
    }

    /** A fault lasts, through retries and waiting, until the component is ok. */
    synchronized void stepEnded(State state) {
        if (state == State.FAULT && !faulty) {
            faulty = true;
            faults++;
        } else if (state == State.OK && faulty) {
            faulty = false;
            recoveries++;
        }
    }

    synchronized Account account(ComponentId component, List<Need> needs) {
        return new Account(component, needs, frames, busErrors, faults, recoveries);
    }
}
