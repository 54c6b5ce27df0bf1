package io.fascia.driver.g1632.internal;

import io.fascia.api.gamma.Bank;
import io.fascia.api.gamma.Output;
import io.fascia.api.gamma.Profile;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The register map. Two channels share three bytes: two 12-bit fields, the odd channel first. */
final class G1632Registers {
    static final int CHANNELS = 14;

    static final int CONTROL = 0x00;
    static final int VCOM = 0x01;

    static final int OUT_EN = 0x02;
    static final int WRITE_NVM = 0x08;
    static final int RESET = 0x10;
    static final int THERMAL_SENSOR_OFF = 0x40;

    private static final int PAIRS = CHANNELS / 2;
    private static final int PAIR_BYTES = 3;
    private static final int FIELD_BITS = 12;
    private static final int CODE_MASK = 0x3FF;

    static final int BANK_BYTES = PAIRS * PAIR_BYTES;

    private G1632Registers() {}

    static int start(Bank bank) {
        return bank == Bank.A ? 0x02 : 0x25;
    }

    static Map<Output, Integer> unpack(Bank bank, byte[] bytes) {
        Map<Output, Integer> codes = new HashMap<>();
        for (int pair = 0; pair < PAIRS; pair++) {
            int fields = 0;
            for (int index = 0; index < PAIR_BYTES; index++) {
                fields = fields << Byte.SIZE | Byte.toUnsignedInt(bytes[PAIR_BYTES * pair + index]);
            }
            codes.put(output(bank, 2 * pair + 1), fields >> FIELD_BITS & CODE_MASK);
            codes.put(output(bank, 2 * pair + 2), fields & CODE_MASK);
        }
        return codes;
    }

    /** The writes that turn one full set of gamma codes into another: a burst for each run of pairs that differ. */
    static List<byte[]> writes(Profile from, Profile to) {
        List<ByteArrayOutputStream> bursts = new ArrayList<>();
        for (Bank bank : Bank.values()) {
            boolean inBurst = false;
            for (int pair = 0; pair < PAIRS; pair++) {
                int fields = pack(to, bank, pair);
                boolean differs = fields != pack(from, bank, pair);
                if (differs && !inBurst) {
                    bursts.add(new ByteArrayOutputStream());
                    bursts.get(bursts.size() - 1).write(start(bank) + PAIR_BYTES * pair);
                }
                if (differs) {
                    bursts.get(bursts.size() - 1)
                            .writeBytes(new byte[] {(byte) (fields >> 16), (byte) (fields >> 8), (byte) fields});
                }
                inBurst = differs;
            }
        }
        return bursts.stream().map(ByteArrayOutputStream::toByteArray).toList();
    }

    private static int pack(Profile codes, Bank bank, int pair) {
        return codes.code(output(bank, 2 * pair + 1)).orElseThrow() << FIELD_BITS
                | codes.code(output(bank, 2 * pair + 2)).orElseThrow();
    }

    private static Output output(Bank bank, int channel) {
        return new Output(Integer.toString(channel), bank);
    }
}
