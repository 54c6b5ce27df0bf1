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

/** What the lamps, the display and the horn are to do. */
public record Indication(Lamps lamps, Optional<Text> text, HornSound sound) {

    /** The alarms come in the order of their need for attention; the first wins a display or a shared lamp. */
    public static Indication of(List<Alarm> alarms, DeviceSettings settings, OptionalInt builtInLamp) {
        Map<Integer, Lamp> lamps = new HashMap<>();
        alarms.forEach(alarm -> alarm.lamp().ifPresent(channel -> lamps.putIfAbsent(channel, lamp(alarm))));
        builtInLamp.ifPresent(channel -> lamps.putIfAbsent(channel, Lamp.OFF.withLegend("panel")));
        Optional<Text> text = alarms.stream()
                .filter(settings.textUntil()::covers)
                .findFirst()
                .map(alarm ->
                        Text.of(settings.row(), alarm.text(), Text.Align.CENTRE).withColour(Colour.RED));
        HornSound sound = alarms.stream()
                .filter(Alarm::sounding)
                .findFirst()
                .map(alarm -> alarm.phase() == Phase.RINGBACK ? HornSound.RINGBACK : HornSound.ALARM)
                .orElse(HornSound.SILENT);
        return new Indication(new Lamps(lamps), text, sound);
    }

    /** The lamp test: every lamp of the monitor's is lit, and the horn sounds. */
    public Indication underTest() {
        Map<Integer, Lamp> lit = new HashMap<>(lamps.byChannel());
        lit.replaceAll((channel, lamp) -> Lamp.ON.withLegend(lamp.legend()));
        return new Indication(new Lamps(lit), text, HornSound.ALARM);
    }

    private static Lamp lamp(Alarm alarm) {
        return AnnunciatorSequence.flash(alarm.phase())
                .map(Lamp::flashing)
                .orElse(Lamp.OFF)
                .withLegend(alarm.text());
    }
}
