package io.fascia.exam.bundles;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.ComponentId;
import io.fascia.api.display.CharacterPicture;
import io.fascia.api.display.Layer;
import io.fascia.api.display.Text;
import io.fascia.api.display.TextDisplay;
import io.fascia.api.status.State;
import io.fascia.exam.BundleExam;
import java.io.IOException;

/** A character LCD shows each new text, and no swap clears it. */
public final class Hd44780Exam extends BundleExam {
    public Hd44780Exam() {
        super("io.fascia.driver.hd44780");
    }

    @Override
    protected void configure() throws IOException {
        save("fascia.hd44780-desk.cfg", "i2c = 1");
    }

    @Override
    protected void exercise(int round) {
        var id = new ComponentId("hd44780", "desk");
        eventually(() -> assertThat(status(id).state()).isEqualTo(State.OK));

        service(TextDisplay.class, "desk")
                .openText("exam", Layer.APPLICATION)
                .hold(Text.of(1, round + "°C", Text.Align.LEFT));

        eventually(() -> assertThat(picture(id, CharacterPicture.class).text(1)).startsWith(round + "°C"));
        assertThat(simulation().blankings(id)).isZero();
    }
}
