package io.fascia.input.actions;

import io.fascia.api.display.ReadoutPages;
import io.fascia.kit.formula.Formula;
import io.fascia.kit.input.WriteTarget;
import io.fascia.kit.settings.Need;
import io.fascia.kit.settings.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One row of an action list.
 *
 * @param place of its {@code do}
 */
record ActionRow(Formula when, Place whenPlace, Task task, Place place) {
    /** How messages and the journal name it. */
    String label() {
        return place.file() + ":" + place.line();
    }

    Optional<WriteTarget> target() {
        if (task instanceof Task.SetSignal set) {
            return Optional.of(new WriteTarget(set.signal(), place));
        }
        return task instanceof Task.PulseSignal pulse
                ? Optional.of(new WriteTarget(pulse.signal(), place))
                : Optional.empty();
    }

    Optional<Formula> value() {
        return task instanceof Task.SetSignal set ? Optional.of(set.value()) : Optional.empty();
    }

    List<String> signalsRead() {
        return Stream.concat(Stream.of(when), value().stream())
                .flatMap(formula -> formula.signals().stream())
                .toList();
    }

    List<Need> needs() {
        List<Need> needs = new ArrayList<>(when.needs(whenPlace));
        target().ifPresent(target -> needs.add(target.need()));
        value().ifPresent(value -> needs.addAll(value.needs(place)));
        if (task instanceof Task.NextPage next) {
            needs.add(new Need(ReadoutPages.class, next.readout(), place));
        }
        return needs;
    }
}
