package io.fascia.tests.wire;

import io.fascia.api.Picture;
import io.fascia.api.simulation.ChipModel;
import io.fascia.api.simulation.ChipModelFactory;
import io.fascia.api.simulation.Socket;

/** Counts the transactions and bytes that reach a chip's model over I2C or SPI. I2C's address bytes are left out. */
final class CountingModels implements ChipModelFactory {
    int transactions;
    int bits;

    private final ChipModelFactory models;

    CountingModels(ChipModelFactory models) {
        this.models = models;
    }

    @Override
    public String kind() {
        return models.kind();
    }

    @Override
    public ChipModel create(Socket socket) {
        ChipModel model = models.create(socket);
        return new ChipModel() {
            @Override
            public void powerUp() {
                model.powerUp();
            }

            @Override
            public void react() {
                transactions += socket.wires(Socket.SPI_SELECT).get(0).rose() ? 1 : 0;
                bits += socket.wires(Socket.SCLK).get(0).rose() ? 1 : 0;
                model.react();
            }

            @Override
            public boolean exchange(byte[] request, byte[] answer) {
                transactions++;
                bits += Byte.SIZE * (request.length + answer.length);
                return model.exchange(request, answer);
            }

            @Override
            public Picture picture() {
                return model.picture();
            }
        };
    }
}
