package io.fascia.app.monitor.panel;

import io.fascia.api.ComponentId;
import io.fascia.api.alarm.Alarm;
import io.fascia.api.display.Buzzer;
import io.fascia.api.display.LampBank;
import io.fascia.api.display.Lamps;
import io.fascia.api.display.Layer;
import io.fascia.api.display.Text;
import io.fascia.api.display.TextDisplay;
import io.fascia.api.display.Tone;
import io.fascia.kit.host.Departure;
import io.fascia.kit.layers.LayerKeeper;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The monitor's layers. They last a few seconds unless renewed: through a swap, but not past a dead monitor. */
public final class AlarmLayers {
    private static final Tone ALARM_TONE = new Tone(4000);
    private static final Tone RINGBACK_TONE = new Tone(2000);

    private final AlarmOutput<LampBank, Lamps> lamps;
    private final AlarmOutput<TextDisplay, Text> text;
    private final LayerKeeper<Buzzer, Tone> tone;
    private boolean wasTesting;

    public AlarmLayers(ComponentId owner, AlarmDevices devices) {
        lamps = new AlarmOutput<>(devices.lamps(), owner, LampBank::openLamps);
        text = new AlarmOutput<>(devices.displays(), owner, TextDisplay::openText);
        // One chip may be both display and buzzer, and an owner has one layer on it.
        tone = new LayerKeeper<>(devices.buzzers(), buzzer -> buzzer.openTone(owner + " horn", Layer.ALARM));
    }

    /** If an operator's content covers a device now, this alarm will show through it until it is acknowledged. */
    public void rose(String alarm) {
        lamps.rose(alarm);
        text.rose(alarm);
    }

    /** The alarms come in the order of their need for attention. */
    public void show(List<Alarm> alarms, Indication indication, boolean testing, DeviceSettings settings) {
        Optional<LampBank> bank = lamps.follow(settings.lamps());
        // A test must not switch the loads on relays.
        Optional<LampBank> tested =
                bank.filter(found -> testing && !found.describeLamps().relays());
        tested.filter(unused -> !wasTesting).ifPresent(LampBank::announceLampTest);
        wasTesting = testing;
        lamps.show(Optional.of(tested.isPresent() ? indication.allLit() : indication.lamps()));
        lamps.showThrough(alarms, newer -> Optional.of(Indication.lampsOf(newer, settings)));

        text.follow(settings.display());
        text.show(indication.text());
        text.showThrough(alarms, newer -> Indication.textOf(newer, settings));

        AlarmOutput.follow(tone, settings.buzzer())
                .ifPresent(bound ->
                        AlarmOutput.put(bound.layer(), toneOf(testing ? HornSound.ALARM : indication.sound())));
    }

    /** The names of the devices on which an operator's content covers the alarms. */
    public List<String> covered() {
        return Stream.of(lamps.covered(), text.covered())
                .flatMap(Optional::stream)
                .distinct()
                .toList();
    }

    public void stop(Departure departure) {
        lamps.stop(departure);
        text.stop(departure);
        tone.stop(departure);
    }

    private static Optional<Tone> toneOf(HornSound sound) {
        return switch (sound) {
            case SILENT -> Optional.empty();
            case RINGBACK -> Optional.of(RINGBACK_TONE);
            case ALARM -> Optional.of(ALARM_TONE);
        };
    }
}
