package io.fascia.app.monitor.panel;

import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.WaitingException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers all that is wrong. A monitor must go on with whatever still works, so nothing in a step is thrown. */
public final class StatusReasons {
    private final List<String> faults = new ArrayList<>();
    private final List<String> waits = new ArrayList<>();

    public void fault(String reason) {
        faults.add(reason);
    }

    public void waiting(String reason) {
        waits.add(reason);
    }

    void add(IOException failure) {
        (failure instanceof WaitingException ? waits : faults).add(String.valueOf(failure.getMessage()));
    }

    public Outcome outcome(String whenOk) {
        String reasons = Stream.concat(faults.stream(), waits.stream()).collect(Collectors.joining("; "));
        if (!faults.isEmpty()) {
            return Outcome.fault(reasons);
        }
        return waits.isEmpty() ? Outcome.ok(whenOk) : Outcome.waiting(reasons);
    }
}
