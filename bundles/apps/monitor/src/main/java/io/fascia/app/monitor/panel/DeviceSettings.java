package io.fascia.app.monitor.panel;

import io.fascia.api.display.LampColour;
import java.util.Map;
import java.util.Optional;

/**
 * The devices on which alarms are shown, by name.
 *
 * @param highestLamp the highest channel that any alarm uses; -1 if none has a lamp
 * @param colours of the alarms' lamps, by the alarms' names
 */
public record DeviceSettings(
        Optional<String> lamps,
        int highestLamp,
        Optional<String> display,
        int row,
        TextUntil textUntil,
        Optional<String> buzzer,
        Map<String, LampColour> colours) {}
