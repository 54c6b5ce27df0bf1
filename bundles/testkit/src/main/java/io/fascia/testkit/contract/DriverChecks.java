package io.fascia.testkit.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.fascia.api.bus.Recording;
import io.fascia.api.display.Layer;
import io.fascia.api.display.Layered;
import io.fascia.api.status.State;
import io.fascia.kit.bus.LendingBus;
import io.fascia.kit.settings.ComponentProperties;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Offer;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;

/** How each {@link Rule} is tried. */
final class DriverChecks {
    private static final Duration REFRESH = Duration.ofSeconds(10);
    private static final Duration UPDATE = Duration.ofSeconds(5);

    private DriverChecks() {}

    static void isKnownToCheck(DriverTrial trial) {
        Class<?> kind = trial.chip.kind().getClass();
        List<Class<?>> listed = new ArrayList<>();
        for (Kind<?> known : ServiceLoader.load(Kind.class, kind.getClassLoader())) {
            listed.add(known.getClass());
        }
        assertTrue(listed.contains(kind), "META-INF/services/" + Kind.class.getName() + " names " + kind.getName());
        List<Offer> offers = offers(trial, trial.chip.kind());
        assertFalse(offers.isEmpty(), "the kind offers nothing, so fascia check would refuse any use of the device");
        for (Offer offer : offers) {
            assertTrue(trial.rig.isPublished(offer.capability(), offer.name()), offer + " is published");
        }
    }

    static void showsWhatIsDrawn(DriverTrial trial) throws IOException {
        for (int sample : List.of(2, 1)) {
            trial.show(sample);
            assertEquals(trial.sample(), trial.read(trial.device().picture()), "the service's picture");
        }
    }

    static void dropsWhatIsWithdrawn(DriverTrial trial) {
        if (trial.device() instanceof Layered display) {
            display.layers().forEach(Layer::close);
        }
        trial.expectAtRest("with no layer open");
    }

    static void isQuietWhenIdle(DriverTrial trial) throws IOException {
        try (Recording wires = trial.rig.bus().record(trial.chip.id())) {
            trial.device().flush();
            assertEquals(0, wires.edges(), "edges in a pass with nothing to change");
        }
    }

    static void outlastsAWrongFile(DriverTrial trial) {
        trial.expectNoBlink("a wrong edit and its repair", () -> {
            trial.chip.configure(trial.settings + "\nno.such.key = 1");
            trial.expectState(State.REJECTED, "with an unknown key");
            trial.chip.configure(trial.settings);
        });
    }

    static void swapsWithoutABlink(DriverTrial trial) throws IOException {
        trial.expectNoBlink("a swap", () -> {
            trial.chip.stop();
            trial.rig.advance(UPDATE);
            trial.chip.resume();
        });
        trial.show(2);
    }

    static void refreshesWithoutABlink(DriverTrial trial) {
        trial.expectNoBlink("a refresh", () -> trial.rig.advance(REFRESH));
    }

    static void recoversFromAGlitch(DriverTrial trial) {
        trial.rig.advance(Duration.ofSeconds(1));
        trial.rig.simulator().glitch(trial.chip.id());
        assertNotEquals(trial.sample(), trial.seen(), "the model's powerUp must make it forget its picture");
        trial.rig.advance(REFRESH);
        trial.expectWorking("one refresh after a glitch");
    }

    static void recoversFromBeingUnplugged(DriverTrial trial) {
        trial.rig.simulator().setPlugged(trial.chip.id(), false);
        trial.rig.advance(REFRESH.multipliedBy(2).plusSeconds(1));
        trial.rig.simulator().setPlugged(trial.chip.id(), true);
        trial.rig.advance(REFRESH);
        trial.expectWorking("one refresh after it was plugged in again");
    }

    static void restsWhileItsDriverIsAway(DriverTrial trial) {
        trial.chip.stop();
        trial.rig.advance(LendingBus.GRACE);
        trial.expectAtRest("once its driver has stayed away");
        trial.chip.resume();
        trial.expectWorking("once its driver has returned");
    }

    static void restsAfterAStop(DriverTrial trial) {
        trial.rig.close();
        trial.expectAtRest("after the runtime has stopped");
    }

    static void freesItsPins(DriverTrial trial) throws IOException {
        for (int sample : List.of(2, 1)) {
            trial.chip.delete();
            trial.expectAtRest("after its file was deleted");
            assertEquals(List.of(), trial.rig.simulator().wirings(), "the lines held after its file was deleted");
            trial.chip.resume();
            trial.show(sample);
        }
    }

    private static <S> List<Offer> offers(DriverTrial trial, Kind<S> kind) {
        var properties = new ComponentProperties(trial.chip.properties());
        S settings = kind.inspect(properties.draft(trial.rig.home().config()))
                .settings()
                .orElseThrow();
        return kind.offers(trial.chip.id(), settings);
    }
}
