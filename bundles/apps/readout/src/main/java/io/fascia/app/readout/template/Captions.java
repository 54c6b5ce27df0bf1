package io.fascia.app.readout.template;

import io.fascia.app.readout.template.Piece.Caption;
import io.fascia.app.readout.template.Piece.Role;
import io.fascia.app.readout.template.Template.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells which of the words between a template's fields are labels and units, and shortens labels. */
final class Captions {
    /** On seven segments these look like digits, so they must not touch a number, or be all that is left of a word. */
    static final String LIKE_DIGITS = "BDGgIilOoQqSsZz0123456789";

    private static final int MOST_WORDS = 2;
    private static final Pattern BETWEEN = Pattern.compile("(?s)(\\s*\\S+)(\\s+)(.*)");
    private static final Pattern HAS_MEANING = Pattern.compile("[\\p{L}\\p{Sc}%°]");

    /** Beside a number, these are a part of it, or change its meaning. */
    private static final Pattern BINDS_TO_NEXT = Pattern.compile("(?:[0-9.,]|[-+\u2212<>≤≥~]\\s*)$");

    private static final Pattern BINDS_TO_LAST = Pattern.compile("^[0-9.,:]");
    private static final Pattern WORD = Pattern.compile("(?<!\\S)\\p{L}+:?(?!\\S)");

    private Captions() {}

    /** There is one literal before each field, and one after the last. */
    static Template arrange(String written, List<String> literals, List<Part> fields) {
        List<Part> parts = new ArrayList<>();
        boolean labelled = !literals.get(0).isBlank();
        for (int at = 0; at < fields.size(); at++) {
            parts.addAll(at == 0 ? List.of(label(literals.get(0))) : between(literals.get(at), labelled));
            parts.add(fields.get(at));
        }
        parts.add(unit(literals.get(fields.size())));
        parts.removeIf(part -> part instanceof Caption caption && caption.text().isEmpty());
        boolean sentence = fields.isEmpty()
                || parts.stream()
                        .anyMatch(part -> part instanceof Caption caption && words(caption.text()) > MOST_WORDS);
        return new Template(written, parts, sentence);
    }

    /** Cuts each word of letters alone. One with a digit could turn into another number, and so stays whole. */
    static String shorten(String label, int letters) {
        return WORD.matcher(label).replaceAll(found -> {
            String word = found.group();
            int keep = letters == 1 && LIKE_DIGITS.indexOf(word.charAt(0)) >= 0 ? 2 : letters;
            return word.codePointCount(0, word.length()) > keep
                    ? word.substring(0, word.offsetByCodePoints(0, keep))
                    : word;
        });
    }

    /** A space always stays between two fields. A lone word is a label if the first field has one, and else a unit. */
    private static List<Caption> between(String literal, boolean labelled) {
        String words = literal.stripLeading();
        boolean spaced = words.length() < literal.length();
        if (spaced && labelled && words(literal) == 1) {
            return List.of(fixed(literal.substring(0, literal.length() - words.length())), label(words));
        }
        Matcher split = BETWEEN.matcher(literal);
        return split.matches()
                ? List.of(unit(split.group(1)), fixed(split.group(2)), label(split.group(3)))
                : List.of(fixed(literal));
    }

    private static Caption label(String text) {
        return HAS_MEANING.matcher(text).find() && !BINDS_TO_NEXT.matcher(text).find()
                ? new Caption(Role.LABEL, text)
                : fixed(text);
    }

    private static Caption unit(String text) {
        return HAS_MEANING.matcher(text).find() && !BINDS_TO_LAST.matcher(text).find()
                ? new Caption(Role.UNIT, text)
                : fixed(text);
    }

    private static Caption fixed(String text) {
        return new Caption(Role.FIXED, text);
    }

    private static int words(String text) {
        return text.isBlank() ? 0 : text.strip().split("\\s+").length;
    }
}
