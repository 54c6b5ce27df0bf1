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
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.regex.Pattern;

/** How each {@link Rule} is tried. */
final class DriverChecks {
    private static final Duration REFRESH = Duration.ofSeconds(10);
    private static final Duration UPDATE = Duration.ofSeconds(5);

    private static final String MISSING_PIN = "9999";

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

    static void outlastsAMissingPin(DriverTrial trial) {
        trial.rig.simulator().removeLine(MISSING_PIN);
        withFirstPinAs(trial, MISSING_PIN)
                .ifPresent(mistyped -> trial.expectNoBlink("a mistyped pin and its repair", () -> {
                    trial.chip.configure(mistyped);
                    trial.chip.swap();
                    trial.expectState(State.FAULT, "with a missing pin");
                    trial.expectSample("with a missing pin");
                    trial.chip.configure(trial.settings);
                }));
    }

    static void renamesAPinWithoutABlink(DriverTrial trial) {
        withFirstPinAs(trial, "GPIO$2")
                .ifPresent(
                        renamed -> trial.expectNoBlink("the renaming of a pin", () -> trial.chip.configure(renamed)));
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

    static void reportsAMissingChipSteadily(DriverTrial trial) {
        trial.rig.simulator().setPlugged(trial.chip.id(), false);
        trial.rig.advance(REFRESH);
        if (trial.chip.status().state() != State.FAULT) {
            return;
        }
        if (trial.device() instanceof Layered display) {
            display.layers().forEach(Layer::close);
        }
        for (int second = 1; second <= REFRESH.toSeconds() + 1; second++) {
            trial.rig.advance(Duration.ofSeconds(1));
            trial.expectState(State.FAULT, second + " s later, with the chip still missing");
        }
    }

    static void repeatsACommand(DriverTrial trial) throws IOException {
        if (!(trial.device() instanceof Layered)) {
            trial.rig.simulator().glitch(trial.chip.id());
            trial.show(1);
        }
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

    /** The settings with another text for one pin, in which $2 is its number; empty if no key gives a pin's number. */
    private static Optional<String> withFirstPinAs(DriverTrial trial, String replacement) {
        return trial.rig.simulator().wirings().stream()
                .flatMap(wiring -> wiring.lines().stream())
                .map(line -> trial.settings.replaceFirst(
                        "(?m)^(?<key>\\s*" + Pattern.quote(line.key()) + "\\s*=\\s*)([0-9]+)", "${key}" + replacement))
                .filter(edited -> !edited.equals(trial.settings))
                .findFirst();
    }

    private static <S> List<Offer> offers(DriverTrial trial, Kind<S> kind) {
        var properties = new ComponentProperties(trial.chip.properties());
        S settings = kind.inspect(properties.draft(trial.rig.home().config()))
                .settings()
                .orElseThrow();
        return kind.offers(trial.chip.id(), settings);
    }
}
