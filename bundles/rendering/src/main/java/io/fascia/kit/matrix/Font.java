package io.fascia.kit.matrix;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A proportional font, read from the drawing of its glyphs in a text resource. */
final class Font {
    static final Font LARGE = new Font("large.txt");
    static final Font SMALL = new Font("small.txt");

    /** Only those of letters: the stroke that turns = into its opposite is a mark too. */
    private static final Pattern ACCENTS = Pattern.compile("(?<=\\p{L})\\p{M}+");

    private static final int MINUS_SIGN = 0x2212;

    private final Map<String, Glyph> glyphs = new HashMap<>();
    private final Glyph unknown;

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

    /** Whether every character has a glyph of its own. */
    boolean covers(String text) {
        return text.codePoints().allMatch(character -> glyphs.containsKey(plain(character)));
    }

    /** Letters lose their accents; any other character that the font lacks becomes a solid block. */
    List<Glyph> spell(String text, boolean colonsLit) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                .replaceAll("")
                .codePoints()
                .mapToObj(character -> {
                    Glyph glyph = glyphs.getOrDefault(plain(character), unknown);
                    return character == ':' && !colonsLit ? glyph.darkened() : glyph;
                })
                .toList();
    }

    /** Locales put narrow spaces and a true minus into times and numbers. */
    private static String plain(int character) {
        if (Character.isSpaceChar(character)) {
            return " ";
        }
        return character == MINUS_SIGN ? "-" : Character.toString(character);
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
