package io.fascia.shell.drawing;

import io.fascia.api.ComponentId;
import io.fascia.api.Picture;
import io.fascia.api.status.State;
import io.fascia.kit.panel.View;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;

/** One device's picture in a frame that says what it is, and how far to trust it. */
final class Card {
    /** The columns that the frame adds. */
    static final int MARGIN = 4;

    private static final List<Drawing<?>> DRAWINGS = loadDrawings();

    private Card() {}

    private static List<Drawing<?>> loadDrawings() {
        List<Drawing<?>> drawings = new ArrayList<>();
        ServiceLoader.load(Drawing.class, Drawing.class.getClassLoader()).forEach(drawings::add);
        return List.copyOf(drawings);
    }

    static List<String> draw(View view, Style style) {
        List<String> picture = picture(view.picture(), style);
        ComponentId id = view.status().component();
        String title = " " + style.bold(style.safe(id.name())) + " "
                + style.paint(
                        "(" + style.safe(id.kind()) + ", " + (view.simulated() ? "simulated" : "last sent") + ")",
                        Style.GREY)
                + " ";
        String warning = warning(view, style);
        int width = Math.max(Style.width(picture), Math.max(Style.width(title), Style.width(warning)));

        String side = style.paint(style.colour() ? "│" : "|", Style.GREY);
        List<String> lines = new ArrayList<>();
        lines.add(edge(style.colour() ? "╭─╮" : "+-+", title, width, style));
        picture.forEach(line -> lines.add(side + " " + Style.pad(line, width) + " " + side));
        lines.add(edge(style.colour() ? "╰─╯" : "+-+", warning, width, style));
        return lines;
    }

    private static String warning(View view, Style style) {
        State state = view.status().state();
        List<String> words = new ArrayList<>();
        if (state != State.OK) {
            words.add(style.paint(state.name(), state == State.WAITING ? Style.AMBER : Style.RED));
        }
        if (view.held()) {
            words.add(style.paint("held until release", Style.AMBER));
        }
        return words.isEmpty() ? "" : " " + String.join(", ", words) + " ";
    }

    /** {@code strokes} are the left corner, the line and the right corner. */
    private static String edge(String strokes, String label, int width, Style style) {
        String rest = strokes.substring(1, 2).repeat(width - Style.width(label) + 1) + strokes.substring(2);
        return style.paint(strokes.substring(0, 2), Style.GREY) + label + style.paint(rest, Style.GREY);
    }

    /** A type of picture that a driver from elsewhere brings shows as its own text. */
    static List<String> picture(Picture picture, Style style) {
        for (Drawing<?> drawing : DRAWINGS) {
            if (drawing.type().isInstance(picture)) {
                return picture(drawing, picture, style);
            }
        }
        return picture.toString()
                .lines()
                .flatMap(line -> Style.wrap(style.safe(line), style.columns()).stream())
                .toList();
    }

    private static <P extends Picture> List<String> picture(Drawing<P> drawing, Picture picture, Style style) {
        return drawing.draw(drawing.type().cast(picture), style);
    }
}
