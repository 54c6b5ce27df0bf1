package io.fascia.driver.max7219.internal;

import io.fascia.api.Subscription;
import io.fascia.api.bus.Lease;
import io.fascia.api.display.PixelMatrix;
import io.fascia.driver.max7219.Max7219;
import io.fascia.driver.max7219.internal.Max7219Frames.Contents;
import io.fascia.kit.device.Adjustment;
import io.fascia.kit.device.DeviceControl;
import io.fascia.kit.device.Driver;
import io.fascia.kit.device.Pass;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.layers.Scene;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps one chain showing its scene. Nothing can be read back, so only a refresh repairs what noise has changed. */
final class Max7219Driver implements Driver<Max7219Settings> {
    private final DeviceControl control;
    private final Surroundings surroundings;
    private final Adjustment<Integer> brightness;
    private Subscription publication = () -> {};
    private @Nullable Max7219Settings settings;
    private @Nullable Max7219Service service;
    private @Nullable Max7219Frames frames;
    private @Nullable Contents sent;

    Max7219Driver(DeviceControl control) {
        this.control = control;
        this.surroundings = control.surroundings();
        this.brightness = new Adjustment<>(surroundings, Max7219Kind.BRIGHTNESS, Integer::valueOf);
    }

    @Override
    public void configure(Max7219Settings next) {
        brightness.configure(next.brightness());
        // A new service tells the applications to fit themselves to the new shape.
        if (settings == null || !settings.boards().equals(next.boards())) {
            publication.close();
            if (next.boards() instanceof MatrixBoards matrix) {
                service = new Max7219Service.OfMatrix(control, matrix, brightness);
                publication = surroundings.publish(service, List.of(Max7219.class, PixelMatrix.class));
            } else {
                service = new Max7219Service(control, next.boards(), brightness);
                publication = surroundings.publish(service, List.of(Max7219.class));
            }
        }
        settings = next;
        frames = null;
    }

    @Override
    public Outcome drive(Lease lease, Pass pass, Scene scene) throws IOException {
        Max7219Settings current = Objects.requireNonNull(settings);
        Max7219Boards.Drawn drawn = current.boards()
                .draw(scene, surroundings.notes(), surroundings.time().nanos());
        int level = Math.max(1, Math.round(brightness.get() * drawn.brightness() / 100f));
        var wanted = new Contents(drawn.digits(), level - 1);
        if (pass == Pass.CHANGES && frames != null && sent != null) {
            lease.send(frames.changes(sent, wanted));
        } else {
            frames = new Max7219Frames(lease.wiring(), current);
            lease.markSetUp(frames.farewell());
            lease.send(frames.everything(wanted));
        }
        sent = wanted;
        // The datasheet's table 7: from 1/32 to 31/32.
        Objects.requireNonNull(service).setPicture(drawn.picture().apply((2 * level - 1) / 32.0));
        return drawn.changesIn().map(Outcome.ok()::againWithin).orElse(Outcome.ok());
    }

    @Override
    public Duration refreshInterval(Max7219Settings current) {
        return current.refresh();
    }

    /** A chip that leaves the chain has to be blanked; any other change only needs the picture to be sent again. */
    @Override
    public boolean staysSetUp(Max7219Settings before, Max7219Settings after) {
        return before.boards().chips() == after.boards().chips();
    }
}
