package io.fascia.kit.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HandOverTest {
    private final Map<String, String> notes = new HashMap<>(Map.of("level", "plain"));
    private final HandOver first = new HandOver(notes, 1);
    private final HandOver second = new HandOver(notes, 2);

    @Test
    void aNoteWithoutAVersionIsOfTheFirst() {
        assertThat(first.get("level")).contains("plain");
        assertThat(second.get("level")).isEmpty();
    }

    @Test
    void aRollbackFindsNeitherTheNewFormatNorAnOutdatedNote() {
        second.put("level", "new");
        assertThat(first.get("level")).isEmpty();
        assertThat(first.put("level", "back")).isEmpty();
        assertThat(second.get("level")).isEmpty();
        assertThat(first.take("level")).contains("back");
        assertThat(notes).isEmpty();
    }
}
