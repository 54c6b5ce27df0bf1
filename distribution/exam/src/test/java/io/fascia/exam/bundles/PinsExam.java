package io.fascia.exam.bundles;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.ComponentId;
import io.fascia.api.display.Lamp;
import io.fascia.api.display.LampBank;
import io.fascia.api.display.LampPicture;
import io.fascia.api.display.Lamps;
import io.fascia.api.display.Layer;
import io.fascia.api.status.State;
import io.fascia.exam.BundleExam;
import java.io.IOException;
import java.util.Map;

/** An output that was on before a swap is still on after it. */
public final class PinsExam extends BundleExam {
    public PinsExam() {
        super("io.fascia.driver.pins");
    }

    @Override
    protected void configure() throws IOException {
        save("fascia.pins-desk.cfg", "pins = 1, 2, 3, 4, 5, 6, 7, 8", "active = low");
    }

    @Override
    protected void exercise(int round) {
        var id = new ComponentId("pins", "desk");
        eventually(() -> assertThat(status(id).state()).isEqualTo(State.OK));

        assertThat(picture(id, LampPicture.class).isLit(round - 1)).isEqualTo(round > 1);

        service(LampBank.class, "desk").openLamps("exam", Layer.APPLICATION).hold(new Lamps(Map.of(round, Lamp.ON)));

        eventually(() -> assertThat(picture(id, LampPicture.class).isLit(round)).isTrue());
    }
}
