package io.fascia.kit.text;

import io.fascia.api.display.DisplayDescription;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The characters that a display can draw, and plain stand-ins for those that it cannot. No stand-in is a digit, since
 * 10² must not read as 102.
 */
public final class Repertoire {
    /** Each entry is some characters, a bar, and what stands in for each of them. */
    private static final Map<Integer, String> STAND_INS = standIns("""
            ‐‑‒–—―−|-  ‘’‚‛′´ʼ|'  “”„‟″«»|"  ‹|<  ›|>  …|...  •·∙|*  ×|x  ÷⁄∕|/  ≤|<=  ≥|>=  ≠|<>  ≈|~  ±|+/-
            →|->  ←|<-  ↑|^  ↓|v  º˚|°  ℃|°C  ℉|°F  №|No  ™|TM  ©|(C)  ®|(R)  €|EUR  ¡|!  ¿|?  µ|μ  μ|u  Ω|Ohm
            ß|ss  ẞ|SS  Æ|AE  æ|ae  Œ|OE  œ|oe  Ø|O  ø|o  ĐÐ|D  đð|d  Ł|L  ł|l  Þ|Th  þ|th  Ħ|H  ħ|h  ı|i  Ĳ|IJ  ĳ|ij
            Ŀ|L  ŀ|l  Ŋ|N  ŋŉ|n  Ŧ|T  ŧ|t  ĸ|k  ſ|s
            """);

    /** Letters of other alphabets, each before the letter that has the same shape. */
    private static final Map<Integer, Integer> SAME_SHAPES = sameShapes("""
            ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΥY ΧX οo νv µμ
            АA ВB ЕE КK МM НH ОO РP СC ТT ХX ЅS ІI ЈJ аa еe оo рp сc уy хx ѕs іi јj ГΓ ПΠ ФΦ ÐĐ
            """);

    private final IntPredicate hasGlyph;

    public Repertoire(IntPredicate hasGlyph) {
        this.hasGlyph = hasGlyph;
    }

    /** The letter of another alphabet that looks the same, as the Latin A does for the Greek; else the character. */
    public static int sameShape(int character) {
        return SAME_SHAPES.getOrDefault(character, character);
    }

    /** Whether every character shows as itself. The narrow spaces and true minus of locales count as the plain ones. */
    public boolean covers(String text) {
        return composed(text).allMatch(character -> hasGlyph.test(exactForm(character)));
    }

    /** The text in characters that have glyphs, as far as it can be: the rest stay as they are. */
    public String spell(String text) {
        var spelled = new StringBuilder();
        int before = ' ';
        for (int character : composed(text).toArray()) {
            boolean accent = Character.getType(character) == Character.NON_SPACING_MARK && Character.isLetter(before);
            if (!accent || hasGlyph.test(character)) {
                spelled.append(spell(character));
                before = character;
            }
        }
        return spelled.toString();
    }

    /** As {@link DisplayDescription#missingCharacters}. */
    public String missing(String text) {
        return spell(text)
                .codePoints()
                .filter(hasGlyph.negate())
                .distinct()
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    private String spell(int character) {
        if (hasGlyph.test(exactForm(character))) {
            return Character.toString(exactForm(character));
        }
        if (Character.getType(character) == Character.FORMAT) {
            return "";
        }
        String itself = Character.toString(character);
        String plainer = STAND_INS.getOrDefault(character, withoutAccents(character));
        String standIn = plainer.equals(itself) ? itself : spell(plainer);
        return standIn.codePoints().allMatch(hasGlyph) ? standIn : itself;
    }

    private int exactForm(int character) {
        if (Character.isSpaceChar(character) || character == '\t') {
            return ' ';
        }
        if (character == '−') {
            return '-';
        }
        return hasGlyph.test(character) ? character : sameShape(character);
    }

    /** Only letters have accents: the stroke that turns a sign into its opposite must stay. */
    private static String withoutAccents(int character) {
        String parts = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFD);
        boolean accented = Character.isLetter(character)
                && parts.codePoints().skip(1).allMatch(mark -> Character.getType(mark) == Character.NON_SPACING_MARK);
        return Character.toString(accented ? parts.codePointAt(0) : character);
    }

    private static IntStream composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC).codePoints();
    }

    private static Map<Integer, String> standIns(String entries) {
        Map<Integer, String> standIns = new HashMap<>();
        words(entries).forEach(entry -> {
            int bar = entry.indexOf('|');
            entry.substring(0, bar)
                    .codePoints()
                    .forEach(character -> standIns.put(character, entry.substring(bar + 1)));
        });
        return Map.copyOf(standIns);
    }

    private static Map<Integer, Integer> sameShapes(String pairs) {
        return words(pairs)
                .collect(Collectors.toUnmodifiableMap(pair -> pair.codePointAt(0), pair -> pair.codePointAt(1)));
    }

    private static Stream<String> words(String text) {
        return Pattern.compile("\\s+").splitAsStream(text);
    }
}
