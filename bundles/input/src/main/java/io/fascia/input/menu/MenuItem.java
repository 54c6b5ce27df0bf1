package io.fascia.input.menu;

import io.fascia.api.signal.SignalDescription;
import io.fascia.kit.app.FollowedSignal;
import io.fascia.kit.signal.SignalFormat;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A writable signal as the menu shows and steps it. */
record MenuItem(FollowedSignal signal) {
    private static final String DASHES = "--";

    String label() {
        String label = signal.description().label();
        return label.isEmpty() ? signal.name() : label;
    }

    /** One step up or down: to the next state if it has states, and never past a limit. From no value, to the lowest. */
    OptionalDouble step(OptionalDouble from, int direction) {
        SignalDescription description = signal.description();
        if (description.writeLimits().isEmpty()) {
            return from;
        }
        SignalDescription.WriteLimits limits = description.writeLimits().get();
        if (from.isEmpty()) {
            return OptionalDouble.of(limits.min());
        }
        double value = from.getAsDouble();
        double next = hasOnlyStates(description, limits)
                ? description.states().keySet().stream()
                        .map(Long::doubleValue)
                        .filter(state -> (state - value) * direction > 0)
                        .min(Comparator.comparingDouble(state -> Math.abs(state - value)))
                        .orElse(value)
                : rounded(value)
                        .add(BigDecimal.valueOf(direction * limits.step()))
                        .doubleValue();
        return OptionalDouble.of(Math.max(limits.min(), Math.min(limits.max(), next)));
    }

    /** The ways to write a value, the longest first. None drops a decimal, so the operator sees what is written. */
    List<String> forms(OptionalDouble value) {
        if (value.isEmpty()) {
            return List.of(DASHES);
        }
        Optional<String> state = signal.description().stateText(value.getAsDouble());
        if (state.isPresent()) {
            return List.of(state.get());
        }
        BigDecimal exact = new BigDecimal(SignalFormat.number(value.getAsDouble()));
        String number = exact.setScale(Math.max(exact.scale(), decimals()), RoundingMode.UNNECESSARY)
                .toPlainString();
        return List.of((number + " " + signal.observation().unit()).strip(), number);
    }

    /** The value that it has now, in the decimals that are shown. */
    OptionalDouble present() {
        OptionalDouble value = signal.observation().value();
        return value.isPresent()
                ? OptionalDouble.of(rounded(value.getAsDouble()).doubleValue())
                : value;
    }

    private BigDecimal rounded(double value) {
        SignalDescription description = signal.description();
        return SignalFormat.rounded(
                value, description.decimals().isPresent() ? description.withDecimals(decimals()) : description);
    }

    private int decimals() {
        SignalDescription description = signal.description();
        int ofStep = description
                .writeLimits()
                .map(limits ->
                        BigDecimal.valueOf(limits.step()).stripTrailingZeros().scale())
                .orElse(0);
        return Math.max(description.decimals().orElse(0), ofStep);
    }

    /** A number may also have a state or two, as in "0=OFF" for a speed. */
    private static boolean hasOnlyStates(SignalDescription description, SignalDescription.WriteLimits limits) {
        return description.stateText(limits.min()).isPresent()
                && description.stateText(limits.max()).isPresent()
                && limits.step() == 1;
    }
}
