package io.fascia.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import io.fascia.api.display.CharacterPicture;
import io.fascia.api.display.CharacterPicture.Cell;
import io.fascia.api.display.Lamp;
import io.fascia.api.display.LampColour;
import io.fascia.api.display.LampPicture;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PicturesTest {
    @Test
    void aCharacterLcdHasItsRowsAsTextAndItsLoadedGlyphsAsDots() {
        var lcd = new CharacterPicture(List.of(List.of(Cell.of('7'), new Cell("▏", List.of(16, 16)))), true);

        assertThat(new Gson().toJson(Pictures.describe(lcd)))
                .isEqualTo("{\"type\":\"characters\",\"rows\":[\"7▏\"],\"glyphs\":{\"▏\":[16,16]},\"backlight\":true}");
    }

    @Test
    void aLampHasItsWinkAndItsColour() {
        var bank = new LampPicture(List.of(0), Map.of(0, Lamp.WINKING.withColour(LampColour.BLUE)));

        assertThat(new Gson().toJson(Pictures.describe(bank))).contains("\"mode\":\"wink\"", "\"colour\":\"blue\"");
    }
}
