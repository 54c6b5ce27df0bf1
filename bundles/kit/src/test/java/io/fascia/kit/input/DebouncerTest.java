package io.fascia.kit.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class DebouncerTest {
    private final Debouncer contact = new Debouncer(Duration.ofNanos(30), false);

    @Test
    void aLevelCountsOnceItHasLasted() {
        contact.moved(true, 0);
        contact.moved(false, 5);
        contact.moved(true, 10);
        assertThat(contact.takeChanges(39)).isEmpty();
        assertThat(contact.untilSettled(39)).contains(Duration.ofNanos(1));
        assertThat(contact.takeChanges(40)).containsExactly(true);
        assertThat(contact.takeChanges(41)).isEmpty();
    }

    @Test
    void pulsesBetweenTwoLooksCountAndGlitchesDoNot() {
        contact.moved(true, 0);
        contact.moved(false, 100);
        contact.moved(true, 200);
        contact.moved(false, 229);
        contact.moved(true, 300);
        assertThat(contact.takeChanges(400)).containsExactly(true, false, true);
    }

    @Test
    void readingTheSameLevelAgainDoesNotRestartTheTime() {
        contact.sampled(true, 0);
        contact.sampled(true, 20);
        assertThat(contact.takeChanges(30)).containsExactly(true);
    }

    @Test
    void changesThatNobodyTakesAreBoundedAndEndAtTheRightLevel() {
        for (int edge = 0; edge <= 5000; edge++) {
            contact.moved(edge % 2 == 0, edge * 100L);
        }
        assertThat(contact.takeChanges(1_000_000)).hasSize(999).startsWith(true).endsWith(true);
    }
}
