package io.fascia.bus.guest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.NativeLibrary;
import io.fascia.api.bus.Line;
import io.fascia.api.bus.Pin;
import io.fascia.kit.bus.Board;
import io.fascia.kit.bus.LineId;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;

final class NamingChecks {
    private static final int NOBODY = 65_534;

    private final Board board = Guest.board("rig");

    public void aChipIsFoundByNamePathLinkOrLabel() throws IOException {
        Path link = Files.createSymbolicLink(Path.of("/run/tmp/panel"), Path.of("/dev/gpiochip0"));

        for (String chip : List.of("gpiochip0", "/dev/gpiochip0", link.toString(), "rig")) {
            assertThat(board.locate(pin(chip, "5"))).isEqualTo(new LineId("gpiochip0", 5));
        }
    }

    public void labelsAndLineNamesHoldWhenTheKernelsNumbersChange() throws IOException {
        var byName = new Pin(Optional.empty(), "PANEL_CS");
        LineId before;
        try (var panel = GpioSimChip.plug("a", "panel", "SPARE", "PANEL_CS");
                var relays = GpioSimChip.plug("b", "relays", "K1", "K2")) {
            before = board.locate(byName);
            assertThat(before).isEqualTo(new LineId(panel.name(), 1));
        }
        try (var relays = GpioSimChip.plug("b", "relays", "K1", "K2");
                var panel = GpioSimChip.plug("a", "panel", "SPARE", "PANEL_CS");
                Board.Port port = board.open(List.of(high(board.locate(byName))))) {
            assertThat(relays.name()).isEqualTo(before.chip());
            assertThat(board.locate(pin("panel", "1"))).isEqualTo(new LineId(panel.name(), 1));
            assertThat(panel.levels(1) + relays.levels(1)).isEqualTo("10");
        }
    }

    public void aNameOrLabelThatFitsTwoIsRefused() throws IOException {
        try (var left = GpioSimChip.plug("c", "twin", "CS");
                var right = GpioSimChip.plug("d", "twin", "CS")) {
            assertThatThrownBy(() -> board.locate(pin("twin", "0")))
                    .hasMessageContainingAll("several GPIO chips", left.name(), right.name());
            assertThatThrownBy(() -> board.locate(new Pin(Optional.empty(), "CS")))
                    .hasMessageContainingAll("several lines", "CHIP:OFFSET");
        }
    }

    public void whatIsNotThereIsNamedBesideWhatIs() {
        assertThatThrownBy(() -> board.locate(Pin.of(32))).hasMessageContainingAll("gpiochip0 [rig]", "0 to 31");
        assertThatThrownBy(() -> board.locate(pin("rig", "GPIO5"))).hasMessageContaining("no line named GPIO5");
        assertThatThrownBy(() -> board.locate(pin("rug", "5")))
                .hasMessageContaining("no GPIO chip is labelled rug (found: gpiochip0 [rig])");
        assertThatThrownBy(() -> board.locate(pin("/dev/null", "5"))).hasMessageContaining("is not a GPIO chip");
    }

    public void anUnpluggedChipSaysThatItHasGone() throws IOException {
        var chip = GpioSimChip.plug("e", "usb", "OUT");
        String name = chip.name();
        try (Board.Port port = board.open(List.of(high(board.locate(pin("usb", "OUT")))))) {
            chip.close();

            assertThatThrownBy(() -> port.write(1, 0))
                    .isInstanceOf(IOException.class)
                    .hasMessageContaining("/dev/" + name + " has gone");
        }
    }

    public void aRefusedPermissionNamesTheGroupOrAsksForARule() throws IOException {
        Path chip = Path.of("/dev/gpiochip0");
        assertThat(refusalForNobody("gpiochip0")).contains("no permission to open /dev/gpiochip0", "udev rule");

        Files.setAttribute(chip, "unix:gid", 20);
        Files.setPosixFilePermissions(chip, PosixFilePermissions.fromString("rw-rw----"));

        assertThat(refusalForNobody("rig")).contains("no permission to open /dev/gpiochip0", "to the group dialout");
    }

    private String refusalForNobody(String chip) throws IOException {
        // First as root, which also loads the classes from files that nobody else may be able to read.
        board.locate(pin(chip, "5"));
        actAs(NOBODY);
        try {
            return "found " + board.locate(pin(chip, "5"));
        } catch (IOException refused) {
            return refused.getMessage();
        } finally {
            actAs(0);
        }
    }

    /** For this thread, and only towards files. */
    private static void actAs(int user) {
        NativeLibrary.getProcess().getFunction("setfsuid").invokeInt(new Object[] {user});
    }

    private static Pin pin(String chip, String line) {
        return new Pin(Optional.of(chip), line);
    }

    private static Board.Request high(LineId line) {
        return new Board.Request(line, Line.Role.OUTPUT, Line.Idle.HIGH);
    }
}
