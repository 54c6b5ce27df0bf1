package io.fascia.driver.pins.internal;

import io.fascia.api.Subscription;
import io.fascia.api.bus.Frame;
import io.fascia.api.bus.Lease;
import io.fascia.api.bus.Pin;
import io.fascia.api.display.LampBankDescription;
import io.fascia.api.display.LampPicture;
import io.fascia.driver.pins.PinBank;
import io.fascia.kit.device.DeviceControl;
import io.fascia.kit.device.Driver;
import io.fascia.kit.device.Pass;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.lamps.LampBankService;
import io.fascia.kit.lamps.LampRenderer;
import io.fascia.kit.layers.Scene;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Keeps the outputs in line with the bank's layers. All of them move at one instant. */
final class PinsDriver implements Driver<PinsSettings> {
    /** A pin cannot forget its level, so a refresh has little to do. */
    private static final Duration REFRESH = Duration.ofSeconds(10);

    private final DeviceControl control;
    private final LampRenderer renderer;
    private final Frame frame = new Frame();
    private Subscription publication = () -> {};
    private @Nullable Service service;

    PinsDriver(DeviceControl control) {
        this.control = control;
        this.renderer = new LampRenderer(control.surroundings().time());
    }

    @Override
    public void configure(PinsSettings settings) {
        service = new Service(control, settings);
        publication.close();
        publication = control.surroundings().publish(service, List.of(PinBank.class));
    }

    @Override
    public Outcome drive(Lease lease, Pass pass, Scene scene) throws IOException {
        Service bank = Objects.requireNonNull(service);
        boolean relays = bank.settings.relays();
        LampRenderer.Rendering rendering = relays
                ? renderer.renderRelays(scene, bank.channels())
                : renderer.renderSwitched(scene, bank.channels());
        if (pass != Pass.CHANGES) {
            lease.markSetUp(switching(lease, bank.settings, channel -> false));
        }
        // The bus moves only the lines whose level differs.
        lease.send(switching(lease, bank.settings, rendering.picture()::isLit));
        bank.sent = rendering.picture();
        return rendering.schedule(
                Outcome.ok(bank.channels() + (relays ? " relay" : " lamp") + (bank.channels() == 1 ? "" : "s")));
    }

    @Override
    public Duration refreshInterval(PinsSettings settings) {
        return REFRESH;
    }

    /** A pin that is added must not drop the relays on the others. */
    @Override
    public boolean staysSetUp(PinsSettings before, PinsSettings after) {
        return before.active() == after.active();
    }

    private Frame switching(Lease lease, PinsSettings settings, IntPredicate isOn) {
        int on = IntStream.range(0, settings.pins().size())
                .filter(isOn)
                .map(channel -> 1 << channel)
                .sum();
        int high = settings.active() == PinsSettings.Level.HIGH ? on : ~on;
        return frame.clear().move(lease.wiring().mask(PinsKind.PINS.name()), high, 0);
    }

    private static final class Service extends LampBankService implements PinBank {
        private final PinsSettings settings;
        private volatile LampPicture sent;

        Service(DeviceControl control, PinsSettings settings) {
            super(control);
            this.settings = settings;
            this.sent = LampPicture.dark(settings.pins().size());
        }

        @Override
        public LampPicture picture() {
            return sent;
        }

        @Override
        public int channels() {
            return settings.pins().size();
        }

        @Override
        public LampBankDescription describeLamps() {
            return settings.description();
        }

        @Override
        public List<Pin> pins() {
            return settings.pins();
        }
    }
}
