package io.fascia.scenario.steps;

import io.fascia.api.Named;
import io.fascia.kit.host.ServiceIndex;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.ValueType;
import io.fascia.kit.settings.Wording;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words of one line, which are taken from the left. Quotes keep spaces and {@code #} in a word. */
final class StepWords {
    /** Word processors turn plain quotes into the others. */
    private static final String QUOTES = "\"“”„";

    private static final Pattern WORD = Pattern.compile("\\G[\\s\\p{Z}]*+(?:[" + QUOTES + "]((?:[^" + QUOTES
            + "]|\"\")*+)[" + QUOTES + "]|([^\\s\\p{Z}#" + QUOTES + "]++))");
    private static final Pattern END = Pattern.compile("[\\s\\p{Z}]*(?:#(.*))?", Pattern.DOTALL);

    private final List<Word> words = new ArrayList<>();
    private final String written;
    private final String comment;
    private int next;

    private record Word(String text, boolean quoted) {}

    StepWords(String line) throws InvalidValueException {
        int end = 0;
        for (Matcher word = WORD.matcher(line); word.find(); end = word.end()) {
            boolean quoted = word.group(1) != null;
            words.add(new Word(quoted ? word.group(1).replace("\"\"", "\"") : word.group(2), quoted));
        }
        Matcher rest = END.matcher(line.substring(end));
        if (!rest.matches()) {
            throw new InvalidValueException("a quote is not closed; add \" at the end of the text");
        }
        written = line.substring(0, end).strip();
        comment = Objects.toString(rest.group(1), "").strip();
    }

    /** The line without its comment. */
    String written() {
        return written;
    }

    String comment() {
        return comment;
    }

    int left() {
        return words.size() - next;
    }

    /** The argument says what is needed, such as "a signal's name". */
    String take(String what) throws InvalidValueException {
        if (left() == 0) {
            throw new InvalidValueException("the line ends too soon; add " + what);
        }
        return words.get(next++).text();
    }

    <T> T take(String what, ValueType<T> type) throws InvalidValueException {
        return type.parse(take(what));
    }

    /** Takes the number of a row or a lamp. They count from 0. */
    int takeIndex(String noun, String device, int count) throws InvalidValueException {
        String word = take("the " + noun + "'s number");
        try {
            return Types.whole(0, count - 1).parse(word);
        } catch (InvalidValueException absent) {
            throw new InvalidValueException(device + " has no " + noun + " " + Wording.quote(word) + "; use "
                    + (count == 1 ? "0" : "a number from 0 to " + (count - 1)));
        }
    }

    Duration takeDuration(Duration shortest, Duration longest) throws InvalidValueException {
        String word = take("a time such as 6s");
        try {
            return Types.duration(shortest, longest).parse(word);
        } catch (InvalidValueException wrong) {
            throw new InvalidValueException(wrong.getMessage() + "; write one such as 500ms, 6s or 30m, with no space");
        }
    }

    /** Takes one of these words, in any letter case. */
    String takeOneOf(String what, Collection<String> choices) throws InvalidValueException {
        String word = take(Wording.oneOf(choices));
        String choice = word.toLowerCase(Locale.ROOT);
        if (!choices.contains(choice)) {
            throw new InvalidValueException(
                    Wording.quote(word) + " is not " + what + "; " + Wording.remedy(choice, choices));
        }
        return choice;
    }

    /** Takes the name of one of the panel's things. */
    String takeName(String noun, Collection<String> known) throws InvalidValueException {
        String name = take("the " + noun + "'s name");
        if (!known.contains(name)) {
            throw new InvalidValueException("no " + noun + " is called " + Wording.quote(name) + "; "
                    + (known.isEmpty() ? "this panel has none" : Wording.remedy(name, known)));
        }
        return name;
    }

    <T extends Named> T takeService(String noun, Class<T> type, ServiceIndex services) throws InvalidValueException {
        Optional<T> found = left() == 0 ? Optional.empty() : services.find(type, peek());
        takeName(
                noun,
                (found.isPresent() ? found.stream() : services.all(type).stream())
                        .map(Named::name)
                        .toList());
        return found.orElseThrow();
    }

    /** Takes the next word only if it is this one, without quotes. */
    boolean takeIf(String keyword) {
        boolean found = left() > 0 && !nextIsQuoted() && peek().equalsIgnoreCase(keyword);
        next += found ? 1 : 0;
        return found;
    }

    boolean nextIsQuoted() {
        return left() > 0 && words.get(next).quoted();
    }

    /** Empty at the end of the line. */
    String peek() {
        return left() == 0 ? "" : words.get(next).text();
    }

    void end() throws InvalidValueException {
        if (left() > 0) {
            throw new InvalidValueException(Wording.quote(peek())
                    + " is one word too many; put a text with spaces in quotes, and # before a comment");
        }
    }
}
