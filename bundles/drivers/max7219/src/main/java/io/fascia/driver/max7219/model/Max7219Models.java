package io.fascia.driver.max7219.model;

import io.fascia.api.simulation.ChipModel;
import io.fascia.api.simulation.ChipModelFactory;
import io.fascia.api.simulation.Socket;
import org.osgi.service.component.annotations.Component;

/** Gives the simulator a model for each device. */
@Component
public final class Max7219Models implements ChipModelFactory {
    public Max7219Models() {}

    @Override
    public String kind() {
        return "max7219";
    }

    @Override
    public ChipModel create(Socket socket) {
        return new Max7219Model(socket);
    }
}
