package io.fascia.driver.ht1632c.model;

import io.fascia.api.simulation.ChipModel;
import io.fascia.api.simulation.ChipModelFactory;
import io.fascia.api.simulation.Socket;
import org.osgi.service.component.annotations.Component;

/** Gives the simulator a model of each HT1632C display. */
@Component
public final class Ht1632cModels implements ChipModelFactory {
    @Override
    public String kind() {
        return "ht1632c";
    }

    @Override
    public ChipModel create(Socket socket) {
        return new BoardChainModel(socket);
    }
}
