package io.fascia.kit.layers;

import io.fascia.api.display.Content;
import io.fascia.api.display.Lamp;
import io.fascia.api.display.Lamps;
import io.fascia.api.display.Pixels;
import io.fascia.api.display.Text;
import io.fascia.api.display.Tone;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a device's layers hold at one moment.
 *
 * @param contents the top layer's first
 */
public record Scene(List<Content> contents) {
    public Scene {
        contents = List.copyOf(contents);
    }

    /** The content that takes the whole display, if such a layer is on top. */
    public Optional<Content> cover() {
        return visible().findFirst().filter(content -> !(content instanceof Text || content instanceof Lamps));
    }

    /** The top text for a row, unless a layer that takes the whole display lies above it. */
    public Optional<Text> text(int row) {
        return visible()
                .takeWhile(Text.class::isInstance)
                .map(Text.class::cast)
                .filter(text -> text.row() == row)
                .findFirst();
    }

    /** The top lamp for each channel, from the layers above any that takes the whole bank. */
    public Map<Integer, Lamp> lamps() {
        Map<Integer, Lamp> lamps = new HashMap<>();
        visible()
                .takeWhile(Lamps.class::isInstance)
                .forEachOrdered(layer -> ((Lamps) layer).byChannel().forEach(lamps::putIfAbsent));
        return lamps;
    }

    /** The top content that takes the whole bank, which shows on the channels that {@link #lamps} leaves out. */
    public Optional<Content> behindLamps() {
        return visible().dropWhile(Lamps.class::isInstance).findFirst();
    }

    /** The images that cover only a part of the display, from above any layer that takes it whole; the top one first. */
    public List<Pixels> placedPixels() {
        return contents.stream()
                .takeWhile(content -> content instanceof Text || content instanceof Tone || isPlaced(content))
                .filter(Scene::isPlaced)
                .map(Pixels.class::cast)
                .toList();
    }

    public Optional<Tone> tone() {
        return contents.stream()
                .filter(Tone.class::isInstance)
                .map(Tone.class::cast)
                .findFirst();
    }

    /** The same, but what would flash is steadily lit. */
    public Scene steady() {
        return new Scene(contents.stream().map(Scene::steady).toList());
    }

    private static Content steady(Content content) {
        if (content instanceof Lamps lamps) {
            Map<Integer, Lamp> steady = new HashMap<>(lamps.byChannel());
            steady.replaceAll((channel, lamp) -> lamp.steady());
            return new Lamps(steady);
        }
        return content instanceof Text text ? text.withFlashing(false) : content;
    }

    /** Whether content of an upper layer hides any of a lower one's. */
    static boolean hides(Content upper, Content lower) {
        if (upper instanceof Tone || lower instanceof Tone) {
            return upper instanceof Tone && lower instanceof Tone;
        }
        if (upper instanceof Text above && lower instanceof Text below) {
            return above.row() == below.row();
        }
        if (upper instanceof Lamps above && lower instanceof Lamps below) {
            return !Collections.disjoint(
                    above.byChannel().keySet(), below.byChannel().keySet());
        }
        return true;
    }

    private Stream<Content> visible() {
        return contents.stream().filter(content -> !(content instanceof Tone) && !isPlaced(content));
    }

    private static boolean isPlaced(Content content) {
        return content instanceof Pixels pixels && pixels.corner().isPresent();
    }
}
