package io.fascia.kit.app;

import io.fascia.api.signal.Observation;
import io.fascia.api.signal.Reading;
import io.fascia.api.signal.Signal;
import io.fascia.api.signal.SignalDescription;
import io.fascia.kit.backlog.SignalChange;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.signal.DeadInput;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * One name that a {@link SignalFollower} follows, whichever service has that name. What it tells changes only in
 * {@link SignalFollower#catchUp}, so a step sees one value throughout.
 */
public final class FollowedSignal {
    private final SignalFollower follower;
    private final String name;
    private @Nullable Signal service;
    private OptionalLong missedSince = OptionalLong.empty();
    private Observation observation;
    private SignalDescription description = SignalDescription.PLAIN;
    private boolean provided;
    private boolean hasBeenGood;
    private @Nullable String advice;

    FollowedSignal(SignalFollower follower, String name) {
        this.follower = follower;
        this.name = name;
        this.observation = absent();
    }

    public String name() {
        return name;
    }

    /** Bad while no component provides the signal. */
    public Observation observation() {
        return observation;
    }

    /** The last that was known, also while the signal is away. */
    public SignalDescription description() {
        return description;
    }

    /** The service, for writing. One that has just gone is kept while its successor may still come. */
    public Optional<Signal> service() {
        return Optional.ofNullable(service);
    }

    /** Whether its present service has given a good value. One that has not may only be starting. */
    public boolean hasBeenGood() {
        return hasBeenGood;
    }

    /** Why it is not good, in a sentence that names it. Empty if it is good. */
    public Optional<String> problem() {
        if (!provided) {
            // Looking for a similar name is slow among thousands, so it is done only on request, and once a scan.
            advice = advice == null ? follower.describeMissing(name) : advice;
            return Optional.of(advice);
        }
        return observation.isGood() ? Optional.empty() : Optional.of(DeadInput.describe(name, observation));
    }

    /** For an application that shows this one signal: ok, or waiting with the problem. */
    public Outcome outcome() {
        return problem().map(Outcome::waiting).orElseGet(() -> Outcome.ok("shows " + name));
    }

    boolean isProvided() {
        return provided;
    }

    /** Takes the next change, and the service that has the name now. Answers whether anything that it tells differs. */
    boolean accept(SignalChange change, Optional<Signal> present) {
        if (change.observation().isEmpty()) {
            // What it tells stays for now: the source may only be being updated.
            missedSince = OptionalLong.of(missedSince.orElse(change.nanos()));
            return false;
        }
        missedSince = OptionalLong.empty();
        if (present.isPresent() && !present.get().equals(service)) {
            service = present.get();
            hasBeenGood = false;
        }
        provided = true;
        return update(change.observation().get());
    }

    /** For how long it still waits for a successor; empty if it waits for none. */
    OptionalLong patienceLeft(long now, long patience) {
        return provided && missedSince.isPresent()
                ? OptionalLong.of(missedSince.getAsLong() + patience - now)
                : OptionalLong.empty();
    }

    /** Lets a signal that has gone grow stale, and gives it up in the end. Answers whether that changed anything. */
    boolean age(long now, long patience) {
        advice = null;
        OptionalLong left = patienceLeft(now, patience);
        if (left.isEmpty()) {
            return false;
        }
        if (left.getAsLong() > 0) {
            return service != null && update(service.observe());
        }
        service = null;
        provided = false;
        hasBeenGood = false;
        return update(absent());
    }

    private boolean update(Observation next) {
        Observation before = observation;
        SignalDescription described = description;
        observation = next;
        description = service == null ? described : service.description();
        hasBeenGood |= next.isGood();
        return before.quality() != next.quality()
                || !before.value().equals(next.value())
                || !before.text().equals(next.text())
                || !before.unit().equals(next.unit())
                || !before.reason().equals(next.reason())
                || !described.equals(description);
    }

    private Observation absent() {
        return Observation.of(
                Reading.bad("", follower.now(), "no component provides the signal"), SignalDescription.PLAIN);
    }
}
