package io.fascia.testkit.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import io.fascia.api.display.LampBank;
import io.fascia.api.display.TextDisplay;
import io.fascia.api.signal.Signal;
import io.fascia.api.status.State;
import io.fascia.api.status.Status;
import io.fascia.kit.settings.Need;
import io.fascia.testkit.Rig;
import io.fascia.testkit.RigHost;
import io.fascia.testkit.TestDevice;
import io.fascia.testkit.TestSignal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An application on a rig of its own, with all that it needs and every signal at {@link #HIGH}. */
final class ApplicationTrial implements AutoCloseable {
    static final double HIGH = 73;

    final Rig rig;
    final Rig.Started application;
    final String settings;
    final Status statusWithoutDevices;
    final Map<String, TestSignal> signals = new TreeMap<>();
    private final Map<String, TestDevice> devices = new TreeMap<>();

    ApplicationTrial(Path folder, RigHost.Activation component, Map<String, String> files, String settings) {
        this.settings = settings;
        rig = new Rig(folder);
        files.forEach(rig::save);
        application = rig.start("tried", settings, component);
        assertNotEquals(
                State.REJECTED,
                application.status().state(),
                application.status().reason());
        List<Need> needs = rig.accounts().get(0).needs();
        names(needs, Signal.class)
                .forEach(name -> signals.put(name, rig.signal(name).set(HIGH)));
        statusWithoutDevices = application.status();
        names(needs, TextDisplay.class).forEach(name -> devices.put(name, rig.addDisplay(name, 20, 4)));
        names(needs, LampBank.class).forEach(name -> devices.put(name, rig.addLamps(name, 64)));
        assertFalse(devices.isEmpty(), "the kind's needs name no display and no lamp bank");
        rig.settle();
    }

    void eachSignal(Consumer<TestSignal> action) {
        signals.values().forEach(action);
    }

    /** What all its devices show; empty if they are dark. */
    String shown() {
        return devices.values().stream().map(TestDevice::shown).collect(Collectors.joining());
    }

    /** Whether any device was told to show something else since the last call. */
    boolean hasChanged() {
        return devices.values().stream()
                        .mapToInt(device -> device.takeHistory().size())
                        .sum()
                > 0;
    }

    void expectState(State state, String when) {
        assertEquals(state, application.status().state(), () -> when + ": " + application.status());
    }

    @Override
    public void close() {
        rig.close();
    }

    private static Stream<String> names(List<Need> needs, Class<?> type) {
        return needs.stream()
                .filter(need -> need.capability() == type)
                .map(Need::name)
                .distinct();
    }
}
