package io.fascia.exam.bundles;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.ComponentId;
import io.fascia.api.display.MatrixPicture;
import io.fascia.exam.BundleExam;
import java.io.IOException;

/** A new bus has new chips, which the driver that stayed sets up again. */
public final class SimulatorExam extends BundleExam {
    public SimulatorExam() {
        super("io.fascia.simulator");
    }

    @Override
    protected void configure() throws IOException {
        save("fascia.clock-year.cfg", "display = front", "format = yyyy");
    }

    @Override
    protected void exercise(int round) throws IOException {
        save("fascia.ht1632c-front.cfg", "board = sure-32x8", "cs = 5", "wr = 6", "data = 13", "brightness = " + round);

        eventually(() -> {
            MatrixPicture front = picture(new ComponentId("ht1632c", "front"), MatrixPicture.class);
            assertThat(front.duty()).isEqualTo(round / 16.0);
            assertThat(front.pixels().toString()).contains("R");
        });
    }
}
