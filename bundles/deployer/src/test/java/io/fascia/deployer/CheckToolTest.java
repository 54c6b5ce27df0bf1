package io.fascia.deployer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckToolTest {
    private final StringWriter printed = new StringWriter();

    @TempDir
    private Path folder;

    @Test
    void anEmptyFolderPasses() {
        assertThat(check(folder.toString())).isZero();
        assertThat(output()).isEqualTo("config: no components, no errors\n");
    }

    @Test
    void warningsAreNamedAsSuchAndDoNotFailTheCheck() throws IOException {
        write("fascia.led-a.cfg", "cs = 5", "brightness = 1");
        write("fascia.led-b.cfg.txt", "cs = 5");

        assertThat(check(folder.toString())).isZero();
        assertThat(output()).isEqualTo("""
                fascia.led-b.cfg.txt:1: warning: is ignored; to use it, end its name in .cfg
                fascia.led-a.cfg:2: brightness: warning: is hard to see
                config: 1 component, no errors, 2 warnings
                """);
    }

    @Test
    void everyErrorIsReportedOnceInOneRun() throws IOException {
        write("fascia.led-front.cfg", "cs = 5", "brigthness = 3");
        write("fascia.led-rear.cfg", "brightness = 17", "cs = 5", "cs = 6", "oops");
        write("fascia.led-side.cfg", "cs = \"7");
        write("fascia.led-top.cfg", "cs = 8", "map = top.csv");
        write("top.csv", "1", "two");
        write("fascia.probe-p.cfg", "signals = oil");
        write("fascia.sign-a.cfg", "display = frnt");
        write("fascia.sign-b.cfg", "display = oil");
        write("fascia.sign-c.cfg", "display = top");
        write("fascia.sing-d.cfg", "display = front");
        write("fascia.sign.cfg", "display = front");
        write("fascia.bus-main.cfg", "gpio.chip = gpiochip0");
        write("sign-e.cfg", "display = front");

        assertThat(check(folder.toString())).isOne();
        assertThat(output()).isEqualTo("""
                fascia.bus-main.cfg:1: has a name, but there is only one bus; rename it to fascia.bus.cfg
                fascia.led-front.cfg:2: brigthness: is not a key of led; did you mean brightness?
                fascia.led-rear.cfg:1: brightness: '17' is not a whole number from 1 to 16
                fascia.led-rear.cfg:2: cs: pin 5 is the cs of led front, so it cannot be the cs of led rear; \
                change one of the two
                fascia.led-rear.cfg:3: cs: is already set on line 2; keep one of the two
                fascia.led-rear.cfg:4: is not a setting; write KEY = VALUE, or start a comment with #
                fascia.led-side.cfg:1: cs: starts with a double quote but does not end with one; \
                put the whole value in one pair
                fascia.sign-a.cfg:1: display: no text display is called 'frnt'; did you mean front?
                fascia.sign-b.cfg:1: display: 'oil' is probe p, which is no text display; use front or rear
                fascia.sign.cfg:1: gives its sign no name; rename it to fascia.sign-NAME.cfg
                fascia.sing-d.cfg:1: 'sing' is not a kind of component; did you mean sign?
                sign-e.cfg:1: is not a component's file name; name it fascia.KIND-NAME.cfg, \
                with a NAME of up to 64 letters, digits, '-', '_' or '.'
                top.csv:2: is no number
                config: 12 components, 13 errors
                """);
    }

    @Test
    void oneClashDoesNotHideAnother() throws IOException {
        write("fascia.led-a.cfg", "cs = 5");
        write("fascia.led-b.cfg", "cs = 5", "wr = 6");
        write("fascia.led-c.cfg", "cs = 6");
        write("fascia.led-d.cfg", "cs = 5");

        assertThat(check(folder.toString())).isOne();
        assertThat(output().lines().map(line -> line.replaceFirst(", so it.*", "")))
                .containsExactly(
                        "fascia.led-b.cfg:1: cs: pin 5 is the cs of led a",
                        "fascia.led-c.cfg:1: cs: pin 6 is the wr of led b",
                        "fascia.led-d.cfg:1: cs: pin 5 is the cs of led a",
                        "config: 4 components, 3 errors");
    }

    @Test
    void aMissingFolderFails() {
        assertThat(check(folder.resolve("absent").toString())).isOne();
        assertThat(output()).isEqualTo("config/absent: does not exist\n");
    }

    @Test
    void tooManyFilesAreRefusedUnread() throws IOException {
        for (int file = 0; file <= FolderReader.MOST_FILES; file++) {
            write("fascia.led-" + file + ".cfg");
        }

        assertThat(check(folder.toString())).isOne();
        assertThat(output()).isEqualTo("config: holds 2001 .cfg files; the limit is 2000\n");
    }

    @Test
    void furtherArgumentsAreWrongUsage() {
        assertThat(check("one", "two")).isEqualTo(2);
        assertThat(output()).startsWith("Usage: fascia check");
    }

    private void write(String file, String... lines) throws IOException {
        Files.write(folder.resolve(file), List.of(lines));
    }

    private int check(String... arguments) {
        var out = new PrintWriter(printed);
        return ToolProvider.findFirst("fascia-check").orElseThrow().run(out, out, arguments);
    }

    private String output() {
        return printed.toString().replace(folder.toString(), "config");
    }
}
