package io.fascia.kit.formula;

import io.fascia.api.signal.Observation;
import io.fascia.kit.app.Application;
import io.fascia.kit.app.FollowedSignal;
import io.fascia.kit.host.Departure;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/** An {@link Application} that works out formulas. Its status gives the reason of the first that is not good. */
public abstract class FormulaApplication<S> extends Application<S> {
    private final PanelInputs inputs;
    private Optional<String> problem = Optional.empty();

    protected FormulaApplication(Surroundings surroundings) {
        super(surroundings);
        inputs = new PanelInputs(surroundings, this::signal);
    }

    /** The zone of {@code DURING}. */
    protected abstract ZoneId zone(S settings);

    /** Works out its formulas, then draws. Gives what the status says while all is well, such as "shows oil". */
    protected abstract String showFormulas(S settings);

    @Override
    protected final Outcome show(S settings) {
        problem = Optional.empty();
        inputs.in(zone(settings));
        String doing = showFormulas(settings);
        return problem.map(Outcome::waiting).orElseGet(() -> Outcome.ok(doing));
    }

    @Override
    protected final void stopping(Departure departure) {
        inputs.close();
    }

    /** A number or a text. */
    protected final Observation evaluate(Formula formula) {
        return noted(formula, formula.evaluate(inputs));
    }

    /** A number or a condition. */
    protected final Observation evaluateNumber(Formula formula) {
        return noted(formula, formula.evaluateNumber(inputs));
    }

    /** Keeps the formula's signals followed in a call that does not need its value. */
    protected final void follow(Formula formula) {
        formula.signals().forEach(this::signal);
    }

    /** Notes a reason for the status, unless there is one already. */
    protected final void report(String reason) {
        problem = problem.or(() -> Optional.of(reason));
    }

    /** For what depends on the time of day. Counted from the calendar, so that lateness never adds up. */
    protected final void showAgainAtNextSecond() {
        Instant now = surroundings().time().now();
        showAgainWithin(
                Duration.between(now, now.truncatedTo(ChronoUnit.SECONDS).plusSeconds(1)));
    }

    private Observation noted(Formula formula, Observation result) {
        follow(formula);
        if (formula.usesTimeOfDay()) {
            showAgainAtNextSecond();
        }
        if (!result.isGood() && formula.usesAlarms()) {
            awaitInput();
        }
        if (!result.isGood() && problem.isEmpty()) {
            report(adviceOnMissingSignal(formula).orElse(result.reason()));
        }
        return result;
    }

    private Optional<String> adviceOnMissingSignal(Formula formula) {
        return formula.signals().stream()
                .map(this::signal)
                .filter(signal -> signal.service().isEmpty())
                .findFirst()
                .flatMap(FollowedSignal::problem);
    }
}
