package io.fascia.kit.layers;

import io.fascia.api.display.Content;
import io.fascia.api.display.Layer;
import io.fascia.api.display.Layered;
import io.fascia.kit.host.Departure;
import io.fascia.kit.host.Directory;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps an application's layer on whichever device has the wanted name. While that device's driver is away the layer
 * stays usable, so that the next driver's first frame is up to date. For the application's own thread only.
 */
public final class LayerKeeper<D extends Layered, C extends Content> {
    private final Directory<D> devices;
    private final Function<D, Layer<C>> opener;
    private @Nullable Bound<D, C> bound;

    public LayerKeeper(Directory<D> devices, Function<D, Layer<C>> opener) {
        this.devices = devices;
        this.opener = opener;
    }

    /**
     * A device and the layer on it.
     *
     * @param device possibly the service of a driver that has stopped, which is still good for asking its size
     */
    public record Bound<D, C extends Content>(D device, Layer<C> layer) {}

    /** Empty until a device of that name has been seen. The layer on a device of another name is closed. */
    public Optional<Bound<D, C>> follow(String name) {
        if (bound != null && !bound.device().name().equals(name)) {
            close();
        }
        Optional<D> present = devices.find(name);
        if (present.isPresent() && (bound == null || !present.get().equals(bound.device()))) {
            bound = new Bound<>(present.get(), opener.apply(present.get()));
        }
        return Optional.ofNullable(bound);
    }

    Optional<Layer<C>> layer() {
        return Optional.ofNullable(bound).map(Bound::layer);
    }

    /** Closes the layer if the application is gone for good; otherwise its content stays until it runs out. */
    public void stop(Departure departure) {
        if (departure == Departure.REMOVED) {
            close();
        }
    }

    public void close() {
        if (bound != null) {
            bound.layer().close();
            bound = null;
        }
    }
}
