package io.fascia.driver.holtek;

import io.fascia.api.bus.Frame;
import io.fascia.api.bus.Lease;
import io.fascia.api.status.State;
import io.fascia.kit.host.HandOver;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.Optional;

/**
 * What a driver does with RD: it finds a chip that noise or a dip of its supply has upset, counts that, and tells a
 * chip that answers from one that does not. Not thread-safe.
 */
public final class ReadBack {
    /** Reading costs more than most changes, so scrolling text is checked only this often. */
    public static final Duration CHECK_INTERVAL = Duration.ofMillis(500);

    private static final System.Logger LOG = System.getLogger("fascia");
    private static final int NOTES_VERSION = 1;
    private static final String UPSETS = "upsets";
    private static final int OUTPUTS_OFF = 0x02;
    private static final int OUTPUTS_ON = 0x03;
    private static final int TEST_BIT = 0b1000;

    private final Surroundings surroundings;
    private final HandOver notes;
    private long nextCheck;
    private boolean unchecked;

    public ReadBack(Surroundings surroundings) {
        this.surroundings = surroundings;
        this.notes = new HandOver(surroundings, NOTES_VERSION);
        this.nextCheck = surroundings.time().nanos();
    }

    /** Whether a pass that would send only changes has to check the chips, and repeat their settings. */
    public boolean isDue(boolean changed) {
        long now = surroundings.time().nanos();
        unchecked |= changed;
        if (!unchecked || now - nextCheck < 0) {
            return false;
        }
        unchecked = false;
        nextCheck = now + CHECK_INTERVAL.toNanos();
        return true;
    }

    /** Comes before the RAM is written. If the chip has lost what it was sent, the next write sends all of it. */
    public boolean isUpset(Framer framer, Lease lease, int chip, Ram ram) throws IOException {
        boolean upset = framer.canRead() && ram.isContradictedBy(framer.read(lease, chip, 0, ram.size()));
        if (upset) {
            ram.forget();
        }
        return upset;
    }

    /**
     * As {@link Framer#verify}. A RAM that is all lit or all dark reads like a dead line, so one of its bits is turned
     * over for an instant.
     *
     * @param outputsOn whether the chip is showing its RAM
     */
    public Optional<String> verify(Framer framer, Lease lease, int chip, Ram ram, boolean outputsOn)
            throws IOException {
        Optional<String> problem = framer.verify(lease, chip, ram);
        boolean dark = ram.isAll(0);
        if (problem.isPresent() || !framer.canRead() || !(dark || ram.isAll(Ram.FULL_CELL))) {
            return problem;
        }
        // A dark chip does not show its outputs going off, but would show the bit.
        boolean hide = dark && outputsOn;
        int address = ram.size() - 1;
        var frame = new Frame();
        framer.commands(frame, chip, hide ? new int[] {OUTPUTS_OFF} : new int[0]);
        int flipped = ram.get(address) ^ TEST_BIT;
        boolean answers;
        try {
            ram.set(address, flipped);
            framer.write(frame, chip, ram);
            lease.send(frame);
            answers = framer.read(lease, chip, address, 1)[0] == flipped;
        } finally {
            ram.set(address, flipped ^ TEST_BIT);
        }
        framer.write(frame.clear(), chip, ram);
        framer.commands(frame, chip, hide ? new int[] {OUTPUTS_ON} : new int[0]);
        lease.send(frame);
        return answers ? Optional.empty() : Optional.of(Framer.NO_ANSWER);
    }

    /** Counts and logs a chip that was upset, and has been verified since. */
    public void repaired(String chip) {
        long count = upsets() + 1;
        notes.put(UPSETS, Long.toString(count));
        LOG.log(
                Level.WARNING,
                surroundings.id() + ": " + chip + " had lost data, which is repaired (upset " + count
                        + "); if this repeats, check its supply and shorten its cables");
    }

    /** Adds the count of upsets, and brings the next pass forward if a change is still to be checked. */
    public Outcome report(Outcome outcome) {
        long count = upsets();
        String counted =
                (outcome.reason().isEmpty() ? "" : "; ") + count + (count == 1 ? " upset" : " upsets") + " repaired";
        Outcome told = count == 0 || outcome.state() != State.OK
                ? outcome
                : new Outcome(outcome.state(), outcome.reason() + counted, outcome.next());
        long wait = nextCheck - surroundings.time().nanos();
        return unchecked ? told.againWithin(Duration.ofNanos(Math.max(0, wait))) : told;
    }

    private long upsets() {
        return notes.get(UPSETS).map(Long::valueOf).orElse(0L);
    }
}
