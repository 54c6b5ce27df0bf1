package io.fascia.kit.matrix;

import io.fascia.api.display.Bar;
import io.fascia.kit.text.Bars;
import io.fascia.kit.text.Repertoire;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** A proportional font, read from the drawing of its glyphs in a text resource. */
final class Font {
    static final Font LARGE = new Font("large.txt");
    static final Font SMALL = new Font("small.txt");

    private final Map<String, Glyph> glyphs = new HashMap<>();
    private final Glyph unknown;
    private final Repertoire repertoire =
            new Repertoire(character -> glyphs.containsKey(Character.toString(character)));

    /** One character's pixels, as lines of {@code #} and {@code .}. */
    record Glyph(List<String> lines) {
        int width() {
            return lines.get(0).length();
        }

        boolean isLit(int x, int y) {
            return lines.get(y).charAt(x) == '#';
        }

        Glyph darkened() {
            return new Glyph(Collections.nCopies(lines.size(), ".".repeat(width())));
        }
    }

    private Font(String resource) {
        Stream.of(load(resource).split("\\r?\\n\\r?\\n")).skip(1).forEach(this::addBlock);
        glyphs.put(" ", Objects.requireNonNull(glyphs.remove("space")));
        unknown = Objects.requireNonNull(glyphs.remove("unknown"));
    }

    /** Includes the line for tails. */
    int height() {
        return unknown.lines().size();
    }

    Repertoire repertoire() {
        return repertoire;
    }

    /** A character that has neither a glyph nor a stand-in becomes a solid block. */
    List<Glyph> spell(String text, boolean colonsLit) {
        return repertoire
                .spell(text)
                .codePoints()
                .mapToObj(character -> {
                    Glyph glyph = glyphs.getOrDefault(Character.toString(character), unknown);
                    return character == ':' && !colonsLit ? glyph.darkened() : glyph;
                })
                .toList();
    }

    /** As high as the capitals, on a line that shows its whole length. An unknown bar is a dashed line. */
    Glyph bar(Bar bar, int width) {
        List<String> lines = new ArrayList<>(Collections.nCopies(height(), ".".repeat(width)));
        int base = height() - 2;
        if (bar.share().isEmpty()) {
            lines.set(base / 2, "##.".repeat(width).substring(0, width));
        } else {
            int filled = Bars.filled(bar, width);
            Collections.fill(lines.subList(0, base), "#".repeat(filled) + ".".repeat(width - filled));
            lines.set(base, "#".repeat(width));
        }
        return new Glyph(lines);
    }

    /** A block is a line of characters, and under it their glyphs side by side. */
    private void addBlock(String block) {
        List<String[]> lines = block.lines().map(line -> line.split(" +")).toList();
        String[] names = lines.get(0);
        for (int place = 0; place < names.length; place++) {
            int column = place;
            glyphs.put(
                    names[place],
                    new Glyph(lines.stream().skip(1).map(line -> line[column]).toList()));
        }
    }

    private static String load(String resource) {
        try (InputStream in = Objects.requireNonNull(Font.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
