package io.fascia.driver.hd44780.model;

import io.fascia.api.display.CharacterPicture;
import io.fascia.api.display.CharacterPicture.Cell;
import io.fascia.api.simulation.ChipModel;
import io.fascia.api.simulation.Socket;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A PCF8574 whose eight pins are wired to an HD44780 and its backlight. */
final class Hd44780Model implements ChipModel {
    /** A byte and its acknowledge at 100 kHz, which is the PCF8574's highest rate. */
    private static final long BYTE_NANOS = 90_000;

    private static final int RS_PIN = 0;
    private static final int RW_PIN = 1;
    private static final int E_PIN = 2;
    private static final int BACKLIGHT_PIN = 3;
    private static final int FIRST_DATA_PIN = 4;

    private final Socket socket;
    private final long[] port;
    private final LcdController controller;

    Hd44780Model(Socket socket) {
        this.socket = socket;
        this.port = socket.memory("port", 1);
        this.controller = new LcdController(socket);
    }

    @Override
    public void powerUp() {
        port[0] = 0xFF;
        controller.reset();
    }

    @Override
    public boolean exchange(byte[] request, byte[] answer) {
        long moment = socket.nanos() - BYTE_NANOS * (request.length + answer.length);
        for (byte value : request) {
            moment += BYTE_NANOS;
            setPort(Byte.toUnsignedInt(value), moment);
        }
        Arrays.fill(answer, (byte) port[0]);
        return true;
    }

    @Override
    public void inject(String fault, int place, boolean present) {
        if (!fault.equals("noise")) {
            throw new IllegalArgumentException("the only fault of an HD44780 is noise, a stray pulse on E");
        }
        if (present) {
            controller.disturb(place & 0x0F);
        }
    }

    @Override
    public CharacterPicture picture() {
        int columns = fitted("columns");
        return new CharacterPicture(
                IntStream.range(0, fitted("rows"))
                        .mapToObj(row -> IntStream.range(0, columns)
                                .mapToObj(column ->
                                        cell(controller.shownAt(row % 2, row < 2 ? column : columns + column)))
                                .toList())
                        .toList(),
                isHigh((int) port[0], BACKLIGHT_PIN));
    }

    private void setPort(int now, long moment) {
        int before = (int) port[0];
        int moved = before ^ now;
        port[0] = now;
        if (!isHigh(moved, E_PIN)) {
            return;
        }
        boolean controlMoved = isHigh(moved, RS_PIN) || isHigh(moved, RW_PIN);
        if (isHigh(now, E_PIN)) {
            if (controlMoved) {
                socket.violation("RS and R/W must be steady before E rises");
            }
        } else if (isHigh(before, RW_PIN)) {
            controller.read();
        } else {
            if (controlMoved || moved >> FIRST_DATA_PIN != 0) {
                socket.violation("RS, R/W and the data must be steady while E falls");
            }
            controller.write(isHigh(before, RS_PIN), before >> FIRST_DATA_PIN, moment);
        }
    }

    private Cell cell(int code) {
        if (code < 0x10) {
            return new Cell(Cell.UNREAD, controller.glyph(code % 8));
        }
        return Cell.of(RomTables.character("a02".equals(socket.wiring().fitted().get("rom")), code));
    }

    private int fitted(String key) {
        return Integer.parseInt(socket.wiring().fitted().getOrDefault(key, ""));
    }

    private static boolean isHigh(int pins, int pin) {
        return (pins >> pin & 1) != 0;
    }
}
