package io.fascia.testkit.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.fascia.api.signal.Observation;
import io.fascia.api.signal.Quality;
import io.fascia.api.signal.Signal;
import io.fascia.api.status.State;
import io.fascia.kit.settings.ComponentProperties;
import io.fascia.kit.settings.Declaration;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Offer;
import io.fascia.kit.settings.RejectedException;
import io.fascia.testkit.Rig;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.ServiceLoader;
import java.util.function.BooleanSupplier;

/** One source on a rig, with a good value, and the check behind each {@link SourceRule}. */
final class SourceChecks {
    private static final Duration STEP = Duration.ofMillis(100);
    private static final Duration PATIENCE = Duration.ofMinutes(10);
    private static final ContractSignal OIL = new ContractSignal(
            "oil",
            Map.of("scale", "0.1", "unit", "C", "label", "Oil", "max", "150", "invalid", "999", "states", "0=FROST"));

    private final Rig rig;
    private final SourceUnderTest source;
    private final Rig.Started component;

    SourceChecks(Rig rig, SourceUnderTest source) throws IOException {
        this.rig = rig;
        this.source = source;
        this.component = source.start(rig, OIL);
        source.pass(rig, STEP);
        expect(603, 60.3);
    }

    void check(SourceRule rule) throws IOException {
        switch (rule) {
            case IS_KNOWN_TO_CHECK -> isKnownToCheck(component.kind());
            case SCALES_AND_DESCRIBES -> scalesAndDescribes();
            case REFUSES_WHAT_CANNOT_BE_TRUE -> refusesWhatCannotBeTrue();
            case SHOWS_NO_DEAD_VALUE -> showsNoDeadValue();
            case OUTLASTS_A_WRONG_FILE -> outlastsAWrongFile();
            case OUTLASTS_AN_UPDATE -> outlastsAnUpdate();
            case REVIVES_NO_OLD_VALUE -> revivesNoOldValue();
            case WITHDRAWS_ITS_SIGNALS -> withdrawsItsSignals();
        }
    }

    private <S> void isKnownToCheck(Kind<S> kind) {
        List<Class<?>> listed = new ArrayList<>();
        for (Kind<?> known : ServiceLoader.load(Kind.class, kind.getClass().getClassLoader())) {
            listed.add(known.getClass());
        }
        assertTrue(
                listed.contains(kind.getClass()),
                "META-INF/services/" + Kind.class.getName() + " names "
                        + kind.getClass().getName());
        S settings;
        try {
            settings = kind.check(new ComponentProperties(component.properties())
                    .draft(rig.home().config()));
        } catch (RejectedException wrong) {
            throw new AssertionError(wrong);
        }
        assertTrue(
                kind.offers(component.id(), settings).contains(new Offer(Signal.class, OIL.name())), "it offers oil");
        assertTrue(
                kind.declarations(component.id(), settings)
                        .contains(new Declaration(OIL.name(), signal().description())),
                "it declares the description of oil");
    }

    private void scalesAndDescribes() throws IOException {
        assertEquals("C", now().unit());
        assertEquals("Oil", signal().description().label());
        assertEquals(OptionalInt.of(1), signal().description().decimals());
        expect(0, 0);
        assertEquals(Optional.of("FROST"), now().text());
    }

    private void refusesWhatCannotBeTrue() throws IOException {
        for (int raw : List.of(999, 1501, -32_768)) {
            source.give(raw);
            await("a raw " + raw + " is bad", () -> now().quality() == Quality.BAD);
            expect(-3, -0.3);
        }
    }

    private void showsNoDeadValue() throws IOException {
        Signal signal = signal();
        List<Observation> heard = new ArrayList<>();
        signal.onChange(() -> heard.add(signal.observe()));
        source.fail();
        await("listeners hear that the value has gone", () -> heard.stream().anyMatch(seen -> !seen.isGood()));
        assertFalse(now().reason().isEmpty(), "the signal gives a reason");
        expect(7, 0.7);
    }

    private void outlastsAWrongFile() throws IOException {
        component.configure("no.such.key = 1");
        assertEquals(State.REJECTED, component.status().state());
        assertEquals(OptionalDouble.of(60.3), now().value());
        expect(7, 0.7);
    }

    private void outlastsAnUpdate() throws IOException {
        component.stop();
        source.pass(rig, STEP);
        component.resume();
        assertEquals(OptionalDouble.of(60.3), now().value(), "the value just after the update");
        source.pass(rig, STEP);
        expect(7, 0.7);
    }

    private void revivesNoOldValue() throws IOException {
        component.stop();
        source.fail();
        source.pass(rig, PATIENCE);
        component.resume();
        assertFalse(now().isGood(), "the old value is good");
    }

    private void withdrawsItsSignals() {
        component.delete();
        assertFalse(rig.isPublished(Signal.class, OIL.name()), "the signal is still published");
    }

    private void expect(int raw, double value) throws IOException {
        source.give(raw);
        await("a raw " + raw + " reads as " + value, () -> now().value().equals(OptionalDouble.of(value)));
    }

    private void await(String what, BooleanSupplier condition) {
        long end = rig.time().nanos() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            assertTrue(rig.time().nanos() < end, () -> "expected that " + what + ", but it is " + now());
            source.pass(rig, STEP);
        }
    }

    private Signal signal() {
        return rig.service(Signal.class, OIL.name());
    }

    private Observation now() {
        return signal().observe();
    }
}
