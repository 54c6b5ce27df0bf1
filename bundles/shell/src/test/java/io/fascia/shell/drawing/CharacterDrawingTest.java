package io.fascia.shell.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.display.CharacterPicture;
import io.fascia.api.display.CharacterPicture.Cell;
import java.util.List;
import org.junit.jupiter.api.Test;

class CharacterDrawingTest {
    @Test
    void aLoadedGlyphReadsAsItsDriverSaysOnlyIfTheChipHasTheSameDots() {
        List<Integer> dots = List.of(10, 0, 14, 17, 31, 17, 17, 0);
        var sent = new CharacterPicture(List.of(List.of(Cell.of('x'), new Cell("Ä", dots), new Cell("Ä", dots))), true);
        var onChip = new CharacterPicture(
                List.of(List.of(Cell.of('7'), new Cell(Cell.UNREAD, dots), new Cell(Cell.UNREAD, List.of(1)))), true);

        assertThat(new CharacterDrawing().draw(onChip.labelledBy(sent), new Style(false, false, 80)))
                .containsExactly(" 7Ä▒ ");
    }
}
