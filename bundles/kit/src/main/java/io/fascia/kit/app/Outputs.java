package io.fascia.kit.app;

import io.fascia.api.display.LampBank;
import io.fascia.api.display.Lamps;
import io.fascia.api.display.Layer;
import io.fascia.api.display.Text;
import io.fascia.api.display.TextDisplay;
import io.fascia.api.status.State;
import io.fascia.kit.host.Departure;
import io.fascia.kit.host.Directory;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.layers.LayerKeeper;
import io.fascia.kit.layers.TextRow;
import io.fascia.kit.settings.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** The layers of one {@link Application}: one for each row and each lamp bank that it draws on. */
final class Outputs {
    private final String owner;
    private final Directory<TextDisplay> displays;
    private final Directory<LampBank> banks;
    private final Map<Slot, TextRow> rows = new HashMap<>();
    private final Map<String, LayerKeeper<LampBank, Lamps>> lamps = new HashMap<>();
    private final Set<Slot> usedRows = new HashSet<>();
    private final Set<String> usedBanks = new HashSet<>();
    private final List<Outcome> problems = new ArrayList<>();
    private final List<String> covers = new ArrayList<>();

    private record Slot(String display, int row) {}

    Outputs(Surroundings surroundings) {
        this.owner = surroundings.id().toString();
        this.displays = surroundings.directory(TextDisplay.class, "display");
        this.banks = surroundings.directory(LampBank.class, "lamp bank");
    }

    void begin() {
        usedRows.clear();
        usedBanks.clear();
        problems.clear();
        covers.clear();
    }

    /** With {@code keep}, the row stays as it is. */
    void draw(TextRow.Target target, Function<TextDisplay, Text> artist, boolean keep) {
        var slot = new Slot(target.display(), target.row());
        usedRows.add(slot);
        if (keep) {
            return;
        }
        // A device keeps one layer for each owner's name.
        TextRow row = rows.computeIfAbsent(
                slot, unused -> new TextRow(displays, slot.row() == 0 ? owner : owner + " row " + slot.row()));
        Outcome drawn = row.draw(target, display -> new TextRow.Drawing(artist.apply(display), Outcome.ok()));
        if (drawn.state() != State.OK) {
            problems.add(drawn);
        }
        row.coveredBy().ifPresent(top -> noteCover(top, "row " + slot.row() + " of " + Wording.quote(slot.display())));
    }

    void light(String name, Function<LampBank, Lamps> artist, boolean keep) {
        usedBanks.add(name);
        if (keep) {
            return;
        }
        lamps.computeIfAbsent(
                        name, unused -> new LayerKeeper<>(banks, bank -> bank.openLamps(owner, Layer.APPLICATION)))
                .follow(name)
                .ifPresent(bound -> show(artist.apply(bound.device()), bound));
        if (banks.find(name).isEmpty()) {
            problems.add(Outcome.waiting(banks.describeMissing(name)));
        }
    }

    /** Clears what was not drawn since {@link #begin}, and adds the devices' news to the application's own outcome. */
    Outcome end(Outcome own) {
        closeUnused(rows, usedRows, row -> row.stop(Departure.REMOVED));
        closeUnused(lamps, usedBanks, LayerKeeper::close);
        if (!problems.isEmpty()) {
            return problems.get(0).againWithin(own.next());
        }
        if (covers.isEmpty()) {
            return own;
        }
        // "shows oil" would be untrue; a problem is still worth knowing.
        String reason = (own.state() == State.OK ? "" : own.reason() + "; ") + covers.get(0);
        return new Outcome(own.state(), reason, own.next());
    }

    void stop(Departure departure) {
        rows.values().forEach(row -> row.stop(departure));
        lamps.values().forEach(keeper -> keeper.stop(departure));
    }

    private void show(Lamps wanted, LayerKeeper.Bound<LampBank, Lamps> bound) {
        LampBank bank = bound.device();
        bound.layer().show(wanted, Layer.FEW_SECONDS);
        bound.layer().coveredBy().ifPresent(top -> noteCover(top, "lamps of " + Wording.quote(bank.name())));
        wanted.byChannel().keySet().stream()
                .filter(lamp -> lamp >= bank.channels())
                .min(Comparator.naturalOrder())
                .ifPresent(lamp -> problems.add(Outcome.fault("lamp bank " + Wording.quote(bank.name())
                        + " has no lamp " + lamp + "; use 0 to " + (bank.channels() - 1))));
    }

    private void noteCover(Layer<?> top, String where) {
        String cover = "is covered by " + top.owner().replaceFirst(" row [0-9]+$", "") + " on " + where;
        if (top.priority() == Layer.APPLICATION) {
            covers.add(0, cover + "; move one of the two");
        } else {
            covers.add(cover + " for now");
        }
    }

    private static <K, V> void closeUnused(Map<K, V> open, Set<K> used, Consumer<V> closer) {
        for (K key : List.copyOf(open.keySet())) {
            if (!used.contains(key)) {
                closer.accept(Objects.requireNonNull(open.remove(key)));
            }
        }
    }
}
