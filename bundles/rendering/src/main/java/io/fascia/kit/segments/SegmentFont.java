package io.fascia.kit.segments;

import io.fascia.kit.text.Repertoire;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Characters as seven segments. Bits 0 to 6 of a glyph are the segments a to g.
 *
 * <pre>
 *  aaa
 * f   b
 *  ggg
 * e   c
 *  ddd
 * </pre>
 */
public final class SegmentFont {
    /** Three bars, for a character that has no glyph. */
    private static final int UNKNOWN = segments("adg");

    /** Each entry is a character, an equals sign and the character's segments. */
    private static final Map<Integer, Integer> TRUE_TO_LIFE = glyphs("""
            0=abcdef  1=bc     2=abdeg  3=abcdg   4=bcfg   5=acdfg  6=acdefg  7=abc    8=abcdefg  9=abcdfg
            A=abcefg  C=adef   E=adefg  F=aefg    G=acdef  H=bcefg  I=ef      J=bcde   L=def      N=abcef
            O=abcdef  P=abefg  S=acdfg  U=bcdef   b=cdefg  c=deg    d=bcdeg   h=cefg   i=e        n=ceg
            o=cdeg    q=abcfg  r=eg     t=defg    u=cde    y=bcdfg  -=g       _=d      ==dg       °=abfg
            "=bf      '=f      [=adef   ]=abcd    ?=abeg   ≡=adg    ↑=a      ↓=d
            """);

    /** Shapes that seven segments can only hint at. None of them looks like a digit. */
    private static final Map<Integer, Integer> HINTS = glyphs("""
            K=acefg   M=aceg   V=bfg    W=bdfg    X=cfg    Z=abde   (=adef    )=abcd   ,=cd       /=beg
            \\=cfg    %=cf     <=afg    >=abg     *=abfg   ^=abf    !=bd      `=f
            """);

    /** Other shapes for the letters that look like digits. */
    private static final Map<Integer, Integer> UNLIKE_DIGITS = glyphs("S=acdf  s=acdf  O=cdeg  I=e");

    static final Repertoire REPERTOIRE = new Repertoire(character -> character == ' '
            || character == '.'
            || character == ':'
            || nearest(character).isPresent());

    private SegmentFont() {}

    /** The nearest that the font has: the character itself, else without its accent or in the other case. */
    public static int glyph(int character) {
        if (Character.isSpaceChar(character) || Character.isWhitespace(character)) {
            return 0;
        }
        String plain = REPERTOIRE.spell(Character.toString(character));
        return plain.length() == 1 ? nearest(plain.charAt(0)).orElse(UNKNOWN) : UNKNOWN;
    }

    /** The glyph for a place where it could be read as part of a number, as the s in 12s could. */
    static int glyphBesideNumber(int character) {
        return UNLIKE_DIGITS.getOrDefault(character, glyph(character));
    }

    private static Optional<Integer> nearest(int character) {
        return IntStream.of(character, Character.toUpperCase(character), Character.toLowerCase(character))
                .mapToObj(form -> TRUE_TO_LIFE.getOrDefault(form, HINTS.get(form)))
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** Whether the glyph is the character itself, and no stand-in for it. */
    static boolean has(int character) {
        return character == ' ' || TRUE_TO_LIFE.containsKey(character);
    }

    /** The glyph that is made of the named segments, such as {@code "bc"} for a one. */
    public static int segments(String names) {
        return names.chars().map(name -> 1 << (name - 'a')).reduce(0, (glyph, segment) -> glyph | segment);
    }

    private static Map<Integer, Integer> glyphs(String entries) {
        return Pattern.compile("\\s+")
                .splitAsStream(entries)
                .collect(Collectors.toUnmodifiableMap(
                        entry -> entry.codePointAt(0), entry -> segments(entry.substring(2))));
    }
}
