package io.fascia.kit.records;

import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;

/** Records as lines of fields between tabs. Each starts with its checksum, which shows up a torn or damaged line. */
public final class CheckedLines {
    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x1F\\x7F-\\x9F]");
    private static final int LONGEST_FIELD = 300;

    private CheckedLines() {}

    /** Text as a line holds it: with no control character, and at most 300 characters long. */
    public static String clean(String text) {
        String cut = text.length() > LONGEST_FIELD ? text.substring(0, LONGEST_FIELD - 3) + "..." : text;
        return CONTROL.matcher(cut).replaceAll(" ");
    }

    /** With its line feed. */
    public static String write(List<?> fields) {
        String body = fields.stream().map(field -> clean(field.toString())).collect(Collectors.joining("\t"));
        return checksum(body) + "\t" + body + "\n";
    }

    /** What the parser makes of the line's fields. Empty if the line is not whole, or the parser throws. */
    public static <T> Optional<T> read(String line, Function<List<String>, T> parser) {
        int tab = line.indexOf('\t');
        String body = line.substring(tab + 1);
        if (tab < 0 || !line.substring(0, tab).equals(checksum(body))) {
            return Optional.empty();
        }
        try {
            return Optional.of(parser.apply(Arrays.asList(body.split("\t", -1))));
        } catch (IllegalArgumentException | IndexOutOfBoundsException | DateTimeException foreign) {
            return Optional.empty();
        }
    }

    private static String checksum(String body) {
        var crc = new CRC32();
        crc.update(body.getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }
}
