package io.fascia.updater.probation;

import io.fascia.api.ComponentId;
import io.fascia.kit.host.ComponentHealth;
import io.fascia.kit.host.ComponentHealth.Condition;
import io.fascia.kit.settings.Wording;
import io.fascia.updater.ledger.PriorState;
import java.time.Duration;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Compares the panel at one moment with the time before a change. It looks only at what the change has touched.
 *
 * @param restarted whether a component's bundle was replaced, or restarted for that
 * @param alsoJudged the users of the bus, or of the deployer, if that was restarted
 * @param providers for each component, those that it names
 */
record Comparison(
        Baseline before,
        PanelState now,
        Predicate<ComponentId> restarted,
        Predicate<ComponentHealth> alsoJudged,
        Map<ComponentId, Set<ComponentId>> providers) {
    /** A driver that hangs after a good first frame still says that it is ok. */
    private static final Duration LONGEST_WRITE = Duration.ofSeconds(1);

    private static final int MOST_NAMED = 3;

    /** A defect that the old version did not have. It counts even if the next step went well. */
    Optional<String> newDefect() {
        return own().filter(one -> !one.lastDefect().isEmpty()
                        && !one.lastDefect().equals(before.of(one.component()).defect()))
                .findFirst()
                .map(one -> one.component() + ": "
                        + (one.condition() == Condition.DEFECT
                                ? one.reason()
                                : "has a defect (" + one.lastDefect() + ")"));
    }

    /** What is worse than before. Those that only wait come last, since they usually wait for the others. */
    Optional<String> complaint() {
        return Optional.of(now.health().values().stream()
                        .filter(this::isJudged)
                        .sorted(Comparator.comparing(one -> one.condition() == Condition.WAITING))
                        .flatMap(one -> complaint(one).map(reason -> one.component() + ": " + reason).stream())
                        .limit(MOST_NAMED)
                        .collect(Collectors.joining(" | ")))
                .filter(text -> !text.isEmpty());
    }

    /** Whether a restarted component has met a fault that is new, as opposed to still coming up. */
    boolean hasNewFault() {
        return own().anyMatch(one ->
                (one.condition() == Condition.FAULT || one.condition() == Condition.FAILING) && isWorse(one));
    }

    /** Whether a restarted component has been in one step for longer than this, and so may turn out to hang. */
    boolean hasStepLongerThan(Duration span) {
        return inStepLongerThan(span).findAny().isPresent();
    }

    /** The same, for a component that holds lines. */
    boolean hasDriverStuckFor(Duration span) {
        return inStepLongerThan(span).anyMatch(ComponentHealth::holdsLines);
    }

    private Stream<ComponentHealth> inStepLongerThan(Duration span) {
        return own().filter(one ->
                one.inStep().compareTo(span) > 0 && before.of(one.component()).condition() != Condition.HUNG);
    }

    private Stream<ComponentHealth> own() {
        return now.health().values().stream().filter(one -> restarted.test(one.component()));
    }

    private boolean isJudged(ComponentHealth one) {
        return restarted.test(one.component())
                || alsoJudged.test(one)
                || providersOf(one).anyMatch(restarted);
    }

    private Optional<String> complaint(ComponentHealth one) {
        PriorState prior = before.of(one.component());
        if (prior.condition() != Condition.HUNG) {
            if (one.holdsLines() && one.inStep().compareTo(LONGEST_WRITE) > 0) {
                return Optional.of("its driver hangs");
            }
            if (one.condition() == Condition.HUNG) {
                return Optional.of(one.reason());
            }
        }
        if (!prior.rejected() && now.rejections().containsKey(one.component())) {
            return Optional.of("rejected: " + now.rejections().get(one.component()));
        }
        return isWorse(one) && !waitsForAnotherFault(one) && !waitsForNoDevice(one)
                ? Optional.of(one.reason())
                : Optional.empty();
    }

    private boolean isWorse(ComponentHealth one) {
        return one.condition().isWorseThan(before.of(one.component()).condition());
    }

    /** A thermometer whose probe fails is no reason to take back its display's driver. */
    private boolean waitsForAnotherFault(ComponentHealth one) {
        return one.condition() == Condition.WAITING
                && providersOf(one)
                        .filter(restarted.negate())
                        .map(now.health()::get)
                        .anyMatch(provider -> provider != null && isWorse(provider));
    }

    /** Nor is a clock that waits for the system's time. An application that waits for a device names it. */
    private boolean waitsForNoDevice(ComponentHealth one) {
        return one.condition() == Condition.WAITING
                && !restarted.test(one.component())
                && !alsoJudged.test(one)
                && providersOf(one)
                        .filter(restarted)
                        .map(now.health()::get)
                        .allMatch(provider -> provider != null
                                && provider.holdsLines()
                                && !one.reason()
                                        .contains(Wording.quote(
                                                provider.component().name())));
    }

    private Stream<ComponentId> providersOf(ComponentHealth one) {
        return providers.getOrDefault(one.component(), Set.of()).stream();
    }
}
