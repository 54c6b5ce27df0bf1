package io.fascia.driver.ht1632c.internal;

import io.fascia.api.bus.Frame;
import io.fascia.api.bus.Lease;
import io.fascia.api.bus.Wiring;
import io.fascia.api.display.MatrixPicture;
import io.fascia.api.display.Pixels;
import io.fascia.driver.holtek.Framer;
import io.fascia.driver.holtek.Protocol;
import io.fascia.driver.holtek.Ram;
import io.fascia.driver.holtek.ReadBack;
import io.fascia.driver.ht1632c.Ht1632c.Power;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The chips of one display: what they should hold, and the frames that put it there. */
final class Ht1632cChain {
    private final Ht1632cHardware hardware;
    private final Optional<SelectRegister> register;
    private final Framer framer;
    private final List<Ram> rams;
    private final Frame frame = new Frame();
    private @Nullable Pixels painted;
    private DisplayControls sent = new DisplayControls(1, false, Power.DOWN);

    Ht1632cChain(Ht1632cHardware hardware, Wiring wiring) {
        BoardLayout layout = hardware.layout();
        Protocol protocol = hardware.protocol();
        this.hardware = hardware;
        this.register = layout.board().hasSelectRegister()
                ? Optional.of(new SelectRegister(wiring, layout.chips(), protocol.writeNanos()))
                : Optional.empty();
        this.framer = register.map(selector -> new Framer(wiring, protocol, selector))
                .orElseGet(() -> new Framer(wiring, protocol));
        this.rams = Stream.generate(() -> new Ram(layout.board().addresses()))
                .limit(layout.chips())
                .toList();
    }

    /** Takes a picture to send. The same one again leaves direct writes to the RAM alone. */
    void paint(Pixels pixels) {
        if (!pixels.equals(painted)) {
            hardware.layout().paint(pixels, rams);
            painted = pixels;
        }
    }

    void forgetRam() {
        rams.forEach(Ram::forget);
    }

    boolean canRead() {
        return framer.canRead();
    }

    boolean hasChanges(DisplayControls controls) {
        return !controls.equals(sent) || !rams.stream().allMatch(Ram::isSent);
    }

    /** Names the chips that no longer hold what they were sent; none without RD. */
    List<String> findUpsets(Lease lease, ReadBack readBack) throws IOException {
        List<String> upset = new ArrayList<>();
        if (canRead() && register.isPresent()) {
            flushSelects(frame.clear());
            lease.send(frame);
        }
        for (int chip = 0; chip < rams.size(); chip++) {
            if (readBack.isUpset(framer, lease, chip, rams.get(chip))) {
                upset.add(name(chip));
            }
        }
        return upset;
    }

    /**
     * Sends every setting, and what the chips are not known to hold; only a cold start blanks the chips. Each stage reaches all chips before
     * the next, so that no two masters ever drive a shared clock, and no LED lights on stale RAM.
     */
    void sendAll(Lease lease, DisplayControls controls, boolean cold) throws IOException {
        flushSelects(frame.clear());
        if (cold) {
            tellAll(frame, Ht1632cCommands.SYS_DIS);
        }
        tellAll(frame, Ht1632cCommands.comOption(hardware));
        for (int chip = 0; chip < rams.size(); chip++) {
            framer.commands(frame, chip, Ht1632cCommands.role(hardware, chip));
        }
        if (controls.power() != Power.DOWN) {
            tellAll(frame, Ht1632cCommands.SYS_EN);
        }
        addWrites();
        addOutputs(controls);
        lease.send(frame);
        sent = controls;
    }

    void sendChanges(Lease lease, DisplayControls controls) throws IOException {
        if (controls.power() != sent.power()) {
            forgetRam();
            sendAll(lease, controls, false);
            return;
        }
        frame.clear();
        addWrites();
        if (controls.brightness() != sent.brightness()) {
            tellAll(frame, Ht1632cCommands.pwmDuty(controls.brightness()));
        }
        if (controls.blinking() != sent.blinking()) {
            tellAll(frame, blink(controls));
        }
        if (!frame.isEmpty()) {
            lease.send(frame);
        }
        sent = controls;
    }

    /** The frame that leaves the display dark and the chips powered down. */
    Frame farewell() {
        var farewell = new Frame();
        flushSelects(farewell);
        tellAll(farewell, Ht1632cCommands.LED_OFF, Ht1632cCommands.SYS_DIS);
        return farewell;
    }

    /** Reads every chip back, if RD is wired, and says what is wrong with the first that fails. */
    Optional<String> verify(Lease lease, ReadBack readBack) throws IOException {
        for (int chip = 0; chip < rams.size(); chip++) {
            Optional<String> problem = readBack.verify(framer, lease, chip, rams.get(chip), sent.power() == Power.ON);
            if (problem.isPresent()) {
                return Optional.of(name(chip) + " " + problem.get());
            }
        }
        return Optional.empty();
    }

    MatrixPicture picture() {
        BoardLayout layout = hardware.layout();
        Pixels pixels = sent.power() == Power.ON
                ? layout.view(rams)
                : Pixels.builder(layout.width(), layout.height()).build();
        return new MatrixPicture(pixels, sent.duty(), sent.blinking());
    }

    void write(Lease lease, int chip, int address, byte[] cells) throws IOException {
        rams.get(chip).set(address, cells);
        sendChanges(lease, sent);
    }

    byte[] read(Lease lease, int chip, int address, int count) throws IOException {
        Objects.checkFromIndexSize(address, count, rams.get(chip).size());
        return framer.read(lease, chip, address, count);
    }

    byte[] exchange(Lease lease, int chip, int address, byte[] cells) throws IOException {
        rams.get(chip).set(address, cells);
        return framer.exchange(lease, chip, rams.get(chip), address, cells.length);
    }

    private void flushSelects(Frame target) {
        register.ifPresent(selects -> selects.flush(target));
    }

    private void addWrites() {
        for (int chip = 0; chip < rams.size(); chip++) {
            framer.write(frame, chip, rams.get(chip));
        }
    }

    private void addOutputs(DisplayControls controls) {
        int leds = controls.power() == Power.ON ? Ht1632cCommands.LED_ON : Ht1632cCommands.LED_OFF;
        tellAll(frame, leds, Ht1632cCommands.pwmDuty(controls.brightness()), blink(controls));
        if (controls.power() == Power.DOWN) {
            tellAll(frame, Ht1632cCommands.SYS_DIS);
        }
    }

    private void tellAll(Frame target, int... commands) {
        for (int chip = 0; chip < rams.size(); chip++) {
            framer.commands(target, chip, commands);
        }
    }

    private static int blink(DisplayControls controls) {
        return controls.blinking() ? Ht1632cCommands.BLINK_ON : Ht1632cCommands.BLINK_OFF;
    }

    /** Counts from 1, as the test pattern does. */
    private String name(int chip) {
        int perBoard = hardware.layout().board().chips();
        String board = "board " + (chip / perBoard + 1);
        return perBoard == 1 ? board : "chip " + (chip % perBoard + 1) + " of " + board;
    }
}
