package io.fascia.driver.gn1621.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.display.Colour;
import io.fascia.api.display.MatrixPicture;
import io.fascia.api.display.Pixels;
import io.fascia.shell.Transcript;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LcdMapCommandTest extends Gn1621Fixture {
    private final List<String> litAtEachPrompt = new ArrayList<>();

    @TempDir
    private Path desk;

    @Test
    void theAnswersBecomeAMapThatWorksAndMistakesCanBeTakenBack() throws IOException {
        start(GPIO + "glass = unknown");

        Transcript run = answer("a 0", "c 0", "back", "B,0", "c 0", "d 0", "go 31", "e 0", "a 0", "f 0", "g 0", "bell");

        assertThat(run.status()).as(run.toString()).isZero();
        assertThat(litAtEachPrompt)
                .containsExactly(
                        "0,0", "0,1", "0,2", "0,1", "0,2", "0,3", "1,0", "31,0", "31,1", "31,1", "31,2", "31,3");
        assertThat(run.out()).contains("address 0, bit 1 [c 0]: ", "segment 'a' is already on line 2");
        assertThat(litBits()).isEmpty();

        rig.save("found.csv", Files.readString(desk.resolve("glass.csv")));
        lcd.configure(GPIO + "glass = found.csv");
        show(0, "2", "bell");
        assertThat(glass()).isEqualTo("[2] bell");
    }

    @Test
    void aRunThatEndsEarlyIsResumed() {
        start(GPIO + "glass = unknown");
        assertThat(answer("", "bc 1").status()).isOne();
        litAtEachPrompt.clear();

        assertThat(answer("minus 0", "celsius", "back", "none", "done").status())
                .isZero();

        assertThat(litAtEachPrompt).startsWith("0,2");
        assertThat(desk.resolve("glass.csv")).hasContent("address,bit,segment,digit,row\n0,1,bc,1,\n0,2,minus,0,\n");
    }

    @Test
    void anotherFileIsLeftAlone() throws IOException {
        start(GPIO + "glass = unknown");
        Files.writeString(desk.resolve("glass.csv"), "name,signal\n");

        assertThat(answer("a 0").err()).contains("glass.csv:1", "left alone");
        assertThat(desk.resolve("glass.csv")).hasContent("name,signal\n");
    }

    /** Types each line only when it is asked for, after a look at the glass. */
    private Transcript answer(String... lines) {
        Iterator<String> rest = List.of(lines).iterator();
        var keyboard = new InputStream() {
            @Override
            public int read() {
                throw new UnsupportedOperationException("a terminal gives whole lines");
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                if (!rest.hasNext()) {
                    return -1;
                }
                litAtEachPrompt.add(litBits());
                byte[] line = (rest.next() + "\n").getBytes(StandardCharsets.UTF_8);
                System.arraycopy(line, 0, buffer, offset, line.length);
                return line.length;
            }
        };
        return Transcript.typing(
                keyboard, desk, List.of(new Gn1621CommandSet(), chip()), "lcd-map", "lcd", "glass.csv");
    }

    private String litBits() {
        Pixels bits = lcd.picture(MatrixPicture.class).pixels();
        return IntStream.range(0, 128)
                .filter(bit -> bits.at(bit / 4, bit % 4) != Colour.OFF)
                .mapToObj(bit -> bit / 4 + "," + bit % 4)
                .collect(Collectors.joining(" "));
    }
}
