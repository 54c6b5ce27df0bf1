package io.fascia.exam.bundles;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.ComponentId;
import io.fascia.api.display.Colour;
import io.fascia.api.display.Layer;
import io.fascia.api.display.MatrixPicture;
import io.fascia.api.display.PixelMatrix;
import io.fascia.api.display.Pixels;
import io.fascia.api.status.State;
import io.fascia.exam.BundleExam;
import java.io.IOException;

/** A matrix shows each new picture, and no swap shuts it down. */
public final class Max7219Exam extends BundleExam {
    public Max7219Exam() {
        super("io.fascia.driver.max7219");
    }

    @Override
    protected void configure() throws IOException {
        save("fascia.max7219-desk.cfg", "spi = 0.0", "chips = 4");
    }

    @Override
    protected void exercise(int round) {
        var id = new ComponentId("max7219", "desk");
        eventually(() -> assertThat(status(id).state()).isEqualTo(State.OK));

        Pixels dot = Pixels.builder(32, 8).set(round, 1, Colour.RED).build();
        service(PixelMatrix.class, "desk").openPixels("exam", Layer.APPLICATION).hold(dot);

        eventually(() -> assertThat(picture(id, MatrixPicture.class).pixels()).isEqualTo(dot));
        assertThat(simulation().blankings(id)).isZero();
    }
}
