package io.fascia.driver.ht1632c.model;

import io.fascia.api.display.MatrixPicture;
import io.fascia.api.display.Pixels;
import io.fascia.api.simulation.ChipModel;
import io.fascia.api.simulation.Socket;
import io.fascia.api.simulation.Wire;
import io.fascia.driver.holtek.model.SerialLimits;
import io.fascia.driver.holtek.model.SerialPort;
import io.fascia.driver.ht1632c.model.Ht1632cModel.Mode;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The boards of one display, with their chips and the clock lines between them. */
final class BoardChainModel implements ChipModel {
    /** The datasheet's A.C. characteristics. */
    private static final SerialLimits LIMITS = new SerialLimits(7, 500, 1000, 250, 50, 100, 200, 100);

    private static final String DEAD_CHIP = "dead-chip";
    private static final String STRAY_SELECT = "stray-select";

    private final Socket socket;
    private final BoardModel boardType;
    private final BoardMounting mounting;
    private final boolean pMos;
    private final String clock;
    private final List<Ht1632cModel> chips;
    private final SerialPort port;
    private final @Nullable SelectRegisterModel register;
    private final List<Wire> selects;
    private boolean wasWhole;

    BoardChainModel(Socket socket) {
        this.socket = socket;
        boardType = BoardModel.of(socket.wiring().fitted());
        int boards = count(socket, "boards");
        mounting = new BoardMounting(
                boardType, boards, count(socket, "rows"), count(socket, "rotation"), fitted(socket, "mirror"));
        pMos = fitted(socket, "commons").equals("p-mos");
        clock = fitted(socket, "clock");
        chips = IntStream.range(0, boards * boardType.chips())
                .mapToObj(index -> new Ht1632cModel(socket, index, this::afterCommand))
                .toList();
        port = new SerialPort(socket, LIMITS, chips);
        register = boardType.chips() > 1 ? new SelectRegisterModel(socket) : null;
        selects = socket.wires(socket.wires("cs").isEmpty() ? Socket.SPI_SELECT : "cs");
        wasWhole = isWhole();
    }

    @Override
    public void powerUp() {
        chips.forEach(Ht1632cModel::powerUp);
        if (register != null) {
            register.powerUp();
        }
        wasWhole = false;
    }

    @Override
    public void react() {
        if (register != null) {
            register.react();
        }
        port.react(this::isSelected);
    }

    @Override
    public void inject(String fault, int place, boolean present) {
        if (place < 0 || place >= chips.size()) {
            throw new IllegalArgumentException("the chips are 0 to " + (chips.size() - 1) + ", not " + place);
        } else if (fault.equals(DEAD_CHIP)) {
            chips.get(place).setDead(present);
            wasWhole = isWhole();
        } else if (fault.equals("flip")) {
            chips.get(place).ram().flip(0);
        } else if (fault.equals("reads-low")) {
            port.setReadingLow(present);
        } else if (fault.equals(STRAY_SELECT) && register != null) {
            register.force(place, present);
        } else {
            throw new IllegalArgumentException(
                    "the faults are " + DEAD_CHIP + ", flip, reads-low and, on bicolour boards, " + STRAY_SELECT);
        }
    }

    /** A picture has one duty and blinks or does not, so it takes the first chip's duty and any chip's blink. */
    @Override
    public MatrixPicture picture() {
        Pixels pixels =
                mounting.view((chip, row, com) -> isLit(chip) && chips.get(chip).isSet(row, com));
        return new MatrixPicture(pixels, chips.get(0).duty(), chips.stream().anyMatch(Ht1632cModel::isBlinking));
    }

    /** Chips go dark one after another; that is one blanking, counted when the first that showed something does. */
    private void afterCommand() {
        boolean whole = isWhole();
        boolean hidesData = IntStream.range(0, chips.size())
                .anyMatch(chip -> !isLit(chip)
                        && chips.get(chip).ram().holdsData(chips.get(chip).addresses()));
        if (wasWhole && !whole && hidesData) {
            socket.blanked();
        }
        wasWhole = whole || (wasWhole && !hidesData);
        checkMasters();
    }

    private boolean isSelected(int chip) {
        return !chips.get(chip).isDead()
                && (register == null ? !selects.get(chip).isHigh() : register.selects(chip));
    }

    private boolean isWhole() {
        return IntStream.range(0, chips.size())
                .allMatch(chip -> isLit(chip) || chips.get(chip).isDead());
    }

    private boolean isLit(int chip) {
        return chips.get(chip).drives(boardType.commons(), pMos) && isClocked(chip);
    }

    private boolean isClocked(int chip) {
        return switch (chips.get(chip).mode()) {
            case RC_MASTER -> true;
            case EXTERNAL_MASTER -> clock.equals("external");
            case SLAVE -> clock.equals("slave") || (!clock.equals("own") && isRunningMaster(0) && isClocked(0));
        };
    }

    private boolean isRunningMaster(int chip) {
        return chips.get(chip).isEnabled() && chips.get(chip).mode() != Mode.SLAVE;
    }

    /** A master drives SYNC, and on its RC oscillator OSC too. */
    private void checkMasters() {
        if (clock.equals("own")) {
            return;
        }
        for (int chip = 0; chip < chips.size(); chip++) {
            Mode allowed = clock.equals("external") ? Mode.EXTERNAL_MASTER : Mode.RC_MASTER;
            boolean mayLead =
                    chip == 0 && !clock.equals("slave") && chips.get(0).mode() == allowed;
            if (isRunningMaster(chip) && !mayLead) {
                socket.violation("chip " + chip + " drives OSC or SYNC against the display's " + clock + " clock");
            }
        }
    }

    private static int count(Socket socket, String key) {
        return Integer.parseInt(fitted(socket, key));
    }

    private static String fitted(Socket socket, String key) {
        return Objects.requireNonNull(socket.wiring().fitted().get(key), key);
    }
}
