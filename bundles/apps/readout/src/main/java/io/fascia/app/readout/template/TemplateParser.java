package io.fascia.app.readout.template;

import io.fascia.api.display.Text;
import io.fascia.app.readout.template.Template.Part;
import io.fascia.kit.app.CalendarTypes;
import io.fascia.kit.formula.Formula;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a {@link Template}. A mistake's message starts with its place, counted in characters from 1. */
final class TemplateParser {
    private static final int LONGEST = 1000;
    private static final int MOST_FIELDS = 16;
    private static final Pattern NOW = Pattern.compile("(?i)\\s*NOW\\s*\\(\\s*\\)\\s*");
    private static final Pattern BAR = Pattern.compile("(?is)\\s*BAR\\s*\\((.*)\\)\\s*");

    private final String text;
    private final List<Part> fields = new ArrayList<>();

    /** One more than there are fields: what stands before each, and after the last. */
    private final List<String> literals = new ArrayList<>();

    private TemplateParser(String text) {
        this.text = text;
    }

    static Template parse(String text) throws InvalidValueException {
        if (text.length() > LONGEST) {
            throw new InvalidValueException("has " + text.length() + " characters; the limit is " + LONGEST);
        }
        var parser = new TemplateParser(text);
        parser.split();
        if (String.join("", parser.literals).length() > Text.MAX_LENGTH) {
            throw new InvalidValueException(
                    "has more than " + Text.MAX_LENGTH + " characters to show; split it into pages");
        }
        return Captions.arrange(text, parser.literals, parser.fields);
    }

    private void split() throws InvalidValueException {
        var literal = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            char next = text.charAt(at);
            if (text.startsWith("{{", at) || text.startsWith("}}", at)) {
                literal.append(next);
                at += 2;
            } else if (next == '{') {
                literals.add(literal.toString());
                literal.setLength(0);
                at = readField(at);
            } else if (next == '}') {
                throw mistake(at, "this } closes nothing; write }} to show one");
            } else {
                literal.append(next);
                at++;
            }
        }
        literals.add(literal.toString());
    }

    /** Gives the place after the closing brace. */
    private int readField(int open) throws InvalidValueException {
        if (fields.size() == MOST_FIELDS) {
            throw mistake(open, "a template may have " + MOST_FIELDS + " fields; split it into pages");
        }
        int end = endOfFormula(open + 1);
        int close = text.indexOf('}', end);
        if (close < 0) {
            throw mistake(
                    open,
                    "this { is not closed; add }, close each quote and bracket, or write {{ to show a brace."
                            + " In a .cfg file, a # after a space starts a comment");
        }
        if (text.substring(open + 1, end).isBlank()) {
            throw mistake(open, "this field is empty; put a signal's name or a formula between the braces");
        }
        Optional<String> format =
                end < close ? Optional.of(text.substring(end + 1, close).strip()) : Optional.empty();
        fields.add(field(open + 1, end, format));
        return close + 1;
    }

    /** The first colon or closing brace outside quotes and square brackets. A formula has no others. */
    private int endOfFormula(int from) {
        String closers = "";
        for (int at = from; at < text.length(); at++) {
            char next = text.charAt(at);
            if (!closers.isEmpty()) {
                closers = closers.indexOf(next) >= 0 ? "" : closers;
            } else if (next == ':' || next == '}') {
                return at;
            } else if (next == '[') {
                closers = "]";
            } else if ("\"\u201C\u201D\u201E".indexOf(next) >= 0) {
                closers = "\"\u201C\u201D";
            }
        }
        return text.length();
    }

    private Part field(int from, int to, Optional<String> format) throws InvalidValueException {
        if (NOW.matcher(text).region(from, to).matches()) {
            return time(format.orElse("HH:mm"), to + 1);
        }
        Matcher bar = BAR.matcher(text).region(from, to);
        if (bar.matches()) {
            List<Formula> arguments = Formula.parseArguments(text, bar.start(1), bar.end(1));
            if (arguments.size() != 3 || format.isPresent()) {
                throw mistake(from, "BAR takes a value, its two ends and no format, as in {BAR(level, 0, 100)}");
            }
            if (arguments
                    .get(1)
                    .toString()
                    .strip()
                    .equals(arguments.get(2).toString().strip())) {
                throw mistake(from, "the two ends of this bar are equal; give the empty end, then the full end");
            }
            return new Template.BarField(arguments.get(0), arguments.get(1), arguments.get(2));
        }
        Formula formula = Formula.parse(text, from, to);
        Optional<FieldFormat> number = format.flatMap(FieldFormat::parse);
        if (format.isPresent() && number.isEmpty()) {
            throw mistake(
                    to + 1,
                    Wording.quote(format.get()) + " is not a number's format; write 0, 0.00, 0000, ###0 or +0.0");
        }
        if (number.isPresent() && formula.givesText(signal -> false)) {
            throw mistake(to, "this field gives a text, which takes no format; remove the format");
        }
        return new Template.ValueField(formula, number, false);
    }

    private static Part time(String pattern, int at) throws InvalidValueException {
        try {
            return new Template.TimeField(CalendarTypes.PATTERN.parse(pattern.isEmpty() ? "HH:mm" : pattern));
        } catch (InvalidValueException wrong) {
            throw mistake(at, String.valueOf(wrong.getMessage()));
        }
    }

    private static InvalidValueException mistake(int at, String message) {
        return new InvalidValueException("character " + (at + 1) + ": " + message);
    }
}
