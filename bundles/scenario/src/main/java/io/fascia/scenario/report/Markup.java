package io.fascia.scenario.report;

import io.fascia.kit.settings.Wording;
import java.util.List;
import java.util.stream.Collectors;

/** Users' text in XML and HTML. */
final class Markup {
    private Markup() {}

    /** For an element or a quoted attribute. Characters that XML does not allow are replaced. */
    static String escape(String text) {
        return Wording.printable(text)
                .replaceAll("[\\x{FFFE}\\x{FFFF}\\p{Cs}]", "?")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    static String escape(List<String> lines) {
        return lines.stream().map(Markup::escape).collect(Collectors.joining("\n"));
    }
}
