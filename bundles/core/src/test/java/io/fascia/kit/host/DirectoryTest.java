package io.fascia.kit.host;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.Named;
import org.junit.jupiter.api.Test;

class DirectoryTest {
    private final Directory<Named> displays = new Directory<>("display");

    @Test
    void aServiceThatWasBoundTwiceGoesWhenItIsUnboundOnce() {
        Named front = () -> "front";
        displays.add(front);
        displays.add(front);

        displays.remove(front);

        assertThat(displays.all()).isEmpty();
    }

    @Test
    void aMisspeltNameGetsTheNearestRightOne() {
        displays.add(() -> "front");

        assertThat(displays.describeMissing("frnt")).isEqualTo("no display is called 'frnt'; did you mean front?");
    }

    @Test
    void aServiceThatCameAfterTheLookIsNotItsOwnRemedy() {
        assertThat(displays.find("front")).isEmpty();
        displays.add(() -> "front");

        assertThat(displays.describeMissing("front")).isEqualTo("the display 'front' is just starting");
    }
}
