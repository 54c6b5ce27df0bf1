package io.fascia.app.monitor.panel;

import io.fascia.api.Device;
import io.fascia.api.display.Buzzer;
import io.fascia.api.display.LampBank;
import io.fascia.api.display.TextDisplay;
import io.fascia.kit.host.Directory;
import io.fascia.kit.host.Surroundings;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The devices that are there now. */
public record AlarmDevices(Directory<LampBank> lamps, Directory<TextDisplay> displays, Directory<Buzzer> buzzers) {

    public static AlarmDevices in(Surroundings surroundings) {
        return new AlarmDevices(
                surroundings.directory(LampBank.class, "lamp bank"),
                surroundings.directory(TextDisplay.class, "display"),
                surroundings.directory(Buzzer.class, "buzzer"));
    }

    public void onChange(Runnable listener) {
        lamps.onChange(listener);
        displays.onChange(listener);
        buzzers.onChange(listener);
    }

    /** Those of them that the settings name. */
    public List<Device> named(DeviceSettings settings) {
        return Stream.<Optional<? extends Device>>of(
                        settings.lamps().flatMap(lamps::find),
                        settings.display().flatMap(displays::find),
                        settings.buzzer().flatMap(buzzers::find))
                .<Device>flatMap(Optional::stream)
                .distinct()
                .toList();
    }

    public void report(DeviceSettings settings, StatusReasons troubles) {
        find(lamps, settings.lamps(), troubles)
                .filter(bank -> settings.highestLamp() >= bank.channels())
                .ifPresent(bank -> troubles.fault("lamp " + settings.highestLamp() + " is not on " + bank.id()
                        + "; use channels 0 to " + (bank.channels() - 1) + ", or add chips"));
        find(displays, settings.display(), troubles)
                .filter(display -> settings.row() >= display.rows())
                .ifPresent(display -> troubles.fault("row " + settings.row() + " is not on " + display.id()
                        + "; its last row is " + (display.rows() - 1)));
        find(buzzers, settings.buzzer(), troubles);
    }

    private static <D extends Device> Optional<D> find(
            Directory<D> directory, Optional<String> name, StatusReasons troubles) {
        Optional<D> device = name.flatMap(directory::find);
        if (device.isEmpty()) {
            name.map(directory::describeMissing).ifPresent(troubles::waiting);
        }
        return device;
    }
}
