package io.fascia.input;

import io.fascia.api.signal.Signal;
import io.fascia.api.signal.SignalDescription;
import io.fascia.api.signal.WriteResult;
import io.fascia.kit.signal.LiveSignal;
import io.fascia.kit.signal.SignalSettings;
import io.fascia.testkit.Rig;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;

/** A writable value on a device that answers as the test says. */
final class FakeDevice {
    final List<Double> received = new ArrayList<>();
    WriteResult answer = WriteResult.DONE;

    FakeDevice(Rig rig, String name, double max) {
        var signal = new LiveSignal(name, "", rig.time());
        signal.configure(SignalSettings.of(
                "",
                new SignalDescription(
                        "",
                        OptionalInt.empty(),
                        Optional.empty(),
                        Map.of(),
                        false,
                        Optional.of(new SignalDescription.WriteLimits(0, max, 1)))));
        signal.good(0, Duration.ofDays(1));
        signal.acceptWrites(value -> {
            if (answer.ending() != WriteResult.Ending.REFUSED) {
                received.add(value);
                signal.good(value, Duration.ofDays(1));
            }
            return CompletableFuture.completedStage(answer);
        });
        rig.publish(Signal.class, signal);
    }
}
