package io.fascia.kit.app;

import io.fascia.api.ComponentId;
import io.fascia.api.display.LampBankDescription;
import io.fascia.kit.settings.CrossCheck;
import io.fascia.kit.settings.Declaration;
import io.fascia.kit.settings.Place;
import io.fascia.kit.settings.Problem;
import io.fascia.kit.settings.Wording;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Lamps that a component drives, for {@code fascia check}. Its kind {@linkplain #declare declares} all its uses of a
 * bank, and {@linkplain #check checks} them.
 *
 * @param place where the user gave the first lamp
 * @param forAlarms two monitors on one lamp get only a warning, since panels of 0.1.0 may have them
 */
public record LampUse(int first, int count, Place place, boolean forAlarms) {
    /** The first use of each lamp, so that two long lists are compared quickly. */
    private record Owner(ComponentId id, Map<Integer, LampUse> byLamp) {}

    public static Declaration declare(ComponentId id, String bank, List<LampUse> uses) {
        Map<Integer, LampUse> byLamp = new HashMap<>();
        uses.forEach(use -> use.lamps().forEach(lamp -> byLamp.putIfAbsent(lamp, use)));
        return new Declaration(bank, new Owner(id, Map.copyOf(byLamp)));
    }

    /** Finds lamps that the bank lacks, and lamps that another component drives too. */
    public static void check(ComponentId id, String bank, List<LampUse> uses, CrossCheck panel) {
        panel.find(bank, LampBankDescription.class)
                .ifPresent(description -> uses.forEach(use -> use.checkWithin(bank, description.channels(), panel)));
        // Only one of two owners reports it.
        panel.all(bank, Owner.class).stream()
                .filter(other -> id.compareTo(other.id()) < 0)
                .forEach(other -> uses.forEach(use -> use.checkAgainst(bank, other, panel)));
    }

    public IntStream lamps() {
        return IntStream.range(first, first + count);
    }

    private void checkWithin(String bank, int channels, CrossCheck panel) {
        if (first + count > channels) {
            String need = count > 1 ? "the bar ends at lamp " + (first + count - 1) + ", but " : "";
            panel.error(new Problem(
                    place,
                    need + "lamp bank " + Wording.quote(bank) + " has no lamp " + Math.max(first, channels)
                            + "; use 0 to " + (channels - 1)));
        }
    }

    private void checkAgainst(String bank, Owner other, CrossCheck panel) {
        lamps().filter(other.byLamp()::containsKey).findFirst().ifPresent(lamp -> {
            LampUse theirs = Objects.requireNonNull(other.byLamp().get(lamp));
            var problem = new Problem(
                    place,
                    "lamp " + lamp + " of " + Wording.quote(bank) + " is also used by " + other.id() + ", at "
                            + theirs.place.file() + ":" + theirs.place.line() + "; give one of the two another lamp");
            if (forAlarms && theirs.forAlarms) {
                panel.warn(problem);
            } else {
                panel.error(problem);
            }
        });
    }
}
