package io.fascia.shell.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.api.display.Buzzer;
import io.fascia.api.display.Layer;
import io.fascia.api.display.Text;
import io.fascia.api.display.TextDisplay;
import io.fascia.shell.Console;
import io.fascia.shell.OnConsole;
import io.fascia.shell.Sign;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperatorCommandsTest extends OnConsole {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            -12.5  | [   -12.5]
            007    | [     007]
            12,50  | [   12,50]
            -.5    | [     -.5]
            -12.5C | [-12.5C  ]
            --.-   | [--.-    ]
            -AL-   | [-AL-    ]
            -      | [-       ]
            21°C   | [21°C    ]
            @pom   | [@pom    ]
            ${x}%n | [${x}%n  ]
            help   | [help    ]
            """)
    void textIsOnTheChipWhenTheCommandReturnsWithNumbersToTheRight(String text, String row) {
        assertThat(console.run("text", "front", text)).isEqualTo(Console.Result.DONE);

        assertThat(shown()).isEqualTo(row + "[        ]");
    }

    @Test
    void aTextForATimeGoesByItself() {
        assertThat(console.run("text", "front", "-5", "--for", "30s")).isEqualTo(Console.Result.DONE);
        console.rig().advance(Duration.ofMillis(29_999));
        assertThat(shown()).isEqualTo("[      -5][        ]");

        console.rig().advance(Duration.ofMillis(1));
        assertThat(shown()).isEqualTo("[12:00   ][        ]");
        assertThat(console.run("test", "front", "--for", "30").err()).contains("with its unit");
    }

    @Test
    void aMessageLiesOverTheApplicationsAndUnderTheAlarmsForTenSeconds() {
        Layer<Text> alarm = console.rig().service(TextDisplay.class, "front").openText("monitor a", Layer.ALARM);
        alarm.hold(Text.of(0, "Oil hot", Text.Align.LEFT));
        assertThat(console.run("message", "front", "Lunch").out()).contains("covered by monitor a");
        assertThat(shown()).isEqualTo("[Oil hot ][        ]");

        alarm.close();
        console.rig().advance(Duration.ofMillis(9999));
        assertThat(shown()).isEqualTo("[Lunch   ][        ]");
        console.rig().advance(Duration.ofMillis(1));
        assertThat(shown()).isEqualTo("[12:00   ][        ]");
    }

    @Test
    void releaseEndsALongMessage() {
        console.run("message", "front", "Audit", "--row", "1", "--for", "8h");
        console.rig().advance(Duration.ofHours(1));
        assertThat(shown()).isEqualTo("[12:00   ][Audit   ]");

        console.run("release", "front");
        assertThat(shown()).isEqualTo("[12:00   ][        ]");
    }

    @Test
    void anAtSignNeverMakesTheRuntimeReadAFile() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "1234");

        console.run("text", "front", "@" + secret);

        assertThat(shown()).startsWith("[@/");
    }

    @Test
    void eachRowIsHeldByItselfUntilRelease() {
        console.run("text", "front", "--row", "1", "-3");
        assertThat(shown()).isEqualTo("[12:00   ][      -3]");

        console.run("text", "front", "OPEN", "--row=0");
        console.rig().advance(Duration.ofHours(1));
        assertThat(shown()).isEqualTo("[OPEN    ][      -3]");

        assertThat(console.run("release", "front")).isEqualTo(Console.Result.DONE);
        assertThat(shown()).isEqualTo(APPLICATION);
    }

    @Test
    void textOutlivesTheDriverAndCanBeReleasedThroughItsSuccessor() {
        console.run("text", "front", "HOLD");

        front.swap();
        assertThat(shown()).isEqualTo("[HOLD    ][        ]");

        console.run("release", "front");
        assertThat(shown()).isEqualTo(APPLICATION);
    }

    @Test
    void theLatestCommandWinsWhateverItsKind() {
        console.run("text", "front", "--row", "1", "old");
        console.run("test", "front");
        assertThat(shown()).isEqualTo("pattern");

        console.run("pixels", "front", "0,0", "3,1:red", "1,0:ORANGE");
        assertThat(shown()).isEqualTo("GO../...R");

        console.run("text", "front", "new");
        assertThat(shown()).isEqualTo("[new     ][        ]");
    }

    @Test
    void releaseLeavesAnAlarmInPlaceAndCanBeRepeated() {
        sign().openText("monitor", Layer.ALARM).hold(Text.of(0, "HOT", Text.Align.LEFT));
        console.run("test", "front");

        console.run("release", "front");

        assertThat(console.run("release", "front")).isEqualTo(Console.Result.DONE);
        assertThat(shown()).isEqualTo("[HOT     ][        ]");
    }

    @Test
    void textThatDoesNotFitIsShownAndRemarkedOn() {
        assertThat(console.run("text", "front", "much too long").out()).contains("cannot show 'much too long' at once");
        assertThat(shown()).startsWith("[much too long]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            text frnt x             | no device is called 'frnt'; did you mean front?
            text front --row 2 x    | front has no row 2; use 0 to 1
            text front --row -1 x   | front has no row -1; use 0 to 1
            pixels front 0,0 4,0    | pixel 4,0 is outside front, which goes from 0,0 to 3,1
            pixels front 0,2        | pixel 0,2 is outside front, which goes from 0,0 to 3,1
            release back            | no device is called 'back'; check its file and its bundle, or use front
            show back               | no device is called 'back'; check its file and its bundle, or use front
            """)
    void aRefusalSaysWhatWouldWorkAndChangesNothing(String line, String reason) {
        assertThat(console.run(line.split(" "))).isEqualTo(Console.Result.refused(reason));

        console.rig().settle();
        assertThat(shown()).isEqualTo(APPLICATION);
    }

    @Test
    void textPastTheLimitIsRefused() {
        assertThat(console.run("text", "front", "x".repeat(257)))
                .isEqualTo(Console.Result.refused("the text has 257 characters; use at most 256"));
    }

    @Test
    void aDeviceWithWrongSettingsIsRefusedWithItsReason() {
        Sign.start(console.rig(), "back", 99);

        assertThat(console.run("test", "back").err()).contains("sign back is not running (rejected)", "pins");
    }

    @Test
    void aDeviceWithoutTheCapabilityIsNamedForWhatItIsNot() {
        assertThatThrownBy(() -> console.panel().device("front", Buzzer.class, "a buzzer"))
                .hasMessage("sign front is not a buzzer; no running device is");
    }

    @Test
    void aChangeThatCannotReachTheChipFails() {
        sign().breakDown();

        assertThat(console.run("text", "front", "x"))
                .isEqualTo(Console.Result.refused(
                        "sign front will show the change once it works again, but not now: the sign does not answer"));
    }
}
