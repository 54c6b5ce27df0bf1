package io.fascia.app.monitor.panel;

import io.fascia.api.ComponentId;
import io.fascia.api.display.Buzzer;
import io.fascia.api.display.Content;
import io.fascia.api.display.LampBank;
import io.fascia.api.display.Lamps;
import io.fascia.api.display.Layer;
import io.fascia.api.display.Text;
import io.fascia.api.display.TextDisplay;
import io.fascia.api.display.Tone;
import io.fascia.kit.host.Departure;
import io.fascia.kit.layers.LayerKeeper;
import java.util.Optional;

/** The monitor's layers. They last a few seconds unless renewed: through a swap, but not past a dead monitor. */
public final class AlarmLayers {
    private static final Tone ALARM_TONE = new Tone(4000);
    private static final Tone RINGBACK_TONE = new Tone(2000);

    private final LayerKeeper<LampBank, Lamps> lamps;
    private final LayerKeeper<TextDisplay, Text> text;
    private final LayerKeeper<Buzzer, Tone> tone;

    public AlarmLayers(ComponentId owner, AlarmDevices devices) {
        lamps = new LayerKeeper<>(devices.lamps(), bank -> bank.openLamps(owner.toString(), Layer.ALARM));
        text = new LayerKeeper<>(devices.displays(), display -> display.openText(owner.toString(), Layer.ALARM));
        // One chip may be both display and buzzer, and an owner has one layer on it.
        tone = new LayerKeeper<>(devices.buzzers(), buzzer -> buzzer.openTone(owner + " horn", Layer.ALARM));
    }

    public void show(Indication indication, DeviceSettings settings) {
        show(lamps, settings.lamps(), Optional.of(indication.lamps()));
        show(tone, settings.buzzer(), toneOf(indication.sound()));
        show(text, settings.display(), indication.text());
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

    private static <C extends Content> void show(
            LayerKeeper<?, C> keeper, Optional<String> device, Optional<C> content) {
        if (device.isEmpty()) {
            keeper.close();
            return;
        }
        keeper.follow(device.get())
                .map(bound -> bound.layer())
                .ifPresent(
                        layer -> content.ifPresentOrElse(shown -> layer.show(shown, Layer.FEW_SECONDS), layer::hide));
    }
}
