package io.fascia.kit.layers;

import io.fascia.api.display.Colour;
import io.fascia.api.display.Layer;
import io.fascia.api.display.Text;
import io.fascia.api.display.TextDisplay;
import io.fascia.kit.host.Departure;
import io.fascia.kit.host.Directory;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Need;
import io.fascia.kit.settings.Place;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Values;
import io.fascia.kit.settings.Wording;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** An application's row on the display that its settings name. For the application's own thread only. */
public final class TextRow {
    public static final Key<String> DISPLAY = Key.required("display", Types.name(), "The name of the display.");
    public static final Key<Integer> ROW =
            Key.withDefault("row", Types.whole(0, 255), "0", "The display's row of text, counted from 0 at the top.");
    public static final Key<Optional<Colour>> COLOUR = Key.optional(
            "colour",
            Types.choice(List.of(Colour.RED, Colour.GREEN, Colour.ORANGE), Types::label),
            "The colour on a bicolour matrix; without it, the display's first.");

    private final Directory<TextDisplay> displays;
    private final LayerKeeper<TextDisplay, Text> keeper;

    public TextRow(Surroundings surroundings, Directory<TextDisplay> displays) {
        this(displays, surroundings.id().toString());
        displays.onChange(surroundings::wake);
    }

    /** One of several rows. Each needs an owner's name of its own, which begins with the component's id. */
    public TextRow(Directory<TextDisplay> displays, String owner) {
        this.displays = displays;
        this.keeper = new LayerKeeper<>(displays, display -> display.openText(owner, Layer.APPLICATION));
    }

    /**
     * The settings that say where and how to draw.
     *
     * @param place where the user named the display
     * @param rowPlace where the user gave the row
     */
    public record Target(String display, int row, Optional<Colour> colour, Place place, Place rowPlace) {
        public Target(String display, int row, Optional<Colour> colour, Place place) {
            this(display, row, colour, place, place);
        }

        public static Target read(Values values) {
            Place place = values.place(DISPLAY);
            Place rowPlace = values.has(ROW) ? values.place(ROW) : place;
            return new Target(values.get(DISPLAY), values.get(ROW), values.get(COLOUR), place, rowPlace);
        }

        public Need need() {
            return new Need(TextDisplay.class, display, place);
        }

        /** Another row of the same display. */
        public Target withRow(int other) {
            return new Target(display, other, colour, place, rowPlace);
        }

        public Text text(String text, Text.Align align) {
            Text plain = Text.of(row, text, align);
            return colour.map(plain::withColour).orElse(plain);
        }
    }

    /** What an application shows now, and how its step ends if that can be shown. */
    public record Drawing(Text text, Outcome outcome) {}

    /**
     * Shows the artist's text for {@link Layer#FEW_SECONDS}; the outcome must ask for a step well before then. While a
     * known display's driver is away, drawing goes on, so that its successor's first frame is up to date.
     */
    public Outcome draw(Target target, Function<TextDisplay, Drawing> artist) {
        Optional<LayerKeeper.Bound<TextDisplay, Text>> bound = keeper.follow(target.display());
        if (bound.isEmpty()) {
            return missing(target);
        }
        TextDisplay display = bound.get().device();
        if (target.row() >= display.rows()) {
            bound.get().layer().hide();
            // A display whose own settings change keeps its service, so nothing tells of a row gained.
            return Outcome.fault("display " + Wording.quote(target.display()) + " has no row " + target.row()
                            + "; set row to " + (display.rows() > 1 ? "0 to " + (display.rows() - 1) : "0"))
                    .againWithin(Duration.ofSeconds(1));
        }
        Drawing drawing = artist.apply(display);
        bound.get().layer().show(drawing.text(), Layer.FEW_SECONDS);
        return displays.find(target.display()).isPresent()
                ? drawing.outcome()
                : missing(target).againWithin(drawing.outcome().next());
    }

    /** The layer that hides what was last drawn. */
    public Optional<Layer<?>> coveredBy() {
        return keeper.layer().flatMap(Layer::coveredBy);
    }

    public void stop(Departure departure) {
        keeper.stop(departure);
    }

    private Outcome missing(Target target) {
        return Outcome.waiting(displays.describeMissing(target.display()));
    }
}
