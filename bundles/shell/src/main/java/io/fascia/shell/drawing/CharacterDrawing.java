package io.fascia.shell.drawing;

import static aQute.bnd.annotation.Resolution.OPTIONAL;

import aQute.bnd.annotation.spi.ServiceProvider;
import io.fascia.api.display.CharacterPicture;
import java.util.List;
import java.util.stream.IntStream;

/** A character LCD: white on blue, or on grey while its backlight is off. */
@ServiceProvider(value = Drawing.class, resolution = OPTIONAL)
public final class CharacterDrawing implements Drawing<CharacterPicture> {
    private static final int INK = 231;
    private static final int LIT = 26;
    private static final int UNLIT = 238;

    @Override
    public Class<CharacterPicture> type() {
        return CharacterPicture.class;
    }

    @Override
    public List<String> draw(CharacterPicture picture, Style style) {
        return IntStream.range(0, picture.rows().size())
                .mapToObj(row ->
                        style.paint(" " + style.safe(picture.text(row)) + " ", INK, picture.backlight() ? LIT : UNLIT))
                .toList();
    }
}
