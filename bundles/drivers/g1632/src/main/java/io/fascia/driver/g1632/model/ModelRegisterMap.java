package io.fascia.driver.g1632.model;

import io.fascia.api.gamma.Bank;
import io.fascia.api.gamma.GammaLayout;
import io.fascia.api.gamma.Output;
import io.fascia.api.gamma.Profile;
import io.fascia.api.gamma.Scale;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The datasheet's register index table, read as a row of nibbles: three for each channel, the highest first. */
final class ModelRegisterMap {
    private static final int CHANNELS = 14;
    private static final int NIBBLES = 3;
    private static final List<Integer> BANK_STARTS = List.of(0x02, 0x25);
    private static final int BANK_LENGTH = 0x17 - 0x02;

    private ModelRegisterMap() {}

    static boolean isGamma(int index) {
        return BANK_STARTS.stream().anyMatch(start -> index >= start && index < start + BANK_LENGTH);
    }

    /** An even slope from 980 down to 70, and VCOM at mid-scale. */
    static void programAtFactory(long[] nvm) {
        nvm[1] = 64 * 2;
        for (int start : BANK_STARTS) {
            for (int nibble = 0; nibble < CHANNELS * NIBBLES; nibble++) {
                int code = 980 - 70 * (nibble / NIBBLES);
                long value = (code >> (4 * (NIBBLES - 1 - nibble % NIBBLES))) & 0xF;
                nvm[start + nibble / 2] |= nibble % 2 == 0 ? value << 4 : value;
            }
        }
    }

    static GammaLayout layout(Map<String, String> fitted) {
        Optional<Scale.Transfer> vcom = Optional.ofNullable(fitted.get("vcom.highest"))
                .map(highest -> new Scale.Transfer(Double.parseDouble(highest), number(fitted, "vcom.step")));
        return new GammaLayout(
                IntStream.rangeClosed(1, CHANNELS).mapToObj(String::valueOf).toList(),
                List.of(Bank.A, Bank.B),
                Scale.of(1023, 0, number(fitted, "gamma.step")),
                new Scale(127, vcom));
    }

    static Profile codes(GammaLayout layout, long[] registers) {
        Map<Output, Integer> codes = new HashMap<>(Map.of(Output.VCOM, (int) registers[1] / 2));
        for (Bank bank : layout.banks()) {
            int nibble = 2 * BANK_STARTS.get(layout.banks().indexOf(bank));
            for (Output output : layout.curve(bank)) {
                long field = 0;
                for (int end = nibble + NIBBLES; nibble < end; nibble++) {
                    field = 16 * field + (nibble % 2 == 0 ? registers[nibble / 2] / 16 : registers[nibble / 2] % 16);
                }
                codes.put(output, (int) field % 1024);
            }
        }
        return new Profile(codes);
    }

    private static double number(Map<String, String> fitted, String key) {
        return Double.parseDouble(fitted.getOrDefault(key, "0"));
    }
}
