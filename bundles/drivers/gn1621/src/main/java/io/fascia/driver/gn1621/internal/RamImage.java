package io.fascia.driver.gn1621.internal;

import io.fascia.api.display.Colour;
import io.fascia.api.display.Pixels;
import io.fascia.driver.gn1621.Gn1621;
import io.fascia.driver.holtek.Ram;
import java.util.stream.IntStream;

/** The RAM as an image that a layer can hold: x is the address, and y the bit. */
final class RamImage {
    static final Pixels NONE = of(new Ram(Gn1621.ADDRESSES));

    private RamImage() {}

    static Pixels of(Ram ram) {
        Pixels.Builder image = Pixels.builder(ram.size(), Ram.CELL_BITS);
        for (int address = 0; address < ram.size(); address++) {
            for (int bit = 0; bit < Ram.CELL_BITS; bit++) {
                image.set(address, bit, (ram.get(address) >> bit & 1) == 0 ? Colour.OFF : Colour.RED);
            }
        }
        return image.build();
    }

    static void light(Ram ram, Pixels image) {
        Pixels.Corner corner = image.corner().orElse(new Pixels.Corner(0, 0));
        IntStream.range(0, ram.size() * Ram.CELL_BITS)
                .filter(bit ->
                        image.at(bit / Ram.CELL_BITS - corner.x(), bit % Ram.CELL_BITS - corner.y()) != Colour.OFF)
                .forEach(ram::light);
    }
}
