package io.fascia.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The short forms of {@link UpdateBenchmark}'s swaps and kills. They need jcmd, and more time than a build has. */
@Tag("tools")
class UpdateSoakIT {
    @Test
    void swapsBlankNothingAndLeakNothing(@TempDir Path home) throws IOException {
        try (var panel = new Installation(home)) {
            var swaps = new Swaps(panel, 1632);
            // The heap grows by about 350 KiB in the first swaps, and is level from then on.
            swaps.run(50);
            Swaps.Footprint before = swaps.footprint();

            swaps.run(40);

            Swaps.Footprint after = swaps.footprint();
            assertThat(swaps.blemishes()).isZero();
            assertThat(swaps.gaps()).hasSize(5 + 50 + 40);
            // A leak of one in each swap, or in each swap of one driver, is well beyond these margins.
            assertThat(after.loaders()).isLessThanOrEqualTo(before.loaders() + 2);
            assertThat(after.threads()).isLessThanOrEqualTo(before.threads() + 2);
            assertThat(after.descriptors()).isLessThanOrEqualTo(before.descriptors() + 2);
            // One sample can stand 400 KiB above the later ones. A leak only grows, so more swaps cannot hide it.
            long limit = before.heap() + 256 * 1024;
            for (int round = 0; round < 2 && after.heap() >= limit; round++) {
                swaps.run(40);
                after = swaps.footprint();
            }
            assertThat(after.heap()).isLessThan(limit);
        }
    }

    @Test
    void everyStartAfterAKillComesUpWhole(@TempDir Path home) throws IOException {
        try (var panel = new Installation(home)) {
            var kills = new Kills(panel, 5625);
            for (int kill = 0; kill < 10; kill++) {
                kills.once();
            }
        }
    }
}
