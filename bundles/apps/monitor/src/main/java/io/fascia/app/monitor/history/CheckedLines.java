package io.fascia.app.monitor.history;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Records as lines of fields between tabs. Each starts with its checksum, which gives a torn or spoilt one away. */
final class CheckedLines {
    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x1F\\x7F-\\x9F]");
    private static final int LONGEST_FIELD = 300;

    private CheckedLines() {}

    /** Text as a line holds it: with no control character, and of a bounded length. */
    static String clean(String text) {
        return CONTROL.matcher(text.length() > LONGEST_FIELD ? text.substring(0, LONGEST_FIELD - 3) + "..." : text)
                .replaceAll(" ");
    }

    /** With its line feed. */
    static String of(Object... fields) {
        String body =
                Arrays.stream(fields).map(field -> clean(field.toString())).collect(Collectors.joining("\t"));
        return checksum(body) + "\t" + body + "\n";
    }

    /** The fields of each line that is whole. */
    static Stream<List<String>> read(String text) {
        return text.lines()
                .map(line -> line.split("\t", 2))
                .filter(parts -> parts.length == 2 && parts[0].equals(checksum(parts[1])))
                .map(parts -> List.of(parts[1].split("\t", -1)));
    }

    private static String checksum(String body) {
        var crc = new CRC32();
        crc.update(body.getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }
}
