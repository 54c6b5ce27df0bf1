package io.fascia.app.monitor.panel;

import io.fascia.api.alarm.Alarm;
import io.fascia.api.alarm.Phase;
import io.fascia.api.display.Colour;
import io.fascia.api.display.Lamp;
import io.fascia.api.display.Lamps;
import io.fascia.api.display.Text;
import io.fascia.app.monitor.logic.AnnunciatorSequence;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** What the lamps, the display and the horn are to do. Of the alarms, the first wins a display or a shared lamp. */
public record Indication(Lamps lamps, Optional<Text> text, HornSound sound) {

    /** The alarms come in the order of their need for attention. */
    public static Indication of(List<Alarm> alarms, DeviceSettings settings, OptionalInt builtInLamp) {
        Map<Integer, Lamp> lamps = new HashMap<>(lampsOf(alarms, settings).byChannel());
        builtInLamp.ifPresent(channel -> lamps.putIfAbsent(channel, Lamp.OFF.withLegend("panel")));
        HornSound sound = alarms.stream()
                .filter(Alarm::sounding)
                .findFirst()
                .map(alarm -> alarm.phase() == Phase.RINGBACK ? HornSound.RINGBACK : HornSound.ALARM)
                .orElse(HornSound.SILENT);
        return new Indication(new Lamps(lamps), textOf(alarms, settings), sound);
    }

    static Lamps lampsOf(List<Alarm> alarms, DeviceSettings settings) {
        Map<Integer, Lamp> lamps = new HashMap<>();
        alarms.forEach(alarm ->
                alarm.lamp().ifPresent(channel -> lamps.computeIfAbsent(channel, unused -> lamp(alarm, settings))));
        return new Lamps(lamps);
    }

    static Optional<Text> textOf(List<Alarm> alarms, DeviceSettings settings) {
        return alarms.stream()
                .filter(settings.textUntil()::covers)
                .findFirst()
                .map(alarm ->
                        Text.of(settings.row(), alarm.text(), Text.Align.CENTRE).withColour(Colour.RED));
    }

    /** For the lamp test. */
    Lamps allLit() {
        Map<Integer, Lamp> lit = new HashMap<>(lamps.byChannel());
        lit.replaceAll((channel, lamp) -> lamp.steady().withBrightness(100));
        return new Lamps(lit);
    }

    private static Lamp lamp(Alarm alarm, DeviceSettings settings) {
        Lamp lamp = AnnunciatorSequence.flash(alarm.phase())
                .map(Lamp::flashing)
                .orElse(Lamp.OFF)
                .withLegend(alarm.text());
        return Optional.ofNullable(settings.colours().get(alarm.name()))
                .map(lamp::withColour)
                .orElse(lamp);
    }
}
