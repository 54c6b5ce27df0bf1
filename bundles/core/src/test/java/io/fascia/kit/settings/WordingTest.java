package io.fascia.kit.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class WordingTest {
    @Test
    void aUsersTextCanNeitherBreakALineNorSteerATerminal() {
        assertThat(Wording.quote("a\n\033[2J\u202E\u2028$1°")).isEqualTo("'a\\u000a\\u001b[2J\\u202e\\u2028$1°'");
    }

    @Test
    void aLongTextIsCutBetweenCharacters() {
        String bell = Character.toString(0x1F514);

        assertThat(Wording.quote("x" + bell.repeat(99))).isEqualTo("'x" + bell.repeat(59) + "...'");
    }

    @Test
    void aWordThatIsNearNoneIsToldTheChoices() {
        assertThat(Wording.remedy("rear", List.of("front", "side", "top"))).isEqualTo("use front, side or top");
        assertThat(Wording.oneOf(Collections.nCopies(14, "x"))).isEqualTo("x, ".repeat(11) + "x or 2 more");
    }

    @Property(seed = "71")
    void anyOneSlipOfTheFingersIsRecognised(@ForAll @IntRange(max = 8) int at, @ForAll @IntRange(max = 3) int slip) {
        var typed = new StringBuilder("brightness");
        switch (slip) {
            case 0 -> typed.deleteCharAt(at);
            case 1 -> typed.insert(at, 'Q');
            case 2 -> typed.setCharAt(at, 'q');
            default -> typed.insert(at + 2, typed.charAt(at)).deleteCharAt(at);
        }

        assertThat(Wording.nearest(typed.toString(), List.of("board", "brightness", "blink")))
                .contains("brightness");
    }
}
