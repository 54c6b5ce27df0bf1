package io.fascia.driver.ht1632c.internal;

import io.fascia.driver.ht1632c.Ht1632c.Power;
import java.util.Map;
import java.util.Optional;

/** Controls that were set through the service. They live in the notes, so that a successor finds them. */
final class Overrides {
    static final String BRIGHTNESS = "brightness";
    static final String BLINK = "blink";
    static final String POWER = "power";
    private static final String CONFIGURED = "configured.";

    private final Map<String, String> notes;

    Overrides(Map<String, String> notes) {
        this.notes = notes;
    }

    void set(String control, Object value) {
        notes.put(control, value.toString());
    }

    /** An edit of the file is the later wish, so it ends the override of that control. */
    void configure(DisplayControls configured) {
        Map.of(BRIGHTNESS, configured.brightness(), BLINK, configured.blinking(), POWER, configured.power())
                .forEach((control, value) -> {
                    String before = notes.put(CONFIGURED + control, value.toString());
                    if (before != null && !before.equals(value.toString())) {
                        notes.remove(control);
                    }
                });
    }

    DisplayControls applyTo(DisplayControls configured) {
        return new DisplayControls(
                find(BRIGHTNESS).map(Integer::valueOf).orElse(configured.brightness()),
                find(BLINK).map(Boolean::valueOf).orElse(configured.blinking()),
                find(POWER).map(Power::valueOf).orElse(configured.power()));
    }

    private Optional<String> find(String control) {
        return Optional.ofNullable(notes.get(control));
    }
}
