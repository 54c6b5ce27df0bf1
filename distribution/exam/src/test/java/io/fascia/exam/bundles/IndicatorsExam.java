package io.fascia.exam.bundles;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.ComponentId;
import io.fascia.api.display.LampPicture;
import io.fascia.exam.BundleExam;
import java.io.IOException;

/** A sensor's value is a bar on a lamp bank, which stays lit through each swap. */
public final class IndicatorsExam extends BundleExam {
    private static final ComponentId LAMPS = new ComponentId("dm632c", "lamps");

    public IndicatorsExam() {
        super("io.fascia.app.indicators");
    }

    @Override
    protected void configure() throws IOException {
        save("level", "0");
        save("fascia.sensor-level.cfg", "file = level", "poll = 100ms");
        save("fascia.dm632c-lamps.cfg", "lat = 22", "dck = 20", "dai = 21");
        save("lamps.csv", "lamp,value,to,count", "0,level,160,16");
        save("fascia.indicators-tank.cfg", "lamps = lamps", "list = lamps.csv");
    }

    @Override
    protected void exercise(int round) throws IOException {
        if (round > 1) {
            assertThat(litLamps()).isEqualTo(2 + round);
        }
        save("level", Integer.toString(30 + 10 * round));
        eventually(() -> assertThat(litLamps()).isEqualTo(3 + round));
    }

    private long litLamps() {
        return picture(LAMPS, LampPicture.class).levels().stream()
                .filter(level -> level > 0)
                .count();
    }
}
