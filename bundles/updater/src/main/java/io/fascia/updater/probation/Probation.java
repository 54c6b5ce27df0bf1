package io.fascia.updater.probation;

import io.fascia.kit.settings.Durations;
import io.fascia.updater.swap.ProgressWatch;
import io.fascia.updater.swap.UpdateFailure;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** Watches what a change has restarted, until it has been as well as before for long enough, or has failed. */
public final class Probation {
    private static final Duration PROMPT_RECOVERY = Duration.ofSeconds(2);

    private final PanelHealth panel;
    private final ChangeScope scope;
    private final Baseline baseline;
    private final Map<String, DeclaredComponents> declaredBefore;
    private boolean endedInFault;

    Probation(PanelHealth panel, ChangeScope scope, Baseline baseline, Map<String, DeclaredComponents> declaredBefore) {
        this.panel = panel;
        this.scope = scope;
        this.baseline = baseline;
        this.declaredBefore = declaredBefore;
    }

    /** The components' side, and by bundle the side of Declarative Services. */
    private record Look(Comparison components, Map<String, DeclaredComponents> declared) {}

    /**
     * Waits for a stretch of health that begins within the time-out and lasts. Gives the failure if none comes. The
     * time-out counts from the last progress.
     */
    public Optional<UpdateFailure> serve(Duration timeout, Duration steady) throws InterruptedException {
        try (ProgressWatch progress = panel.watch(scope.bundles(), timeout)) {
            return serve(progress, timeout, steady);
        }
    }

    private Optional<UpdateFailure> serve(ProgressWatch progress, Duration timeout, Duration steady)
            throws InterruptedException {
        long wellSince = System.nanoTime();
        while (true) {
            long time = System.nanoTime();
            Look look = look();
            Optional<String> broken =
                    first(look, DeclaredComponents::brokenSince).or(look.components()::newDefect);
            if (broken.isPresent()) {
                return broken.map(UpdateFailure::ofJar);
            }
            Optional<String> complaint = complaint(look);
            // The progress of others is no excuse for a driver whose chip shows an old picture.
            boolean timeIsUp = progress.isOver() || look.components().hasDriverStuckFor(timeout);
            if (complaint.isPresent() && timeIsUp) {
                endedInFault =
                        look.components().hasNewFault() && !look.components().hasDriverStuckFor(timeout);
                return Optional.of(new UpdateFailure(
                        UpdateFailure.Cause.UNKNOWN, complaint.get() + " (after " + Durations.format(timeout) + ")"));
            }
            // A step that was under way when the stretch was complete has to end, or it could be a hang.
            Duration spare = Duration.ofNanos(time - wellSince).minus(steady);
            if (complaint.isEmpty() && !spare.isNegative() && !look.components().hasStepLongerThan(spare)) {
                return Optional.empty();
            }
            PanelHealth.pause();
            wellSince = complaint.isPresent() ? System.nanoTime() : wellSince;
        }
    }

    /** Whether it was failed by a fault, such as a chip that does not answer, which can end by chance at the rollback. */
    public boolean endedInFault() {
        return endedInFault;
    }

    /** For the old version, just brought back: whether that alone has cured the panel. */
    public boolean recoversAtOnce() throws InterruptedException {
        long began = System.nanoTime();
        for (Look look = look(); complaint(look).isPresent(); look = look()) {
            if (look.components().hasNewFault() || System.nanoTime() - began > PROMPT_RECOVERY.toNanos()) {
                return false;
            }
            PanelHealth.pause();
        }
        return true;
    }

    /** Waits until nothing is worse than before. Gives what still is when the time is over. */
    public Optional<String> awaitRecovery(Duration timeout) throws InterruptedException {
        try (ProgressWatch progress = panel.watch(scope.bundles(), timeout)) {
            Optional<String> complaint = complaint(look());
            while (complaint.isPresent() && !progress.isOver()) {
                PanelHealth.pause();
                complaint = complaint(look());
            }
            return complaint;
        }
    }

    private Look look() {
        return new Look(scope.compare(baseline, panel.state()), panel.declared(scope.bundles()));
    }

    private Optional<String> complaint(Look look) {
        return panel.notStarted(scope.bundles())
                .or(look.components()::complaint)
                .or(() -> first(look, DeclaredComponents::missingSince));
    }

    private Optional<String> first(
            Look look, BiFunction<DeclaredComponents, DeclaredComponents, Optional<String>> difference) {
        return look.declared().entrySet().stream()
                .flatMap(
                        now -> difference
                                .apply(
                                        now.getValue(),
                                        declaredBefore.getOrDefault(now.getKey(), DeclaredComponents.NOTHING))
                                .stream())
                .findFirst();
    }
}
