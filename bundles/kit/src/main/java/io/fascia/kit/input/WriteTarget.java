package io.fascia.kit.input;

import io.fascia.api.signal.Signal;
import io.fascia.api.signal.SignalDescription;
import io.fascia.kit.settings.CrossCheck;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Need;
import io.fascia.kit.settings.Place;
import io.fascia.kit.settings.Problem;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Wording;
import io.fascia.kit.signal.SignalSettings;
import java.util.Arrays;
import java.util.Optional;

/**
 * A signal that a component's settings say it will write.
 *
 * @param place where the user named it
 */
public record WriteTarget(String name, Place place) {
    public Need need() {
        return new Need(Signal.class, name, place);
    }

    /** For {@link Kind#crossCheck}: it must be writable, and take these values. */
    public void check(CrossCheck panel, double... values) {
        panel.find(name, SignalDescription.class)
                .flatMap(description -> objection(description, values))
                .ifPresent(objection -> panel.error(new Problem(place, Wording.quote(name) + " " + objection)));
    }

    public void checkPulse(CrossCheck panel) {
        check(panel, 0, 1);
    }

    /** Reads what a person typed for such a signal: a state's text, or a number. */
    public static double parseValue(String text, SignalDescription description) throws InvalidValueException {
        Optional<Long> state = description.stateNumber(text.strip());
        try {
            return state.isPresent()
                    ? state.get().doubleValue()
                    : Types.number().parse(text.strip());
        } catch (InvalidValueException noNumber) {
            throw new InvalidValueException(Wording.quote(text)
                    + (description.states().isEmpty()
                            ? " is not a number; write one such as -1.5, with a decimal point and no unit"
                            : " is not a state; "
                                    + Wording.remedy(text, description.states().values())));
        }
    }

    /** Why these values may not be written to such a signal. It reads on from the signal's name. */
    public static Optional<String> objection(SignalDescription description, double... values) {
        if (description.writeLimits().isEmpty()) {
            return Optional.of("is not writable; set write to yes in its row, with write.min and write.max for a number"
                    + " (a formula or a sensor cannot be written)");
        }
        SignalSettings settings = SignalSettings.of("", description);
        return Arrays.stream(values)
                .mapToObj(settings::objectionToWriting)
                .flatMap(Optional::stream)
                .findFirst();
    }
}
