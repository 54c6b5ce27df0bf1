package io.fascia.exam.bundles;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.ComponentId;
import io.fascia.api.display.LampPicture;
import io.fascia.exam.BundleExam;
import java.io.IOException;

/** Commands come through the control socket and through Gogo, and one of them reaches a chip. */
public final class ShellExam extends BundleExam {
    public ShellExam() {
        super("io.fascia.shell");
    }

    @Override
    protected void configure() throws IOException {
        save("fascia.dm632c-lamps.cfg", "dck = 1", "dai = 2", "lat = 3");
    }

    @Override
    protected void exercise(int round) {
        eventually(() -> assertThat(command("status")).containsPattern("dm632c +lamps +ok"));
        assertThat(commandReading("fascia:bundles\n", "shell")).contains("io.fascia.shell");

        command("levels", "lamps", "3=" + round);

        assertThat(picture(new ComponentId("dm632c", "lamps"), LampPicture.class)
                        .levels()
                        .get(3))
                .isEqualTo(round);
    }
}
