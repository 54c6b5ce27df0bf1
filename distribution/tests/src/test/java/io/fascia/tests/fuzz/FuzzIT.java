package io.fascia.tests.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.fascia.tests.Archive;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A quick, seeded run of the targets that {@code distribution/fuzz} gives to Jazzer. */
class FuzzIT {
    @TempDir
    Path folder;

    private final Random dice = new Random(1);

    @ParameterizedTest
    @CsvSource({
        "CONFIGURATION, 2000",
        "SEGMENT_MAP, 300",
        "FORMULA, 3000",
        "MODBUS, 5000",
        "FRAMES, 150",
        "COMMANDS, 150"
    })
    void damagedInputIsAcceptedOrRefusedAndBreaksNothing(Parser parser, int rounds) throws IOException {
        try (URLClassLoader bundles = Archive.classLoader();
                Parser.Target target = parser.open(bundles, folder)) {
            List<byte[]> seeds = Seeds.of(parser, bundles);
            int[] accepted = {0};
            for (int round = 0; round < rounds; round++) {
                byte[] input = damage(seeds.get(round % seeds.size()), round / seeds.size() % 4);
                assertThatCode(() -> accepted[0] += target.take(input) ? 1 : 0)
                        .as(() -> HexFormat.of().formatHex(input))
                        .doesNotThrowAnyException();
            }

            assertThat(accepted[0]).as("inputs that got all the way").isBetween(rounds / 20, rounds * 3 / 4);
        }
    }

    private byte[] damage(byte[] seed, int times) {
        var text = new StringBuilder(new String(seed, ISO_8859_1));
        for (int time = 0; time < times && !text.isEmpty(); time++) {
            int start = dice.nextInt(text.length());
            int end = Math.min(text.length(), start + dice.nextInt(6));
            switch (dice.nextInt(4)) {
                case 0 -> text.setCharAt(start, (char) dice.nextInt(256));
                case 1 -> text.delete(start, end);
                case 2 -> text.insert(dice.nextInt(text.length()), text.substring(start, end));
                default -> text.replace(start, end, Seeds.AWKWARD.get(dice.nextInt(Seeds.AWKWARD.size())));
            }
        }
        return text.toString().getBytes(ISO_8859_1);
    }
}
