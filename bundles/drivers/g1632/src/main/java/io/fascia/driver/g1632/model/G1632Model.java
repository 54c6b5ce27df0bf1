package io.fascia.driver.g1632.model;

import io.fascia.api.Picture;
import io.fascia.api.gamma.Bank;
import io.fascia.api.gamma.GammaLayout;
import io.fascia.api.gamma.GammaPicture;
import io.fascia.api.simulation.ChipModel;
import io.fascia.api.simulation.Socket;
import io.fascia.api.simulation.Wire;
import io.fascia.driver.g1632.model.InjectedFaults.Fault;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A G1632 that left the factory with a falling curve in both banks. The datasheet has a busy chip both refuse its
 * address and answer reads; this one refuses while it loads from its NVM, and answers while it writes to it.
 */
final class G1632Model implements ChipModel {
    private static final int SIZE = 0x46;
    private static final int OUT_EN = 1 << 1;
    private static final int WR_TO_NVM = 1 << 3;
    private static final int RESET = 1 << 4;
    private static final int HOT_EN = 1 << 6;
    private static final int ENDURANCE = 100;
    private static final long LOAD_NANOS = 10_000_000;
    private static final long PROGRAM_NANOS = 60_000_000;
    private static final long SLOW_WRITE_NANOS = 1_000_000;
    private static final long BYTE_NANOS = 90_000;
    private static final int LOW_BYTE_OF_CHANNEL_2 = 0x04;

    private static final int BUSY_UNTIL = 0;
    private static final int NVM_WRITES = 1;
    private static final int SHIPPED = 2;
    private static final int SHUT_DOWN = 3;

    private final Socket socket;
    private final long[] registers;
    private final long[] nvm;
    private final long[] state;
    private final InjectedFaults faults;
    private long deafUntil = Long.MIN_VALUE;

    G1632Model(Socket socket) {
        this.socket = socket;
        registers = socket.memory("registers", SIZE);
        nvm = socket.memory("nvm", SIZE);
        state = socket.memory("state", SHUT_DOWN + 1);
        faults = new InjectedFaults(socket, SIZE);
    }

    @Override
    public void powerUp() {
        if (state[SHIPPED] == 0) {
            state[SHIPPED] = 1;
            ModelRegisterMap.programAtFactory(nvm);
        }
        state[SHUT_DOWN] = 0;
        begin(RESET, LOAD_NANOS);
    }

    @Override
    public void react() {
        finishWork();
        if ((registers[0] & WR_TO_NVM) != 0 && isProtected() && !faults.has(Fault.BUSY)) {
            socket.violation("nWR rose while the NVM was being written");
        }
    }

    @Override
    public boolean exchange(byte[] request, byte[] answer) {
        if (faults.has(Fault.FOREIGN)) {
            return answerAsAnotherChip(request, answer);
        }
        // The chip decides at its address, which came before the other bytes.
        if (socket.nanos() - BYTE_NANOS * (request.length + answer.length) < deafUntil) {
            return false;
        }
        if (request.length > 1 && faults.has(Fault.SLOW)) {
            deafUntil = socket.nanos() + SLOW_WRITE_NANOS;
        }
        return answerAsItself(request, answer);
    }

    private boolean answerAsAnotherChip(byte[] request, byte[] answer) {
        if (request.length > 1) {
            socket.violation("a chip that is not a G1632 was written to");
        }
        Arrays.fill(answer, (byte) 0xFF);
        return true;
    }

    private boolean answerAsItself(byte[] request, byte[] answer) {
        finishWork();
        if ((registers[0] & RESET) != 0 || request.length == 0) {
            return (registers[0] & RESET) == 0;
        }
        int index = Byte.toUnsignedInt(request[0]);
        boolean programming = (registers[0] & WR_TO_NVM) != 0;
        if (index + request.length - 1 + answer.length > SIZE) {
            socket.violation("a transfer ran past the last register");
            return false;
        }
        if (programming && (request.length > 1 || index + answer.length > 2)) {
            socket.violation("the registers were used while the NVM was being written");
            return false;
        }
        return transfer(index, request, answer);
    }

    private boolean transfer(int first, byte[] request, byte[] answer) {
        int index = first;
        for (int at = 1; at < request.length; at++) {
            if (faults.take(Fault.DIP, index)) {
                powerUp();
                return false;
            }
            if (faults.has(Fault.REFUSE, index)) {
                return false;
            }
            write(index++, Byte.toUnsignedInt(request[at]));
        }
        for (int at = 0; at < answer.length; at++) {
            answer[at] = (byte) (registers[index] ^ (faults.take(Fault.BAD_READ, index) ? OUT_EN | WR_TO_NVM : 0));
            index++;
        }
        boolean storeBegan = request.length > 1 && (registers[0] & WR_TO_NVM) != 0;
        return !(storeBegan && faults.take(Fault.LOST_ACK, 0));
    }

    @Override
    public void inject(String fault, int place, boolean present) {
        Fault injected = faults.inject(fault, place, present);
        if (injected == Fault.BENT_CURVE || injected == Fault.ERASED) {
            Arrays.fill(nvm, 0);
            if (!faults.has(Fault.ERASED)) {
                ModelRegisterMap.programAtFactory(nvm);
            }
            nvm[LOW_BYTE_OF_CHANNEL_2] |= faults.has(Fault.BENT_CURVE) ? 0xFF : 0;
            powerUp();
        }
        finishWork();
    }

    @Override
    public Picture picture() {
        finishWork();
        GammaLayout layout = ModelRegisterMap.layout(socket.wiring().fitted());
        return new GammaPicture(
                layout,
                ModelRegisterMap.codes(layout, registers),
                true,
                (registers[0] & OUT_EN) == 0 || state[SHUT_DOWN] != 0,
                Optional.of(isHigh("bank.sel") ? Bank.B : Bank.A),
                OptionalInt.of((int) state[NVM_WRITES]));
    }

    private void write(int index, int value) {
        if (index == 0) {
            command(value);
        } else if (index > 1 && !ModelRegisterMap.isGamma(index)) {
            socket.violation("a reserved register was written");
        } else if (index > 1 && (registers[0] & OUT_EN) != 0) {
            socket.violation("a gamma register was written while OUT_EN was set");
        } else if (!faults.has(Fault.STUCK, index)) {
            registers[index] = value;
        }
    }

    private void command(int value) {
        if ((value & ~(OUT_EN | WR_TO_NVM | RESET | HOT_EN)) != 0) {
            socket.violation("a reserved bit of the control byte was set");
        }
        if ((registers[0] & OUT_EN) != 0 && ((value & OUT_EN) == 0 || (value & RESET) != 0)) {
            socket.blanked();
        }
        if ((value & RESET) != 0) {
            begin(RESET | (value & HOT_EN), LOAD_NANOS);
        } else if ((value & WR_TO_NVM) != 0 && !isProtected()) {
            begin(value, PROGRAM_NANOS);
            if (++state[NVM_WRITES] > ENDURANCE) {
                socket.violation("the NVM was written more than 100 times");
            }
        } else {
            registers[0] = value & ~WR_TO_NVM;
        }
    }

    private void begin(int control, long nanos) {
        registers[0] = control;
        state[BUSY_UNTIL] = socket.nanos() + nanos;
    }

    private void finishWork() {
        if (faults.has(Fault.HOT) && (registers[0] & HOT_EN) == 0) {
            state[SHUT_DOWN] = 1;
        }
        if (socket.nanos() < state[BUSY_UNTIL] || faults.has(Fault.BUSY)) {
            return;
        }
        if ((registers[0] & RESET) != 0) {
            System.arraycopy(nvm, 1, registers, 1, SIZE - 1);
            registers[0] = (registers[0] & HOT_EN) | OUT_EN;
        } else if ((registers[0] & WR_TO_NVM) != 0) {
            System.arraycopy(registers, 1, nvm, 1, SIZE - 1);
            registers[0] &= ~WR_TO_NVM;
        }
    }

    private boolean isProtected() {
        return isHigh("nwr") || faults.has(Fault.NWR_OPEN);
    }

    /** A pin that the controller has no line on is taken as strapped low. */
    private boolean isHigh(String key) {
        return socket.wires(key).stream().anyMatch(Wire::isHigh);
    }
}
