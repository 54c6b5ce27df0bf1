package io.fascia.deployer;

import io.fascia.kit.settings.Draft;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Place;
import io.fascia.kit.settings.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The lines of a {@code .cfg} file, taken apart. No message repeats a line's text, which may hold a password.
 *
 * @param problems about lines that are no setting; the other lines are still among the entries
 */
record CfgText(List<Draft.Entry> entries, List<Problem> problems) {
    /** Besides white space, what pasting from a web page, joining files and DOS editors leave behind unseen. */
    private static final String BLANK = "[\\s\\h\\u200B\\uFEFF\\x1A]";

    private static final Pattern ONE_BLANK = Pattern.compile(BLANK);
    private static final Pattern REMARK = Pattern.compile(BLANK + "*+([#!;].*)?", Pattern.DOTALL);
    private static final Pattern SETTING =
            Pattern.compile(BLANK + "*+([\\p{L}\\p{N}_.-]{1,64})" + BLANK + "*+[=:](.*)", Pattern.DOTALL);
    private static final Pattern OPENING_QUOTE = Pattern.compile(BLANK + "*+[\"\u201C]");
    private static final Pattern CLOSING_QUOTE = Pattern.compile("[\"\u201D]" + BLANK + "*+(#|\\z)");
    private static final Pattern COMMENT = Pattern.compile(BLANK + "#");
    /** Taken as part of the value, such a comment could pass for a pin's name. */
    private static final Pattern FOREIGN_COMMENT = Pattern.compile(BLANK + "(;|//)");

    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|([\\\\#!:=\"])|\\z)");

    static CfgText parse(String file, String text) {
        List<Draft.Entry> entries = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        String[] lines = text.split("\n", -1);
        for (int number = 1; number <= lines.length; number++) {
            String line = lines[number - 1];
            Matcher setting = SETTING.matcher(line);
            if (setting.matches()) {
                try {
                    String written = setting.group(2);
                    entries.add(new Draft.Entry(setting.group(1), value(written), number, comment(written)));
                } catch (InvalidValueException wrong) {
                    var place = new Place(file, number, setting.group(1));
                    problems.add(new Problem(place, String.valueOf(wrong.getMessage())));
                }
            } else if (!REMARK.matcher(line).matches()) {
                problems.add(new Problem(
                        new Place(file, number, ""), "is not a setting; write KEY = VALUE, or start a comment with #"));
            }
        }
        return new CfgText(List.copyOf(entries), List.copyOf(problems));
    }

    private static String value(String written) throws InvalidValueException {
        Matcher quote = OPENING_QUOTE.matcher(written);
        if (quote.lookingAt()) {
            return quoted(written.substring(quote.end()));
        }
        Matcher comment = COMMENT.matcher(written);
        boolean commented = comment.find();
        String value = trim(commented ? written.substring(0, comment.start()) : written);
        if (commented && value.isEmpty()) {
            throw new InvalidValueException("has only a comment; give a value, in double quotes if it starts with #");
        }
        if (FOREIGN_COMMENT.matcher(value).find()) {
            throw new InvalidValueException(
                    "has ; or // after a space; start a comment with #, or put the value in double quotes");
        }
        return unescape(value);
    }

    private static String comment(String written) {
        Matcher comment = COMMENT.matcher(written);
        return !OPENING_QUOTE.matcher(written).lookingAt() && comment.find()
                ? trim(written.substring(comment.start()))
                : "";
    }

    private static String quoted(String rest) throws InvalidValueException {
        Matcher end = CLOSING_QUOTE.matcher(rest);
        if (!end.find()) {
            throw new InvalidValueException(
                    "starts with a double quote but does not end with one; put the whole value in one pair");
        }
        String value = rest.substring(0, end.start());
        if (!value.equals(value.strip())) {
            throw new InvalidValueException("has a space just inside its quotes, which would be lost; remove it");
        }
        return value;
    }

    /** The escapes that tools for Java's properties files write. Any other backslash stands for itself. */
    private static String unescape(String value) throws InvalidValueException {
        var plain = new StringBuilder();
        Matcher escape = ESCAPE.matcher(value);
        while (escape.find()) {
            escape.appendReplacement(plain, "");
            if (escape.group(1) != null) {
                plain.append((char) Integer.parseInt(escape.group(1), 16));
            } else if (escape.group(2) != null) {
                plain.append(escape.group(2));
            } else {
                throw new InvalidValueException(
                        "ends in a backslash; keep the value on one line, in double quotes if the backslash is part of it");
            }
        }
        return escape.appendTail(plain).toString();
    }

    private static String trim(String text) {
        Matcher blank = ONE_BLANK.matcher(text);
        int start = 0;
        int end = text.length();
        while (start < end && blank.region(start, start + 1).matches()) {
            start++;
        }
        while (start < end && blank.region(end - 1, end).matches()) {
            end--;
        }
        return text.substring(start, end);
    }
}
