package io.fascia.kit.settings;

import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The pieces that messages about users' input are made of. */
public final class Wording {
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LIST = 12;
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    private Wording() {}

    /** Quotes a user's text, cut short and with control characters made visible. */
    public static String quote(String text) {
        boolean cut = text.codePointCount(0, text.length()) > LONGEST_QUOTE;
        return "'" + printable(cut ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "..." : text) + "'";
    }

    /** Escapes control characters, so that the text can neither break a line nor steer a terminal. */
    public static String printable(String text) {
        return UNPRINTABLE
                .matcher(text)
                .replaceAll(found -> found.group()
                        .chars()
                        .mapToObj(unit -> "\\\\u" + HexFormat.of().toHexDigits((char) unit))
                        .collect(Collectors.joining()));
    }

    /** Reads "a, b or c", cut short if there are many. */
    public static String oneOf(Collection<String> choices) {
        List<String> all = List.copyOf(choices);
        return all.size() > LONGEST_LIST
                ? String.join(", ", all.subList(0, LONGEST_LIST)) + " or " + (all.size() - LONGEST_LIST) + " more"
                : oneOfAll(all);
    }

    static String oneOfAll(List<String> all) {
        return all.size() < 2
                ? String.join("", all)
                : String.join(", ", all.subList(0, all.size() - 1)) + " or " + all.get(all.size() - 1);
    }

    /** Reads "did you mean x?" if a known word is near the wrong one, and "use a, b or c" if none is. */
    public static String remedy(String wrong, Collection<String> known) {
        return nearest(wrong, known).map(word -> "did you mean " + word + "?").orElse("use " + oneOf(known));
    }

    /** The known word that a slip of the fingers could have turned into this one. */
    public static Optional<String> nearest(String wrong, Collection<String> known) {
        int reach = Math.min(3, Math.max(1, wrong.length() / 3));
        String typed = wrong.toLowerCase(Locale.ROOT);
        return known.stream()
                .filter(word -> Math.abs(word.length() - typed.length()) <= reach)
                .map(word -> Map.entry(word, distance(typed, word.toLowerCase(Locale.ROOT))))
                .filter(candidate -> candidate.getValue() <= reach)
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    /** Edit distance, with two swapped neighbours counted as one slip. */
    private static int distance(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replaced = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replaced, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
