package io.fascia.driver.g1632.internal;

import io.fascia.api.gamma.Bank;
import io.fascia.api.gamma.Output;
import io.fascia.api.gamma.Profile;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The register map. Two channels share three bytes: two 12-bit fields, the odd channel first. */
final class G1632Registers {
    static final int CHANNELS = 14;

    static final int CONTROL = 0x00;
    static final int VCOM = 0x01;

    static final int OUT_EN = 0x02;
    static final int WRITE_NVM = 0x08;
    static final int RESET = 0x10;
    static final int THERMAL_SENSOR_OFF = 0x40;
    static final int RESERVED_CONTROL_BITS = 0xA5;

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

    /** Whether a bit is set above the ten of a code. */
    static boolean hasReservedBits(byte[] bank) {
        return IntStream.range(0, PAIRS)
                .anyMatch(pair -> (bank[PAIR_BYTES * pair] & 0xC0) != 0 || (bank[PAIR_BYTES * pair + 1] & 0x0C) != 0);
    }

    /**
     * The writes that turn one full set of gamma codes into another. A bank gets one burst, from its first pair that
     * differs to its last: the chip may be busy after each write, and the outputs float meanwhile.
     */
    static List<byte[]> writes(Profile from, Profile to) {
        List<byte[]> bursts = new ArrayList<>();
        for (Bank bank : Bank.values()) {
            int[] differing = IntStream.range(0, PAIRS)
                    .filter(pair -> pack(to, bank, pair) != pack(from, bank, pair))
                    .toArray();
            if (differing.length > 0) {
                bursts.add(burst(to, bank, differing[0], differing[differing.length - 1]));
            }
        }
        return bursts;
    }

    private static byte[] burst(Profile codes, Bank bank, int firstPair, int lastPair) {
        var burst = new ByteArrayOutputStream();
        burst.write(start(bank) + PAIR_BYTES * firstPair);
        for (int pair = firstPair; pair <= lastPair; pair++) {
            int fields = pack(codes, bank, pair);
            burst.writeBytes(new byte[] {(byte) (fields >> 16), (byte) (fields >> 8), (byte) fields});
        }
        return burst.toByteArray();
    }

    private static int pack(Profile codes, Bank bank, int pair) {
        return codes.code(output(bank, 2 * pair + 1)).orElseThrow() << FIELD_BITS
                | codes.code(output(bank, 2 * pair + 2)).orElseThrow();
    }

    private static Output output(Bank bank, int channel) {
        return new Output(Integer.toString(channel), bank);
    }
}
