package io.fascia.tests.soak;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.tests.Archive;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Half a minute of the soak on each bus. {@code distribution/soak} runs it for longer. */
@Tag("tools")
class SoakIT {
    static Stream<SoakedBus> buses() {
        String chosen = System.getProperty("fascia.soak.bus", "both");
        return Stream.of(SoakedBus.values())
                .filter(bus -> chosen.equals("both") || chosen.equalsIgnoreCase(bus.name()));
    }

    @ParameterizedTest
    @MethodSource("buses")
    void thePanelRidesOutEveryFault(SoakedBus bus) throws IOException {
        Long minutes = Long.getLong("fascia.soak.minutes");
        Duration length = minutes == null ? Duration.ofSeconds(30) : Duration.ofMinutes(minutes);
        long seed = Long.getLong("fascia.soak.seed", 1 + bus.ordinal());
        Path folder = Archive.PROJECT.resolve(
                "distribution/tests/target/soak/" + bus.name().toLowerCase(Locale.ROOT));

        assertThat(Soak.run(folder, bus, length, seed))
                .as("the breaches with seed %d; the diary and the log are in %s", seed, folder)
                .isEmpty();
    }
}
