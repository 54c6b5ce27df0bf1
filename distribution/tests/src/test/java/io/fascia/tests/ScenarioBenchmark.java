package io.fascia.tests;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Eight hours of a panel with an alarm that flashes and scrolls throughout, from the command's start to its end. */
class ScenarioBenchmark {
    private static final String TARGET = "10 s";

    @Test
    void theDemo(@TempDir Path home) throws IOException {
        try (var panel = new Installation(home).withDemo()) {
            measure("the demo panel", panel, "set cabinet 23", "set air 4", "wait 8h", "expect lamp lamps 1 fast");
        }
    }

    @Test
    void thePumpSkid(@TempDir Path home) throws IOException {
        try (var panel = new Installation(home).withExample("pump-skid")) {
            measure(
                    "the pump skid",
                    panel,
                    "set mode AUTO",
                    "set running 1",
                    "set tripped 0",
                    "set level 50",
                    "set flow 240",
                    "set pressure 115",
                    "wait 8h",
                    "expect signal pumped 115.2",
                    "expect lamp lamps 9 fast");
        }
    }

    private static void measure(String name, Installation panel, String... steps) throws IOException {
        panel.save("night.scenario", steps);
        long began = System.nanoTime();
        panel.fascia("scenario", panel.config().resolve("night.scenario").toString())
                .succeeded();
        double seconds = (System.nanoTime() - began) / 1e9;
        Row.of("A scenario of eight hours on " + name, "%.1f s", seconds).atMost(seconds, 10, TARGET);
    }
}
