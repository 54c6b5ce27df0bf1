package io.fascia.kit.app;

import io.fascia.api.Subscription;
import io.fascia.api.signal.Observation;
import io.fascia.api.signal.Reading;
import io.fascia.api.signal.Signal;
import io.fascia.api.signal.SignalDescription;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Wording;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * One name that a {@link SignalFollower} follows, whichever service has that name. What it tells changes only in
 * {@link SignalFollower#catchUp}, so a step sees one value throughout.
 */
public final class FollowedSignal {
    /** How many of its changes are in the follower's queue. */
    final AtomicInteger waiting = new AtomicInteger();

    private final SignalFollower follower;
    private final String name;
    private @Nullable Signal service;
    private Subscription listening = () -> {};
    private OptionalLong missedSince = OptionalLong.empty();
    private Observation observation;
    private SignalDescription description = SignalDescription.PLAIN;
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
        if (service == null) {
            // Looking for a similar name is slow among thousands, so it is done only on request, and once a scan.
            advice = advice == null ? follower.describeMissing(name) : advice;
            return Optional.of(advice);
        }
        return observation.isGood()
                ? Optional.empty()
                : Optional.of("signal " + Wording.quote(name) + " is " + Types.label(observation.quality()) + ": "
                        + observation.reason());
    }

    /** For an application that shows this one signal: ok, or waiting with the problem. */
    public Outcome outcome() {
        return problem().map(Outcome::waiting).orElseGet(() -> Outcome.ok("shows " + name));
    }

    /** Changes over to the service that has the name now. Answers how much longer it waits for one that has gone. */
    OptionalLong bind(Optional<Signal> present, long now, long patience) {
        advice = null;
        missedSince = present.isPresent() ? OptionalLong.empty() : OptionalLong.of(missedSince.orElse(now));
        long left = missedSince.orElse(now) + patience - now;
        if (present.isPresent() && !present.get().equals(service)) {
            Signal successor = present.get();
            release();
            service = successor;
            listening = successor.onChange(() -> follower.enqueue(this, successor));
        } else if (present.isEmpty() && left <= 0) {
            release();
        }
        return present.isEmpty() && service != null ? OptionalLong.of(left) : OptionalLong.empty();
    }

    Observation observeNow() {
        return service == null ? absent() : service.observe();
    }

    /** Answers whether anything but the time differs from what was known. */
    boolean accept(Observation next) {
        Observation before = observation;
        SignalDescription described = description;
        observation = next;
        description = service == null ? described : service.description();
        hasBeenGood |= next.isGood() && service != null;
        return before.quality() != next.quality()
                || !before.value().equals(next.value())
                || !before.text().equals(next.text())
                || !before.unit().equals(next.unit())
                || !before.reason().equals(next.reason())
                || !described.equals(description);
    }

    void release() {
        listening.close();
        listening = () -> {};
        service = null;
        hasBeenGood = false;
    }

    private Observation absent() {
        return Observation.of(
                Reading.bad("", follower.now(), "no component provides the signal"), SignalDescription.PLAIN);
    }
}
