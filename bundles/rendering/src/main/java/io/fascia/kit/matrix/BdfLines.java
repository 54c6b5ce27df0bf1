package io.fascia.kit.matrix;

import io.fascia.kit.settings.RejectedException;
import io.fascia.kit.settings.TextFile;
import java.util.Arrays;
import java.util.StringTokenizer;

/** Steps through the lines of a BDF file. It leaves out blank lines and comments, and copies only one line at a time. */
final class BdfLines {
    private final TextFile file;
    private int start;
    private int next;
    private String line = "";

    /** The first call of {@link #advance} reads the line that begins at the offset. */
    BdfLines(TextFile file, int offset) {
        this.file = file;
        this.next = offset;
    }

    /** Goes to the next line, and answers its first word. */
    String advance() throws RejectedException {
        String text = file.text();
        do {
            if (next >= text.length()) {
                throw mistake("ends too early; copy the whole font file again");
            }
            start = next;
            int end = text.indexOf('\n', start);
            next = end < 0 ? text.length() : end + 1;
            line = text.substring(start, next).replace('\t', ' ').strip();
        } while (line.isEmpty() || line.startsWith("COMMENT"));
        return keyword();
    }

    /** Where the present line begins. */
    int offset() {
        return start;
    }

    String keyword() {
        int space = line.indexOf(' ');
        return space < 0 ? line : line.substring(0, space);
    }

    /** What follows the first word, without quotes. */
    String value() {
        return line.substring(keyword().length()).replace("\"", "").strip();
    }

    /** The first so many numbers after the first word, each from minus the limit to the limit. */
    int[] numbers(int count, int limit) throws RejectedException {
        var words = new StringTokenizer(value());
        int[] numbers = new int[count];
        try {
            for (int place = 0; place < count; place++) {
                numbers[place] = Integer.parseInt(words.hasMoreTokens() ? words.nextToken() : "");
            }
        } catch (NumberFormatException wrong) {
            throw mistake(keyword() + " needs " + (count == 1 ? "a whole number" : count + " whole numbers"));
        }
        if (Arrays.stream(numbers).anyMatch(number -> number < -limit || number > limit)) {
            throw mistake(keyword() + " is beyond the limit of " + limit + "; use a smaller font");
        }
        return numbers;
    }

    RejectedException mistake(String message) {
        long before = file.text()
                .chars()
                .limit(start)
                .filter(character -> character == '\n')
                .count();
        return file.rejection((int) before + 1, message);
    }
}
