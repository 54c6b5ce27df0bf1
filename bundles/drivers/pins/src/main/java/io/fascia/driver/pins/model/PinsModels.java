package io.fascia.driver.pins.model;

import io.fascia.api.simulation.ChipModel;
import io.fascia.api.simulation.ChipModelFactory;
import io.fascia.api.simulation.Socket;
import org.osgi.service.component.annotations.Component;

/** Gives the simulator a model for each device. */
@Component
public final class PinsModels implements ChipModelFactory {
    public PinsModels() {}

    @Override
    public String kind() {
        return "pins";
    }

    @Override
    public ChipModel create(Socket socket) {
        return new PinsModel(socket);
    }
}
