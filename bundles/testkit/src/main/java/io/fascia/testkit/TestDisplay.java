package io.fascia.testkit;

import io.fascia.api.display.Layer;
import io.fascia.api.display.Text;
import io.fascia.api.display.TextDisplay;
import io.fascia.kit.layers.Scene;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A text display without a chip, in which every character takes one column. See {@link Rig#addDisplay}. */
public final class TestDisplay extends TestDevice implements TextDisplay {
    private final int columns;
    private final int rows;

    TestDisplay(Rig rig, String name, int columns, int rows) {
        super(rig, name);
        this.columns = columns;
        this.rows = rows;
    }

    /** What the top layer holds for a row, with its alignment and colour. */
    public Optional<Text> text(int row) {
        rig.settle();
        return layers.scene().text(row);
    }

    @Override
    String describe(Scene scene) {
        return IntStream.range(0, rows)
                .mapToObj(row -> scene.text(row).map(Text::text).orElse(""))
                .collect(Collectors.joining("\n"));
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public boolean fits(int row, String text) {
        return text.codePointCount(0, text.length()) <= columns;
    }

    @Override
    public Set<String> icons(int row) {
        return Set.of();
    }

    @Override
    public Layer<Text> openText(String owner, int priority) {
        return layers.open(owner, priority);
    }
}
