package io.fascia.kit.command;

import io.fascia.api.Picture;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Draws a picture as plain text, as {@code fascia show} does. It is listed in {@code META-INF/services}. */
@ProviderType
public interface PictureLines {
    List<String> draw(Picture picture);
}
