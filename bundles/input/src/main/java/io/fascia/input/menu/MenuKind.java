package io.fascia.input.menu;

import io.fascia.api.ComponentId;
import io.fascia.api.display.TextDisplay;
import io.fascia.api.signal.Signal;
import io.fascia.kit.input.WriteTarget;
import io.fascia.kit.layers.TextRow;
import io.fascia.kit.settings.CrossCheck;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Need;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Values;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The settings in {@code fascia.menu-NAME.cfg}. */
@Component(service = Kind.class)
public final class MenuKind implements Kind<MenuKind.Settings> {
    private static final Key<List<String>> ITEMS =
            Key.required("items", Types.list(Types.name(), 64), "The writable signals, in the menu's order.");
    private static final Key<String> UP =
            Key.required("up", Types.name(), "The signal of the up button, such as a gpio sensor.");
    private static final Key<String> DOWN = Key.required("down", Types.name(), "The signal of the down button.");
    private static final Key<String> ENTER = Key.required("enter", Types.name(), "The signal of the enter button.");
    private static final Key<Duration> TIMEOUT = Key.withDefault(
            "timeout",
            Types.duration(Duration.ofSeconds(1), Duration.ofMinutes(10)),
            "30s",
            "How long after the last press the menu closes, with no write.");

    public MenuKind() {}

    record Settings(Need display, List<WriteTarget> items, Need up, Need down, Need enter, Duration timeout) {
        List<Need> signals() {
            return Stream.concat(Stream.of(up, down, enter), items.stream().map(WriteTarget::need))
                    .toList();
        }
    }

    @Override
    public String name() {
        return "menu";
    }

    @Override
    public String summary() {
        return "Changes writable signals on a display, with three buttons.";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(TextRow.DISPLAY, ITEMS, UP, DOWN, ENTER, TIMEOUT);
    }

    @Override
    public Settings read(Values values) {
        Set<String> buttons = new HashSet<>();
        for (Key<String> button : List.of(UP, DOWN, ENTER)) {
            if (!buttons.add(values.get(button))) {
                values.reject(button, "is the signal of another button too; give each button its own");
            }
        }
        return new Settings(
                new Need(TextDisplay.class, values.get(TextRow.DISPLAY), values.place(TextRow.DISPLAY)),
                values.get(ITEMS).stream()
                        .map(name -> new WriteTarget(name, values.place(ITEMS)))
                        .toList(),
                button(values, UP),
                button(values, DOWN),
                button(values, ENTER),
                values.get(TIMEOUT));
    }

    @Override
    public List<Need> needs(Settings settings) {
        return Stream.concat(Stream.of(settings.display()), settings.signals().stream())
                .toList();
    }

    @Override
    public void crossCheck(ComponentId id, Settings settings, CrossCheck panel) {
        settings.items().forEach(item -> item.check(panel));
    }

    private static Need button(Values values, Key<String> key) {
        return new Need(Signal.class, values.get(key), values.place(key));
    }
}
