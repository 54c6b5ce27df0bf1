package io.fascia.kit.settings;

import io.fascia.api.bus.Pin;
import io.fascia.api.display.Colour;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A kind with a key of every sort. */
public final class LampKind implements Kind<LampKind.Settings> {
    private static final Key<Pin> CS = Key.required("cs", Types.pin(), "The <select> pin.");
    private static final Key<Integer> BRIGHTNESS = Key.withDefault("brightness", Types.whole(1, 16), "16", "Light.");
    private static final Key<Boolean> BLINK = Key.withDefault("blink", Types.flag(), "no", "Whether it blinks.");
    private static final Key<List<Integer>> RATES =
            Key.withDefault("blink.rates", Types.list(Types.whole(1, 9), 3), "1, 2", "In hertz.");
    private static final Key<Colour> COLOUR = Key.withDefault("colour", Types.choice(Colour.class), "red", "Its hue.");
    private static final Key<Optional<Path>> MAP = Key.optional("map", Types.path(), "A file, needed for blinking.");

    record Settings(Pin cs, int brightness, Optional<String> map) {}

    @Override
    public String name() {
        return "lamp";
    }

    @Override
    public String summary() {
        return "A lamp.";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(CS, BRIGHTNESS, BLINK, RATES, COLOUR, MAP);
    }

    @Override
    public Settings read(Values values) {
        if (values.get(BLINK)) {
            values.require(MAP, "a blinking lamp needs one");
        }
        if (values.get(BRIGHTNESS) == 1) {
            values.warn(BRIGHTNESS, "is hard to see");
        }
        Optional<String> map = values.get(MAP).map(path -> values.attachment(MAP, path, TextFile::text));
        return new Settings(values.get(CS), values.get(BRIGHTNESS), map);
    }
}
