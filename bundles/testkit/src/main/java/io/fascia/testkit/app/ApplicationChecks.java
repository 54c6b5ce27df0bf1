package io.fascia.testkit.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.fascia.api.display.Layer;
import io.fascia.api.status.State;
import io.fascia.api.status.Status;
import io.fascia.kit.app.SignalFollower;
import io.fascia.kit.settings.Kind;
import io.fascia.testkit.TestSignal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;

/**
 * How each {@link ApplicationRule} is tried. What an application should show is not known, and may depend on the time.
 * So it is compared with a twin, which runs on a second rig at the same time.
 */
final class ApplicationChecks {
    private static final Duration UPDATE = Duration.ofMillis(1500);

    private ApplicationChecks() {}

    static void isKnownToCheck(ApplicationTrial tried, ApplicationTrial unused) {
        Class<?> kind = tried.application.kind().getClass();
        List<Class<?>> listed = new ArrayList<>();
        for (Kind<?> known : ServiceLoader.load(Kind.class, kind.getClassLoader())) {
            listed.add(known.getClass());
        }
        assertTrue(listed.contains(kind), "META-INF/services/" + Kind.class.getName() + " names " + kind.getName());
    }

    static void waitsForItsDevice(ApplicationTrial tried, ApplicationTrial unused) {
        assertEquals(State.WAITING, tried.statusWithoutDevices.state(), "its state without a device");
        tried.expectState(State.OK, "once its device is there");
        assertNotEquals("", tried.shown(), "what it shows once its device is there");
    }

    static void keepsShowing(ApplicationTrial tried, ApplicationTrial unused) {
        for (int second = 1; second <= 30; second++) {
            tried.rig.advance(Duration.ofSeconds(1));
            assertNotEquals("", tried.shown(), "what it shows after " + second + " s");
        }
    }

    static void followsItsSignals(ApplicationTrial tried, ApplicationTrial twin) {
        if (!tried.signals.isEmpty()) {
            tried.eachSignal(signal -> signal.set(0));
            assertNotEquals(twin.shown(), tried.shown(), "what it shows at once after its signals have changed");
        }
    }

    static void showsNoDeadValue(ApplicationTrial tried, ApplicationTrial twin) {
        if (!tried.signals.isEmpty()) {
            expectNoTrace(tried, twin, "bad", signal -> signal.setBad("a broken wire"), Duration.ZERO);
            expectNoTrace(tried, twin, "stale", TestSignal::growStale, Duration.ofSeconds(1));
            expectNoTrace(tried, twin, "missing", TestSignal::withdraw, SignalFollower.SWAP_PATIENCE);
        }
    }

    static void outlastsASwapOfItsSource(ApplicationTrial tried, ApplicationTrial twin) {
        tried.eachSignal(TestSignal::withdraw);
        advance(UPDATE, tried, twin);
        assertEquals(twin.shown(), tried.shown(), "what it shows while its sources are away");
        tried.eachSignal(TestSignal::republish);
        followsItsSignals(tried, twin);
    }

    static void swapsWithoutABlink(ApplicationTrial tried, ApplicationTrial twin) {
        tried.hasChanged();
        tried.application.stop();
        tried.eachSignal(TestSignal::withdraw);
        tried.application.resume();
        tried.eachSignal(TestSignal::republish);
        assertFalse(tried.hasChanged(), "its picture changed during the swap");
        advance(Layer.FEW_SECONDS.multipliedBy(2), tried, twin);
        assertEquals(twin.shown(), tried.shown(), "what its successor shows");
    }

    static void outlastsAWrongFile(ApplicationTrial tried, ApplicationTrial twin) {
        tried.application.configure(tried.settings + "\nno.such.key = 1");
        tried.expectState(State.REJECTED, "with an unknown key");
        advance(Layer.FEW_SECONDS.multipliedBy(2), tried, twin);
        assertEquals(twin.shown(), tried.shown(), "what it shows while its file is wrong");
        tried.application.configure(tried.settings);
        followsItsSignals(tried, twin);
    }

    static void leavesNoFrozenPicture(ApplicationTrial tried, ApplicationTrial twin) {
        tried.application.stop();
        tried.rig.advance(Layer.FEW_SECONDS);
        assertEquals("", tried.shown(), "what it shows some seconds after it has stopped");
        twin.application.delete();
        assertEquals("", twin.shown(), "what it shows after its file was deleted");
    }

    /** Two that had different values must look the same once those are dead. */
    private static void expectNoTrace(
            ApplicationTrial tried, ApplicationTrial twin, String how, Consumer<TestSignal> kill, Duration allowed) {
        tried.eachSignal(signal -> signal.set(ApplicationTrial.HIGH));
        twin.eachSignal(signal -> signal.set(0));
        tried.eachSignal(kill);
        twin.eachSignal(kill);
        advance(allowed, tried, twin);
        assertEquals(twin.shown(), tried.shown(), "what it shows of signals that are " + how);
        Status status = tried.application.status();
        assertTrue(
                status.state() != State.OK && tried.signals.keySet().stream().anyMatch(status.reason()::contains),
                "its status names a signal that is " + how + ": " + status);
    }

    private static void advance(Duration time, ApplicationTrial tried, ApplicationTrial twin) {
        tried.rig.advance(time);
        twin.rig.advance(time);
    }
}
