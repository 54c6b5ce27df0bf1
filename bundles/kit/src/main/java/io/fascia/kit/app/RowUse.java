package io.fascia.kit.app;

import io.fascia.api.ComponentId;
import io.fascia.api.display.DisplayDescription;
import io.fascia.kit.settings.CrossCheck;
import io.fascia.kit.settings.Declaration;
import io.fascia.kit.settings.Place;
import io.fascia.kit.settings.Problem;
import io.fascia.kit.settings.Wording;
import java.util.Optional;

/**
 * A row of a display that a component draws on, for {@code fascia check}.
 *
 * @param place where the user gave the row
 */
public record RowUse(String display, int row, Place place) {
    private record Owner(ComponentId id, int row) {}

    /** For an application that always fills the row, and so hides any that comes after it by kind and name. */
    public Declaration declare(ComponentId id) {
        return new Declaration(display, new Owner(id, row));
    }

    /** Finds a row that the display lacks. Gives the display's description if it has the row. */
    public Optional<DisplayDescription> checkExists(CrossCheck panel) {
        Optional<DisplayDescription> found = panel.find(display, DisplayDescription.class);
        int rows = found.map(DisplayDescription::rows).orElse(Integer.MAX_VALUE);
        if (row < rows) {
            return found;
        }
        panel.error(new Problem(
                place,
                "display " + Wording.quote(display) + " has no row " + row + "; use "
                        + (rows > 1 ? "0 to " + (rows - 1) : "0")));
        return Optional.empty();
    }

    /** Warns if another application always covers this one. */
    public void checkUncovered(ComponentId id, CrossCheck panel) {
        panel.all(display, Owner.class).stream()
                .filter(other -> other.row() == row && other.id().compareTo(id) < 0)
                .findFirst()
                .ifPresent(other -> panel.warn(new Problem(
                        place,
                        other.id() + " covers row " + row + " of " + Wording.quote(display)
                                + "; use another row, or show both in turn as the pages of one readout")));
    }
}
