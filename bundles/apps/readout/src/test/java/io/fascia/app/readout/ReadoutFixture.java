package io.fascia.app.readout;

import io.fascia.api.display.SegmentPicture;
import io.fascia.driver.gn1621.internal.Gn1621Component;
import io.fascia.driver.gn1621.model.Gn1621Models;
import io.fascia.driver.ht1632c.model.Ht1632cModels;
import io.fascia.testkit.Glasses;
import io.fascia.testkit.Rig;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A rig, whose calendar starts at 12:34:56 UTC. */
abstract class ReadoutFixture {
    Rig rig;

    @BeforeEach
    void buildRig(@TempDir Path folder) {
        rig = new Rig(folder).withModels(new Gn1621Models(), new Ht1632cModels());
    }

    @AfterEach
    void closeRig() {
        rig.close();
    }

    /** On the display called front. */
    Rig.Started readout(String... lines) {
        return rig.start("a", "display = front\nzone = UTC\n" + String.join("\n", lines), ReadoutComponent::new);
    }

    Rig.Started glass(String glass) {
        return rig.start("front", "cs = 5\nwr = 6\ndata = 13\nglass = " + glass, Gn1621Component::new);
    }

    static String read(Rig.Started glass) {
        return Glasses.read(glass.picture(SegmentPicture.class), 0).strip();
    }

    void pass(long millis) {
        rig.advance(Duration.ofMillis(millis));
    }
}
