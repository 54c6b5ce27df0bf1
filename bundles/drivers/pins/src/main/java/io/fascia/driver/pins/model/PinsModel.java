package io.fascia.driver.pins.model;

import io.fascia.api.display.LampPicture;
import io.fascia.api.display.Levels;
import io.fascia.api.simulation.ChipModel;
import io.fascia.api.simulation.Socket;
import java.util.Map;

/** A lamp on each wire. It is lit while its wire has the active level, and remembers nothing. */
final class PinsModel implements ChipModel {
    private final Socket socket;

    PinsModel(Socket socket) {
        this.socket = socket;
    }

    @Override
    public void powerUp() {}

    @Override
    public LampPicture picture() {
        boolean litWhenHigh = "high".equals(socket.wiring().fitted().get("active"));
        return new LampPicture(
                socket.wires("pins").stream()
                        .map(wire -> wire.isHigh() == litWhenHigh ? Levels.FULL : 0)
                        .toList(),
                Map.of());
    }
}
