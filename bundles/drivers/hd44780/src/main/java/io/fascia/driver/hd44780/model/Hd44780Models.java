package io.fascia.driver.hd44780.model;

import io.fascia.api.simulation.ChipModel;
import io.fascia.api.simulation.ChipModelFactory;
import io.fascia.api.simulation.Socket;
import org.osgi.service.component.annotations.Component;

/** Gives the simulator a model for each device. */
@Component
public final class Hd44780Models implements ChipModelFactory {
    public Hd44780Models() {}

    @Override
    public String kind() {
        return "hd44780";
    }

    @Override
    public ChipModel create(Socket socket) {
        return new Hd44780Model(socket);
    }
}
