package io.fascia.shell.drawing;

import static aQute.bnd.annotation.Resolution.OPTIONAL;

import aQute.bnd.annotation.spi.ServiceProvider;
import io.fascia.api.Picture;
import io.fascia.kit.command.PictureLines;
import java.util.List;

/** The drawings without colour, for other bundles' commands. */
@ServiceProvider(value = PictureLines.class, resolution = OPTIONAL)
public final class PlainPictureLines implements PictureLines {
    private static final Style PLAIN = new Style(false, false, 100);

    @Override
    public List<String> draw(Picture picture) {
        return Card.picture(picture, PLAIN);
    }
}
