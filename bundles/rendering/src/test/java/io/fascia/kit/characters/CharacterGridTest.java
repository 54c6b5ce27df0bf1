package io.fascia.kit.characters;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.display.Bar;
import io.fascia.api.display.Content;
import io.fascia.api.display.Text;
import io.fascia.api.display.Text.Align;
import io.fascia.kit.layers.Scene;
import io.fascia.kit.text.Animations;
import io.fascia.kit.text.Repertoire;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CharacterGridTest {
    private final CharacterGrid grid = new CharacterGrid(
            8, 2, new Repertoire(next -> next <= '~' || CharacterGrid.BAR_FILLINGS.indexOf(next) >= 0));
    private final Map<String, String> notes = new HashMap<>();

    @Test
    void eachRowIsAlignedAndFilled() {
        assertThat(render(
                        0,
                        Text.of(1, "5…", Align.RIGHT),
                        Text.of(0, "12:34", Align.CENTRE).withColonsLit(false)))
                .containsExactly(" 12 34  ", "    5...");
    }

    @Test
    void barsShareTheRoomThatIsLeftInStepsOfOneColumn() {
        Text one = Text.of(0, "L 9", Align.LEFT).withBars(List.of(Bar.of(1, 0.48)));
        Text two = Text.of(1, "ab", Align.LEFT).withBars(List.of(Bar.of(1, 7), Bar.unknown(2)));

        assertThat(render(0, one, two)).containsExactly("L██▍   9", "a███b---");
        assertThat(grid.hasRoomFor(Text.of(0, "12345678", Align.LEFT).withBars(one.bars())))
                .isFalse();
    }

    @Test
    void longTextWaitsAndThenScrollsOnWhileItsNumberChanges() {
        assertThat(render(0, Text.of(0, "Level 9.5 m", Align.LEFT))).startsWith("Level 9.");
        assertThat(render(1599, Text.of(0, "Level 9.9 m", Align.LEFT))).startsWith("Level 9.");
        assertThat(render(2000, Text.of(0, "Level 10.0 m", Align.LEFT))).startsWith("vel 10.0");
    }

    private List<String> render(long millis, Content... contents) {
        return grid.render(new Scene(List.of(contents)), new Animations(notes, millis * 1_000_000));
    }
}
