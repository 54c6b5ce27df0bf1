package io.fascia.app.monitor.panel;

import io.fascia.api.ComponentId;
import io.fascia.api.alarm.Alarm;
import io.fascia.api.display.Content;
import io.fascia.api.display.Layer;
import io.fascia.api.display.Layered;
import io.fascia.kit.host.Departure;
import io.fascia.kit.host.Directory;
import io.fascia.kit.layers.LayerKeeper;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The monitor's two layers on one device: the usual one, and one above an operator's cover for the alarms since. */
final class AlarmOutput<D extends Layered, C extends Content> {
    private static final int ABOVE_OPERATOR = Layer.OPERATOR + 50;

    private final LayerKeeper<D, C> usual;
    private final LayerKeeper<D, C> aboveCover;
    private final Set<String> risenUnderCover = new HashSet<>();
    private Optional<LayerKeeper.Bound<D, C>> bound = Optional.empty();
    private Optional<LayerKeeper.Bound<D, C>> boundAbove = Optional.empty();

    @FunctionalInterface
    interface LayerOpener<D, C extends Content> {
        Layer<C> open(D device, String owner, int priority);
    }

    AlarmOutput(Directory<D> devices, ComponentId owner, LayerOpener<D, C> opener) {
        usual = new LayerKeeper<>(devices, device -> opener.open(device, owner.toString(), Layer.ALARM));
        aboveCover = new LayerKeeper<>(devices, device -> opener.open(device, owner + " new alarms", ABOVE_OPERATOR));
    }

    static <D extends Layered, C extends Content> Optional<LayerKeeper.Bound<D, C>> follow(
            LayerKeeper<D, C> keeper, Optional<String> name) {
        if (name.isEmpty()) {
            keeper.close();
        }
        return name.flatMap(keeper::follow);
    }

    static <C extends Content> void put(Layer<C> layer, Optional<C> content) {
        content.ifPresentOrElse(shown -> layer.show(shown, Layer.FEW_SECONDS), layer::hide);
    }

    Optional<D> follow(Optional<String> name) {
        bound = follow(usual, name);
        boundAbove = follow(aboveCover, name);
        return bound.map(LayerKeeper.Bound::device);
    }

    void rose(String alarm) {
        risenUnderCover.add(alarm);
    }

    void show(Optional<C> content) {
        bound.ifPresent(found -> put(found.layer(), content));
    }

    /** Shows what the function makes of the alarms that rose under the present cover and wait to be acknowledged. */
    void showThrough(List<Alarm> alarms, Function<List<Alarm>, Optional<C>> content) {
        if (risenUnderCover.isEmpty() || covered().isEmpty()) {
            risenUnderCover.clear();
            boundAbove.ifPresent(found -> found.layer().hide());
            return;
        }
        List<Alarm> newer = alarms.stream()
                .filter(alarm -> !alarm.acknowledged() && risenUnderCover.contains(alarm.name()))
                .toList();
        risenUnderCover.retainAll(newer.stream().map(Alarm::name).collect(Collectors.toSet()));
        boundAbove.ifPresent(found -> put(found.layer(), newer.isEmpty() ? Optional.empty() : content.apply(newer)));
    }

    /** The device's name, if an operator's content covers it. */
    Optional<String> covered() {
        return bound.map(LayerKeeper.Bound::device).filter(Layered::isCovered).map(Layered::name);
    }

    void stop(Departure departure) {
        usual.stop(departure);
        aboveCover.stop(departure);
    }
}
