package io.fascia.kit.matrix;

import io.fascia.kit.text.Repertoire;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The glyphs of a built-in font, read from their drawing in a text resource. */
final class DrawnGlyphs {
    private final Map<Integer, Glyph> glyphs = new HashMap<>();

    DrawnGlyphs(String resource) {
        Stream.of(load(resource).split("\\r?\\n\\r?\\n")).skip(1).forEach(this::addBlock);
    }

    /** The glyph that is drawn for the character, or for a letter of the same shape. */
    Optional<Glyph> find(int character) {
        return Optional.ofNullable(glyphs.getOrDefault(character, glyphs.get(Repertoire.sameShape(character))));
    }

    /** Builds a letter with one accent from its plain form, if it is not drawn itself. */
    static Optional<Glyph> withAccents(int character, IntFunction<Optional<Glyph>> plain) {
        return plain.apply(character).or(() -> {
            int[] parts = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFD)
                    .codePoints()
                    .toArray();
            if (parts.length != 2 || !Character.isLetter(character)) {
                return Optional.empty();
            }
            boolean losesItsDot = Repertoire.sameShape(parts[0]) == 'i' && parts[1] != '\u0328';
            return plain.apply(losesItsDot ? 'ı' : parts[0]).flatMap(letter -> Accents.add(letter, parts[1]));
        });
    }

    /** A block is a line of characters, and under it their glyphs side by side. */
    private void addBlock(String block) {
        List<String[]> lines = block.lines().map(line -> line.split(" +")).toList();
        String[] names = lines.get(0);
        for (int place = 0; place < names.length; place++) {
            int column = place;
            glyphs.put(
                    names[place].equals("space") ? ' ' : names[place].codePointAt(0),
                    new Glyph(lines.stream().skip(1).map(line -> line[column]).toList()));
        }
    }

    private static String load(String resource) {
        try (InputStream in = Objects.requireNonNull(DrawnGlyphs.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
