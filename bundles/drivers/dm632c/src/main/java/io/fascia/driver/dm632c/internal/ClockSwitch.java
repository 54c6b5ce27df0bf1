package io.fascia.driver.dm632c.internal;

import io.fascia.api.bus.SpiControllerType;
import io.fascia.kit.device.Pass;
import io.fascia.kit.host.HandOver;
import io.fascia.kit.host.Surroundings;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Decides when the chain is switched to its PWM clock. Nothing can read the mode back, and a chip that has missed or
 * lost the switch stays dark. So the switch is repeated whenever it cannot be seen, and in the lamp test.
 */
final class ClockSwitch {
    private static final int NOTES_VERSION = 1;
    private static final String DARK = "dark";

    private final HandOver notes;
    private final AtomicBoolean testAnnounced = new AtomicBoolean();
    private boolean wasTesting;

    ClockSwitch(Surroundings surroundings) {
        notes = new HandOver(surroundings, NOTES_VERSION);
    }

    /** For any thread. */
    void announceTest() {
        testAnnounced.set(true);
    }

    boolean testChanges(boolean testing) {
        return testAnnounced.get() || testing != wasTesting;
    }

    /**
     * Whether the next frame switches.
     *
     * @param blind whether a loss of power would go unnoticed
     */
    boolean isDue(Dm632cSettings settings, Pass pass, boolean testing, boolean blind) {
        boolean testBegins = testAnnounced.getAndSet(false) || (testing && !wasTesting && pass != Pass.RESUME);
        wasTesting = testing;
        if (pass == Pass.COLD_START) {
            return true;
        }
        boolean refreshMayBlink = pass == Pass.REFRESH && (testing || (blind && settings.relight()));
        // The switch comes before the new levels, so it is the last frame that must have been dark.
        return settings.forgetsItsClock() && (notes.get(DARK).isPresent() || testBegins || refreshMayBlink);
    }

    /** Comes after each frame that went out whole. */
    void sent(boolean dark) {
        if (dark) {
            notes.put(DARK, "yes");
        } else {
            notes.take(DARK);
        }
    }

    /**
     * On SPI the switch needs the clock to move without data.
     *
     * @return a warning, if it is not known whether the controller can do that
     * @throws IOException if it is known that it cannot
     */
    static Optional<String> checkController(Dm632cSettings settings, SpiControllerType controller) throws IOException {
        if (settings.spi().isEmpty() || !settings.forgetsItsClock()) {
            return Optional.empty();
        }
        String wayOut =
                "use GPIO pins with dck and dai in place of spi, or put a clock on GCK and set pwm.clock = external";
        return switch (controller.idleClock()) {
            case MOVES -> Optional.empty();
            case STAYS ->
                throw new IOException("spi: the SPI controller " + controller.name()
                        + " cannot start the chip's PWM clock, so no lamp would light; " + wayOut);
            case UNKNOWN ->
                Optional.of("the SPI controller " + (controller.name().isEmpty() ? "" : controller.name() + " ")
                        + "is not known to start the chip's PWM clock; if fascia test lights no lamp, " + wayOut);
        };
    }
}
