package io.fascia.input.menu;

import io.fascia.api.display.Layer;
import io.fascia.api.display.Text;
import io.fascia.api.display.TextDisplay;
import io.fascia.kit.host.Directory;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.layers.LayerKeeper;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The menu's layers. It takes all rows of its display: the label on the first, and the value on the second if there is one. */
final class MenuScreen {
    private final Directory<TextDisplay> displays;
    private final String owner;
    private final List<LayerKeeper<TextDisplay, Text>> rows = new ArrayList<>();

    MenuScreen(Surroundings surroundings) {
        this.displays = surroundings.directory(TextDisplay.class, "display");
        this.owner = surroundings.id().toString();
    }

    Optional<String> describeMissing(String display) {
        return displays.find(display).isPresent() ? Optional.empty() : Optional.of(displays.describeMissing(display));
    }

    /** Whether the display has room for the value in one of its forms. A state's text may scroll. */
    boolean canShow(String name, List<String> forms) {
        return displays.find(name)
                .flatMap(display -> fitting(display, Math.min(1, display.rows() - 1), forms))
                .isPresent();
    }

    /** Answers false if the operator cannot see it, because the display is away or something covers it. */
    boolean showItem(String name, String label, List<String> forms, boolean editing) {
        return show(name, display -> {
            int valueRow = Math.min(1, display.rows() - 1);
            Text title = Text.of(0, label, Text.Align.LEFT);
            Text value = fitting(display, valueRow, forms)
                    .orElse(Text.of(valueRow, Text.TOO_HIGH, Text.Align.RIGHT))
                    .withFlashing(editing);
            if (valueRow > 0) {
                return List.of(title, value);
            }
            return List.of(
                    editing
                            ? value
                            : forms.stream()
                                    .map(form -> Text.of(0, label + " " + form, Text.Align.LEFT))
                                    .filter(display.describeDisplay()::hasRoomFor)
                                    .findFirst()
                                    .orElse(title));
        });
    }

    void showNotice(String name, String notice) {
        show(name, display -> List.of(Text.of(0, notice, Text.Align.LEFT)));
    }

    void close() {
        rows.forEach(LayerKeeper::close);
        rows.clear();
    }

    private boolean show(String name, Function<TextDisplay, List<Text>> artist) {
        Optional<TextDisplay> display = displays.find(name);
        if (display.isEmpty()) {
            return false;
        }
        List<Text> texts = artist.apply(display.get());
        boolean visible = true;
        for (int row = 0; row < display.get().rows(); row++) {
            Text text = row < texts.size() ? texts.get(row) : Text.of(row, "", Text.Align.LEFT);
            Optional<Layer<Text>> layer = keeper(row).follow(name).map(LayerKeeper.Bound::layer);
            layer.ifPresent(open -> open.show(text, Layer.FEW_SECONDS));
            visible &= row >= texts.size()
                    || layer.filter(open -> open.coveredBy().isEmpty()).isPresent();
        }
        return visible;
    }

    private LayerKeeper<TextDisplay, Text> keeper(int row) {
        if (row == rows.size()) {
            rows.add(new LayerKeeper<>(displays, display -> display.openText(owner + " row " + row, Layer.MENU)));
        }
        return rows.get(row);
    }

    private static Optional<Text> fitting(TextDisplay display, int row, List<String> forms) {
        return forms.stream()
                .map(form -> Text.of(row, form, Text.Align.RIGHT))
                .filter(text -> display.describeDisplay().hasRoomFor(text)
                        || text.text().chars().noneMatch(Character::isDigit))
                .findFirst();
    }
}
