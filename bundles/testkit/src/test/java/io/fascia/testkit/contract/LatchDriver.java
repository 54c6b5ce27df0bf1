package io.fascia.testkit.contract;

import io.fascia.api.Device;
import io.fascia.api.Picture;
import io.fascia.api.bus.Frame;
import io.fascia.api.bus.Lease;
import io.fascia.api.bus.Pin;
import io.fascia.api.display.LampPicture;
import io.fascia.kit.device.DeviceControl;
import io.fascia.kit.device.DeviceService;
import io.fascia.kit.device.Driver;
import io.fascia.kit.device.Pass;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.layers.Scene;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/** Drives {@link EightLamps} as a device without layers: a command lights one lamp. It is its own service. */
final class LatchDriver extends DeviceService implements Driver<List<Pin>> {
    private final boolean skipsRepeats;
    private int lamp;

    LatchDriver(DeviceControl control, boolean skipsRepeats) {
        super(control);
        this.skipsRepeats = skipsRepeats;
    }

    static Exercise exercise(Device device) {
        return new Exercise() {
            @Override
            public String show(int sample) throws IOException {
                ((LatchDriver) device).light(sample);
                return List.of(sample).toString();
            }

            @Override
            public String read(Picture picture) {
                return IntStream.range(0, 8)
                        .filter(((LampPicture) picture)::isLit)
                        .boxed()
                        .toList()
                        .toString();
            }
        };
    }

    @Override
    public void configure(List<Pin> pins) {
        control().surroundings().publish(this, List.of(Device.class));
    }

    @Override
    public Outcome drive(Lease lease, Pass pass, Scene scene) {
        lease.markSetUp(new Frame());
        return Outcome.ok();
    }

    @Override
    public Duration refreshInterval(List<Pin> pins) {
        return Duration.ofSeconds(10);
    }

    @Override
    public Picture picture() {
        return LampPicture.dark(8);
    }

    private void light(int next) throws IOException {
        control().call(lease -> {
            if (next != lamp || !skipsRepeats) {
                lease.send(new Frame()
                        .move(0xFF, 1 << next, EightLamps.SET_UP_NANOS)
                        .move(EightLamps.STROBE, EightLamps.STROBE, 0)
                        .move(EightLamps.STROBE, 0, 0));
            }
            lamp = next;
            return lease;
        });
    }
}
