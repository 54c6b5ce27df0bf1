package io.fascia.shell.drawing;

import io.fascia.kit.command.Terminal;
import io.fascia.kit.panel.Report;
import io.fascia.kit.panel.View;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Everything that {@code show} draws at one moment.
 *
 * @param troubles the components that are not ok
 * @param footer empty for none
 */
public record PanelDrawing(List<View> views, List<Report.ComponentRow> troubles, String footer) {
    private static final int NARROWEST = 20;

    /** Devices stand side by side where they can. In a terminal, each is large only if there is room for that. */
    public List<String> draw(Terminal terminal) {
        int columns = Math.max(NARROWEST, terminal.columns());
        var roomy = new Style(terminal.colour(), false, columns - Card.MARGIN);
        var compact = new Style(terminal.colour(), true, columns - Card.MARGIN);
        List<String> notes = notes(roomy, columns);
        int room = terminal.interactive() ? terminal.lines() - notes.size() : Integer.MAX_VALUE;

        List<List<String>> cards = new ArrayList<>();
        views.forEach(view -> cards.add(Card.draw(view, compact)));
        for (int card = 0; card < cards.size(); card++) {
            List<String> small = cards.set(card, Card.draw(views.get(card), roomy));
            if (arrange(cards, columns).size() > room) {
                cards.set(card, small);
            }
        }
        return Stream.concat(arrange(cards, columns).stream(), notes.stream()).toList();
    }

    private List<String> notes(Style style, int columns) {
        List<String> lines = new ArrayList<>();
        if (views.isEmpty()) {
            lines.add("No device is running.");
        }
        for (Report.ComponentRow trouble : troubles) {
            String text = style.safe(trouble.id() + ": " + trouble.state() + ": " + trouble.reason());
            Style.wrap(text, columns).forEach(line -> lines.add(style.paint(line, Style.AMBER)));
        }
        footer.lines().forEach(line -> lines.addAll(Style.wrap(style.safe(line), columns)));
        return lines;
    }

    private static List<String> arrange(List<List<String>> cards, int columns) {
        List<String> lines = new ArrayList<>();
        cards.forEach(card -> place(card, lines, columns));
        return lines;
    }

    /** Puts a card as high as it can stand to the right of the others. */
    private static void place(List<String> card, List<String> lines, int columns) {
        int top = 0;
        while (top < lines.size() && freeFrom(lines, top, card.size()) + Style.width(card) > columns) {
            top++;
        }
        int left = freeFrom(lines, top, card.size());
        while (lines.size() < top + card.size()) {
            lines.add("");
        }
        for (int line = 0; line < card.size(); line++) {
            lines.set(top + line, Style.pad(lines.get(top + line), left) + card.get(line));
        }
    }

    /** The first column that is free in all these lines, with a gap to what is there. */
    private static int freeFrom(List<String> lines, int top, int height) {
        int taken = Style.width(lines.subList(top, Math.min(lines.size(), top + height)));
        return taken == 0 ? 0 : taken + 1;
    }
}
