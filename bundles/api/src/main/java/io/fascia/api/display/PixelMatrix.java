package io.fascia.api.display;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** A grid of LEDs, as the viewer sees it: after rotation and mirroring. */
@ConsumerType
public interface PixelMatrix extends Layered {
    int width();

    int height();

    /** The colours that it can light, the default one first. */
    List<Colour> colours();

    /** A layer of pixels covers the whole display, or the part where it is {@linkplain Pixels#placedAt placed}. */
    Layer<Pixels> openPixels(String owner, int priority);
}
