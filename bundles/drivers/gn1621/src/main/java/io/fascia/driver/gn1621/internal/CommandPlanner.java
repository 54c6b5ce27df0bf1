package io.fascia.driver.gn1621.internal;

import io.fascia.api.display.Tone;
import io.fascia.driver.gn1621.Setup;
import io.fascia.driver.gn1621.Setup.Timer;
import io.fascia.kit.device.Pass;
import io.fascia.kit.host.HandOver;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** Picks the commands that each pass needs, and keeps the driver's own watchdog cleared. */
final class CommandPlanner {
    /** The note that lets a successor leave a running timer alone. */
    private static final String RUNNING_TIMER = "timer";

    private static final int NOTES_VERSION = 1;

    private final Surroundings surroundings;
    private final HandOver notes;
    private List<List<Integer>> sent = List.of();
    private OptionalLong nextClearing = OptionalLong.empty();

    CommandPlanner(Surroundings surroundings) {
        this.surroundings = surroundings;
        this.notes = new HandOver(surroundings, NOTES_VERSION);
    }

    /** Counts them as sent: a frame that fails is followed by a cold start or by a pass that sends everything. */
    int[] plan(Pass pass, Setup setup, Optional<Tone> tone) {
        List<Integer> codes = new ArrayList<>();
        List<List<Integer>> known = pass == Pass.CHANGES ? sent : List.of();
        String timer = setup.timer() + " " + setup.timerHertz();
        boolean timerChanged = !notes.put(RUNNING_TIMER, timer).equals(Optional.of(timer));
        if (timerChanged || pass == Pass.COLD_START) {
            codes.addAll(Gn1621Commands.restartTimer());
            known = List.of();
        }
        if (clearingIsDue(setup, timerChanged)) {
            codes.add(Gn1621Commands.CLR_WDT);
        }
        sent = Gn1621Commands.state(setup, tone);
        sent.stream().filter(Predicate.not(known::contains)).forEach(codes::addAll);
        return codes.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Brings the next pass forward, if the watchdog needs it. */
    Outcome schedule(Outcome outcome) {
        return nextClearing.isEmpty()
                ? outcome
                : outcome.againWithin(Duration.ofNanos(
                        nextClearing.getAsLong() - surroundings.time().nanos()));
    }

    private boolean clearingIsDue(Setup setup, boolean timerChanged) {
        if (setup.timer() != Timer.WATCHDOG) {
            nextClearing = OptionalLong.empty();
            return false;
        }
        long now = surroundings.time().nanos();
        boolean due = timerChanged || now - nextClearing.orElse(now) >= 0;
        if (due) {
            nextClearing = OptionalLong.of(now + TimeUnit.SECONDS.toNanos(1) / setup.timerHertz());
        }
        return due;
    }
}
