package io.fascia.driver.gn1621.internal;

import io.fascia.driver.gn1621.Gn1621;
import io.fascia.driver.holtek.Ram;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Problem;
import io.fascia.kit.settings.RejectedException;
import io.fascia.kit.settings.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A segment map while it is being found. Its lines stay as they were written, so that a user's own edits last. */
final class MapDraft {
    static final int BITS = Gn1621.ADDRESSES * Ram.CELL_BITS;

    private static final Pattern ANSWER = Pattern.compile("([^ ,]+)(?:[ ,]+([0-9]+))?(?:[ ,]+([0-9]+))?");
    private static final Pattern PART_OF_A_DIGIT = Pattern.compile("(?i)[a-g+]+|point|dp|dot|\\.|colon|minus|-");

    private final String file;
    private List<String> lines;

    /** An empty text starts a new map. */
    MapDraft(String file, String text) throws RejectedException {
        this.file = file;
        this.lines = text.isBlank() ? List.of(SegmentMap.HEADER) : text.lines().toList();
        if (!lines.get(0).equalsIgnoreCase(SegmentMap.HEADER)) {
            throw text().rejection(
                            1, "does not start with " + SegmentMap.HEADER + ", so it is left alone; name a new file");
        }
        SegmentMap.elements(text());
    }

    TextFile text() {
        return textOf(lines);
    }

    /** The bit after the last one that is listed, numbered 4 x address + bit. */
    int resumeAt() throws RejectedException {
        return SegmentMap.elements(text()).stream()
                .mapToInt(element -> Ram.CELL_BITS * element.address() + element.bit() + 1)
                .max()
                .orElse(0);
    }

    /** What is listed for a bit, in the form of an answer. */
    Optional<String> answerFor(int bit) {
        return lines.stream()
                .filter(line -> line.startsWith(prefix(bit)))
                .map(line -> line.substring(prefix(bit).length())
                        .replaceAll(",+", " ")
                        .strip())
                .findFirst();
    }

    void forget(int bit) {
        lines = without(bit);
    }

    /**
     * Takes {@code SEGMENT DIGIT [ROW]} or {@code ICON [ROW]}.
     *
     * @throws InvalidValueException with nothing changed
     */
    void answer(int bit, String answer) throws InvalidValueException {
        Matcher words = ANSWER.matcher(answer);
        if (!words.matches()) {
            throw InvalidValueException.expected("a segment and its digit, such as g 2, or an icon's name", answer);
        }
        String first = Objects.requireNonNullElse(words.group(2), "");
        String second = Objects.requireNonNullElse(words.group(3), "");
        boolean icon = second.isEmpty()
                && (answer.contains(",,")
                        || !PART_OF_A_DIGIT.matcher(words.group(1)).matches());
        List<String> next = new ArrayList<>(without(bit));
        next.add(prefix(bit) + words.group(1) + (icon ? ",," + first : "," + first + "," + second));
        try {
            SegmentMap.elements(textOf(next));
        } catch (RejectedException wrong) {
            Problem problem = wrong.problems().get(0);
            throw new InvalidValueException(problem.place().key() + " " + problem.message());
        }
        lines = next;
    }

    private List<String> without(int bit) {
        return lines.stream().filter(line -> !line.startsWith(prefix(bit))).toList();
    }

    private TextFile textOf(List<String> content) {
        return new TextFile(file, String.join("\n", content) + "\n");
    }

    private static String prefix(int bit) {
        return bit / Ram.CELL_BITS + "," + bit % Ram.CELL_BITS + ",";
    }
}
