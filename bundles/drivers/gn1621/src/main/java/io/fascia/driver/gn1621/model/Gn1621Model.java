package io.fascia.driver.gn1621.model;

import io.fascia.api.Picture;
import io.fascia.api.display.Tone;
import io.fascia.api.simulation.ChipModel;
import io.fascia.api.simulation.Socket;
import io.fascia.driver.gn1621.model.ControlRegisters.Register;
import io.fascia.driver.holtek.model.DisplayRam;
import io.fascia.driver.holtek.model.SerialChip;
import io.fascia.driver.holtek.model.SerialLimits;
import io.fascia.driver.holtek.model.SerialPort;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** A GN1621 at 5 V in the 48-pin package, with whichever crystal or external clock it is told to use. */
final class Gn1621Model implements ChipModel, SerialChip {
    /**
     * A clock of 500 kHz, read data within 1 us, and CS high for 4 us. The datasheet gives no set-up or hold times, so
     * the model only asks that DATA and CS do not move at the same instant as the clock.
     */
    private static final SerialLimits LIMITS = new SerialLimits(6, 1_000, 1_000, 4_000, 1, 1, 1, 1);

    private final Socket socket;
    private final DisplayRam ram;
    private final ControlRegisters registers;
    private final TimerCounter counter;
    private final GlassModel glass;
    private final SerialPort port;
    private final List<Command> table;

    Gn1621Model(Socket socket) {
        this.socket = socket;
        ram = new DisplayRam(socket, "ram", GlassModel.SEGS);
        registers = new ControlRegisters(socket);
        counter = new TimerCounter(socket, registers);
        glass = new GlassModel(socket.wiring().fitted());
        table = commandTable();
        port = new SerialPort(socket, LIMITS, List.of(this));
    }

    /** A row of the datasheet's table, where X is either bit. */
    private record Command(String pattern, IntConsumer effect) {
        boolean matches(int code) {
            String bits = pattern.replace("-", "");
            return IntStream.range(0, Byte.SIZE)
                    .allMatch(i -> bits.charAt(i) == 'X' || bits.charAt(i) - '0' == ((code >> (7 - i)) & 1));
        }
    }

    @Override
    public void powerUp() {
        registers.reset();
        ram.scramble();
        counter.run();
    }

    @Override
    public void react() {
        port.react();
        counter.run();
    }

    @Override
    public void inject(String fault, int place, boolean present) {
        if (fault.equals("flip") && place >= 0 && place < GlassModel.SEGS * GlassModel.COMS) {
            ram.flip(place);
        } else if (fault.equals("reads-low")) {
            port.setReadingLow(present);
        } else {
            throw new IllegalArgumentException("a GN1621's faults are flip (with a bit from 0 to 127) and reads-low");
        }
    }

    @Override
    public Picture picture() {
        long commons = isLit() ? 2 + registers.get(Register.COMMONS_ABOVE_TWO) : 0;
        Optional<Tone> tone = Optional.of(new Tone(registers.is(Register.TONE_2K) ? 2_000 : 4_000))
                .filter(pitch -> registers.is(Register.TONE_ON) && registers.clockRuns());
        return glass.picture((seg, com) -> com < commons && ram.get(seg, com), tone);
    }

    @Override
    public DisplayRam ram() {
        return ram;
    }

    @Override
    public int addresses() {
        return GlassModel.SEGS;
    }

    @Override
    public void command(int code) {
        boolean wasLit = isLit();
        table.stream()
                .filter(command -> command.matches(code))
                .findFirst()
                .ifPresentOrElse(
                        command -> command.effect().accept(code),
                        () -> socket.violation(String.format(Locale.ROOT, "0x%02X is not a command", code)));
        if (wasLit && !isLit() && ram.holdsData(addresses())) {
            socket.blanked();
        }
    }

    private boolean isLit() {
        return registers.is(Register.LCD_ON) && registers.clockRuns();
    }

    /** The first row that matches counts, which settles the overlap of CLR WDT and CLR TIMER. */
    private List<Command> commandTable() {
        return List.of(
                new Command("0000-0000", code -> {
                    registers.set(Register.SYSTEM_ON, false);
                    registers.set(Register.LCD_ON, false);
                }),
                new Command("0000-0001", code -> registers.set(Register.SYSTEM_ON, true)),
                new Command("0000-001X", code -> registers.set(Register.LCD_ON, code & 1)),
                new Command("0000-0100", code -> registers.set(Register.TIME_BASE_ON, false)),
                new Command("0000-0101", code -> connect(false, false)),
                new Command("0000-0110", code -> enableTimeBase()),
                new Command("0000-0111", code -> {
                    connect(false, true);
                    registers.set(Register.USED_AS_WATCHDOG, true);
                }),
                new Command("0000-100X", code -> registers.set(Register.TONE_ON, code & 1)),
                new Command("0000-111X", code -> clear(Register.OVERFLOWED)),
                new Command("0000-11XX", code -> clear(Register.USED_AS_WATCHDOG)),
                new Command("0001-01XX", code -> registers.set(Register.EXTERNAL_CLOCK, false)),
                new Command("0001-10XX", code -> registers.set(Register.EXTERNAL_CLOCK, false)),
                new Command("0001-11XX", code -> registers.set(Register.EXTERNAL_CLOCK, true)),
                new Command("0010-11XX", code -> socket.violation("there are two, three or four commons, not five")),
                new Command("0010-XXXX", code -> registers.set(Register.COMMONS_ABOVE_TWO, (code >> 2) & 3)),
                new Command("010X-XXXX", code -> registers.set(Register.TONE_2K, false)),
                new Command("011X-XXXX", code -> registers.set(Register.TONE_2K, true)),
                new Command("100X-XXXX", code -> registers.set(Register.IRQ_ON, code & 8)),
                new Command("101X-XXXX", code -> registers.set(Register.HALVINGS, 7 - (code & 7))),
                new Command("1110-0000", code -> socket.violation("the factory's test mode was entered")),
                new Command("1110-0011", code -> {}));
    }

    private void enableTimeBase() {
        if (registers.is(Register.USED_AS_WATCHDOG)) {
            socket.violation("CLR TIMER must come between WDT EN and TIMER EN");
        }
        connect(true, false);
    }

    private void connect(boolean timeBase, boolean watchdog) {
        registers.set(Register.TIME_BASE_ON, timeBase);
        registers.set(Register.WATCHDOG_ON, watchdog);
    }

    private void clear(Register flag) {
        counter.clear();
        registers.set(flag, false);
    }
}
