package io.fascia.kit.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.api.bus.Pin;
import io.fascia.api.display.Colour;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
    @Test
    void keysMayHaveCapitalsAndAbsentOnesTakeTheirDefaults() throws RejectedException {
        assertThat(new LampKind().check(draft("CS= 5 ")))
                .isEqualTo(new LampKind.Settings(Pin.of(5), 16, Optional.empty()));
    }

    @Test
    void everyProblemIsReportedInTheOrderOfTheLines() {
        assertThat(problems("brightness=seven", "colour=", "Brightness=7", "zzz=1"))
                .containsExactly(
                        "f.cfg:1: cs: is missing; add it, with a pin such as 17, GPIO17 or gpiochip1:5",
                        "f.cfg:1: brightness: 'seven' is not a whole number from 1 to 16",
                        "f.cfg:2: colour: has no value; give "
                                + Types.choice(Colour.class).expected(),
                        "f.cfg:3: Brightness: is already set on line 1; keep one of the two",
                        "f.cfg:4: zzz: is not a key of lamp; use cs, brightness, blink, blink.rates, colour or map");
    }

    @ParameterizedTest
    @CsvSource({
        "brigthness, brightness",
        "bright, brightness",
        "color, colour",
        "segmentmap, map",
        "blink_rates, blink.rates",
        "rates, blink.rates"
    })
    void anUnknownKeySuggestsTheNearestRightOne(String typed, String meant) {
        assertThat(problems("cs=5", typed + "=1"))
                .containsExactly("f.cfg:2: " + typed + ": is not a key of lamp; did you mean " + meant + "?");
    }

    @Test
    void aMisspeltRequiredKeyIsOneMistake() {
        assertThat(problems("cs_pin=5")).containsExactly("f.cfg:1: cs_pin: is not a key of lamp; did you mean cs?");
    }

    @Test
    void anOptionalKeyCanBeMadeNecessaryByAnother() {
        assertThat(problems("cs=5", "blink=on")).containsExactly("f.cfg:1: map: is missing; a blinking lamp needs one");
    }

    @Test
    void anUnreadableAttachmentIsReportedAtItsKey() {
        assertThat(problems("cs=5", "map=m.csv")).containsExactly("f.cfg:2: map: /absent/m.csv does not exist");
    }

    @Test
    void aWarningRejectsNothing() {
        Findings<LampKind.Settings> findings = new LampKind().inspect(draft("cs=5", "brightness=1"));

        assertThat(findings.problems()).isEmpty();
        assertThat(findings.warnings()).singleElement().hasToString("f.cfg:2: brightness: is hard to see");
    }

    @Test
    void settingsWithAWrongValueCanBeInspectedButNeverRun() {
        Draft draft = draft("cs=5", "brightness=99");

        assertThat(new LampKind().inspect(draft).settings().map(LampKind.Settings::cs))
                .contains(Pin.of(5));
        assertThatThrownBy(() -> new LampKind().check(draft)).isInstanceOf(RejectedException.class);
    }

    @Test
    void aRejectionsMessageIsCutShort() {
        Draft draft = draft("cs=5", "q1=1", "q2=1", "q3=1", "q4=1", "q5=1", "q6=1", "q7=1");

        assertThatThrownBy(() -> new LampKind().check(draft))
                .hasMessageEndingWith("; and 2 more, which fascia check lists");
    }

    private static List<String> problems(String... lines) {
        return new LampKind()
                .inspect(draft(lines)).problems().stream()
                        .map(Problem::toString)
                        .toList();
    }

    private static Draft draft(String... lines) {
        List<Draft.Entry> entries = new ArrayList<>();
        for (String line : lines) {
            String[] parts = line.split("=", 2);
            entries.add(new Draft.Entry(parts[0], parts[1], entries.size() + 1));
        }
        return new Draft("f.cfg", 1, entries, Path.of("/absent"), TextFiles::readAttachment);
    }
}
