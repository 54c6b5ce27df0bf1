package io.fascia.kit.formula;

import io.fascia.kit.settings.Durations;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a formula into {@link Token}s. */
final class Tokenizer {
    static final String MINUS_ADVICE = "a name may hold a minus, so to subtract, put a space before it";

    private static final int LONGEST_NUMBER = 40;
    private static final Pattern SPACE = Pattern.compile("[\\h\\v]+");
    private static final Pattern NUMBER = Pattern.compile("([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][+-]?[0-9]{1,3})?");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_.-]*");
    private static final Pattern SIGN = Pattern.compile("<>|<=|>=|[-+*/^=<>(),;]");
    private static final Pattern FOREIGN_SIGN = Pattern.compile("[=!]=|=[<>]|[!&|%']");

    /** Signs from other languages, and what to write here. */
    private static final Map<String, String> REMEDIES = Map.of(
            "==", "write =",
            "!=", "write <>",
            "=<", "write <=",
            "=>", "write >=",
            "!", "write NOT(a)",
            "&", "write AND(a, b)",
            "|", "write OR(a, b)",
            "%", "write MOD(a, b) for a remainder, or 0.5 for 50%",
            "'", "put a text between double quotes");

    private final String text;
    private final int end;
    private int at;
    private String separator = "";

    private Tokenizer(String whole, int from, int to) {
        // Word processors and spreadsheets put these in by themselves.
        this.text = whole.replace('\u2212', '-').replaceAll("[\u201C\u201D\u201E]", "\"");
        this.at = from;
        this.end = to;
    }

    /** The last token is of the type {@code END}. */
    static List<Token> split(String whole, int from, int to) throws InvalidValueException {
        if (to - from > Formula.LONGEST) {
            throw new InvalidValueException("has " + (to - from) + " characters; the limit for a formula is "
                    + Formula.LONGEST + ", so move a part into a formula list");
        }
        return new Tokenizer(whole, from, to).tokens();
    }

    private List<Token> tokens() throws InvalidValueException {
        skipSpace();
        if (text.startsWith("'", at) && at < end) {
            at++;
        }
        List<Token> tokens = new ArrayList<>();
        for (skipSpace(); at < end; skipSpace()) {
            Token token = next();
            tokens.add(token);
            at = token.end();
        }
        tokens.add(new Token(Token.Type.END, "", end, end));
        return tokens;
    }

    private void skipSpace() {
        at += match(SPACE, at).length();
    }

    private Token next() throws InvalidValueException {
        char first = text.charAt(at);
        if (first == '"') {
            return quoted();
        }
        if (first == '[') {
            return bracketedName();
        }
        String number = match(NUMBER, at);
        if (!number.isEmpty()) {
            return number(number);
        }
        String name = match(NAME, at);
        if (name.endsWith("-")) {
            throw Token.mistake(at + name.length() - 1, MINUS_ADVICE);
        }
        return name.isEmpty() ? sign() : token(Token.Type.NAME, name);
    }

    private Token number(String digits) throws InvalidValueException {
        String suffix = match(NAME, at + digits.length());
        if (suffix.isEmpty()) {
            if (digits.length() > LONGEST_NUMBER || !Double.isFinite(Double.parseDouble(digits))) {
                throw Token.mistake(at, Wording.quote(digits) + " is too long or too large for a number");
            }
            return token(Token.Type.NUMBER, digits);
        }
        String word = digits + suffix;
        if (Durations.parse(word).isEmpty()) {
            throw Token.mistake(
                    at,
                    Wording.quote(word)
                            + " is not a number; to multiply, write *, and put a name that starts with a digit between [ and ]");
        }
        return token(Token.Type.PERIOD, word);
    }

    private Token quoted() throws InvalidValueException {
        int close = find('"', at + 1, "this text has no closing quote");
        // As in a spreadsheet, two quotes stand for one.
        while (close + 1 < end && text.charAt(close + 1) == '"') {
            close = find('"', close + 2, "this text has no closing quote");
        }
        return new Token(Token.Type.QUOTED, text.substring(at + 1, close).replace("\"\"", "\""), at, close + 1);
    }

    private Token bracketedName() throws InvalidValueException {
        int close = find(']', at + 1, "this name has no closing ]");
        String name = text.substring(at + 1, close).strip();
        if (name.isEmpty()) {
            throw Token.mistake(at, "there is no name between [ and ]");
        }
        return new Token(Token.Type.BRACKETED_NAME, name, at, close + 1);
    }

    private Token sign() throws InvalidValueException {
        String foreign = match(FOREIGN_SIGN, at);
        if (!foreign.isEmpty()) {
            throw Token.mistake(at, Wording.quote(foreign) + " is not used in formulas; " + REMEDIES.get(foreign));
        }
        String sign = match(SIGN, at);
        if (sign.isEmpty()) {
            throw Token.mistake(
                    at,
                    Wording.quote(Character.toString(text.codePointAt(at)))
                            + " is not used in formulas; if it is part of a name, put the name between [ and ]");
        }
        if (sign.equals(",") || sign.equals(";")) {
            checkSeparator(sign);
        }
        return token(Token.Type.SIGN, sign);
    }

    /** Either slip could be a decimal comma, and would then give another number with no error. */
    private void checkSeparator(String sign) throws InvalidValueException {
        if (sign.equals(",") && isDigitAt(at - 1) && isDigitAt(at + 1)) {
            throw Token.mistake(
                    at,
                    "a comma between digits could be a decimal comma; write 2.5 for a number, or put a space after the comma");
        }
        if (!separator.isEmpty() && !separator.equals(sign)) {
            throw Token.mistake(
                    at,
                    "commas and semicolons are mixed; use only one of the two between arguments, and a point in numbers");
        }
        separator = sign;
    }

    private boolean isDigitAt(int index) {
        return index >= 0 && index < end && Character.isDigit(text.charAt(index));
    }

    private int find(char wanted, int from, String otherwise) throws InvalidValueException {
        int found = text.indexOf(wanted, from);
        if (found < 0 || found >= end) {
            throw Token.mistake(at, otherwise);
        }
        return found;
    }

    private String match(Pattern pattern, int from) {
        Matcher matcher = pattern.matcher(text).region(from, end);
        return matcher.lookingAt() ? matcher.group() : "";
    }

    private Token token(Token.Type type, String written) {
        return new Token(type, written, at, at + written.length());
    }
}
