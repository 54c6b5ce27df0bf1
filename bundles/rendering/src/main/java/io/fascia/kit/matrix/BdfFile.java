package io.fascia.kit.matrix;

import io.fascia.kit.settings.RejectedException;
import io.fascia.kit.settings.TextFile;
import io.fascia.kit.settings.Wording;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * Reads a font in the Glyph Bitmap Distribution Format. Every glyph is checked at once, but only its place in the text
 * is kept, because a font may have tens of thousands and a panel uses a few.
 */
final class BdfFile {
    /** In pixels, for the height of the font and each measure of a glyph. */
    private static final int LARGEST = 64;

    private static final String NEEDED = "0123456789-.";
    private static final int BITS_IN_A_DIGIT = 4;

    private final TextFile file;
    private int ascent;
    private int descent;
    private Optional<Charset> codePage = Optional.empty();

    /** For each glyph, its character in the upper half and its offset in the lower; sorted. */
    private long[] index = new long[0];

    /** A glyph's box: its size, and how far its bottom left lies to the right of the pen and above the baseline. */
    private record Box(int width, int height, int right, int up) {}

    private record Entry(int code, int advance, Box box, List<String> bitmap) {}

    private BdfFile(TextFile file) {
        this.file = file;
    }

    static Font read(TextFile file) throws RejectedException {
        var bdf = new BdfFile(file);
        var lines = new BdfLines(file, 0);
        if (file.text().isBlank() || !lines.advance().equals("STARTFONT")) {
            throw file.rejection(
                    1, "is not a BDF font, which begins with STARTFONT; convert it with pcf2bdf or otf2bdf");
        }
        bdf.readHeader(lines);
        bdf.readGlyphs(lines);
        for (int needed : NEEDED.codePoints().toArray()) {
            if (bdf.glyph(needed).isEmpty()) {
                throw file.rejection(
                        1,
                        "has no glyph for " + Character.toString(needed)
                                + ", so it cannot show numbers; use another font");
            }
        }
        return new Font(bdf.ascent + bdf.descent, 0, bdf::glyph);
    }

    private void readHeader(BdfLines lines) throws RejectedException {
        String registry = "ISO10646";
        String encoding = "1";
        while (!lines.advance().equals("CHARS")) {
            switch (lines.keyword()) {
                case "FONTBOUNDINGBOX" -> {
                    Box box = box(lines);
                    ascent = box.height() + box.up();
                    descent = -box.up();
                }
                case "FONT_ASCENT" -> ascent = lines.numbers(1, LARGEST)[0];
                case "FONT_DESCENT" -> descent = lines.numbers(1, LARGEST)[0];
                case "CHARSET_REGISTRY" -> registry = lines.value();
                case "CHARSET_ENCODING" -> encoding = lines.value();
                default -> {}
            }
        }
        if (ascent + descent < 2 || ascent + descent > LARGEST) {
            throw lines.mistake("the font is " + (ascent + descent) + " pixels high; use one of 2 to " + LARGEST);
        }
        if (!registry.isEmpty() && !registry.toUpperCase(Locale.ROOT).startsWith("ISO10646")) {
            String name = registry + "-" + encoding;
            codePage = Optional.of(codePage(name)
                    .orElseThrow(() -> lines.mistake("the font's character set is " + Wording.quote(name)
                            + "; use a font in Unicode (ISO10646), ISO8859 or KOI8")));
        }
    }

    private static Optional<Charset> codePage(String name) {
        return Optional.of(name)
                .filter(known -> known.matches("(?i)ISO8859-[0-9]+|KOI8-[RU]") && Charset.isSupported(known))
                .map(Charset::forName);
    }

    private void readGlyphs(BdfLines lines) throws RejectedException {
        LongStream.Builder places = LongStream.builder();
        while (!lines.advance().equals("ENDFONT")) {
            int offset = lines.offset();
            int code = entry(lines).code();
            if (code >= 0 && (codePage.isEmpty() || code <= 0xFF)) {
                long character = codePage.map(page -> new String(new byte[] {(byte) code}, page).codePointAt(0))
                        .orElse(code);
                places.add(character << Integer.SIZE | offset);
            }
        }
        index = places.build().sorted().toArray();
    }

    /** Reads from STARTCHAR, which is the present line, to ENDCHAR. */
    private static Entry entry(BdfLines lines) throws RejectedException {
        if (!lines.keyword().equals("STARTCHAR")) {
            throw lines.mistake("expected STARTCHAR or ENDFONT; the font file is damaged");
        }
        int code = -1;
        int advance = 0;
        Box box = null;
        while (!lines.advance().equals("BITMAP")) {
            switch (lines.keyword()) {
                case "ENCODING" -> code = lines.numbers(1, Character.MAX_CODE_POINT)[0];
                case "DWIDTH" -> advance = lines.numbers(1, LARGEST)[0];
                case "BBX" -> box = box(lines);
                case "ENDCHAR", "STARTCHAR" -> throw lines.mistake("a glyph has no BITMAP; the font file is damaged");
                default -> {}
            }
        }
        if (box == null) {
            throw lines.mistake("a glyph has no BBX; the font file is damaged");
        }
        List<String> bitmap = new ArrayList<>();
        while (!lines.advance().equals("ENDCHAR")) {
            String digits = lines.keyword();
            if (bitmap.size() >= box.height()
                    || BITS_IN_A_DIGIT * digits.length() < box.width()
                    || !digits.chars().allMatch(HexFormat::isHexDigit)) {
                throw lines.mistake(
                        "this line of a BITMAP does not fit its BBX, or is not hexadecimal; the font file is damaged");
            }
            bitmap.add(digits);
        }
        if (bitmap.size() < box.height() && box.width() > 0) {
            throw lines.mistake("a BITMAP has fewer lines than its BBX says; the font file is damaged");
        }
        return new Entry(code, advance, box, bitmap);
    }

    private static Box box(BdfLines lines) throws RejectedException {
        int[] numbers = lines.numbers(4, LARGEST);
        if (numbers[0] < 0 || numbers[1] < 0) {
            throw lines.mistake(lines.keyword() + " has a negative size; the font file is damaged");
        }
        return new Box(numbers[0], numbers[1], numbers[2], numbers[3]);
    }

    private Optional<Glyph> glyph(int character) {
        // No glyph is at offset 0, so the search always gives the place of the next larger entry.
        int place = -Arrays.binarySearch(index, (long) character << Integer.SIZE) - 1;
        if (place == index.length || index[place] >> Integer.SIZE != character || Character.isISOControl(character)) {
            return Optional.empty();
        }
        try {
            var lines = new BdfLines(file, (int) index[place]);
            lines.advance();
            return Optional.of(draw(entry(lines)));
        } catch (RejectedException impossible) {
            throw new IllegalStateException("a glyph that was checked is wrong", impossible);
        }
    }

    /** A glyph that reaches beyond its advance is given more room, so that it loses no pixel at its sides. */
    private Glyph draw(Entry entry) {
        Box box = entry.box();
        int left = Math.max(0, box.right());
        Glyph cell = Glyph.dark(Math.max(1, Math.max(entry.advance(), left + box.width())), ascent + descent);
        List<String> lines = entry.bitmap().stream()
                .map(digits -> pixels(digits, box.width()))
                .toList();
        return lines.isEmpty() ? cell : cell.with(new Glyph(lines), left, ascent - box.up() - box.height());
    }

    private static String pixels(String digits, int width) {
        var line = new StringBuilder();
        for (int x = 0; x < width; x++) {
            int digit = HexFormat.fromHexDigit(digits.charAt(x / BITS_IN_A_DIGIT));
            line.append((digit << (x % BITS_IN_A_DIGIT) & 0b1000) != 0 ? '#' : '.');
        }
        return line.toString();
    }
}
