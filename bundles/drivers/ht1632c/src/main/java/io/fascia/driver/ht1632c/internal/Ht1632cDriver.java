package io.fascia.driver.ht1632c.internal;

import io.fascia.api.Subscription;
import io.fascia.api.bus.Lease;
import io.fascia.api.display.MatrixPicture;
import io.fascia.driver.holtek.ReadBack;
import io.fascia.driver.ht1632c.Ht1632c;
import io.fascia.driver.ht1632c.Ht1632c.Power;
import io.fascia.kit.device.DeviceControl;
import io.fascia.kit.device.Driver;
import io.fascia.kit.device.Pass;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.layers.Scene;
import io.fascia.kit.matrix.MatrixRenderer;
import io.fascia.kit.matrix.Rendering;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.settings.Types;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps one display showing its scene. */
final class Ht1632cDriver implements Driver<Ht1632cSettings> {
    private static final Duration RETRY = Duration.ofSeconds(1);

    private final DeviceControl control;
    private final Surroundings surroundings;
    private final AdjustableControls overrides;
    private final ReadBack readBack;
    private Subscription publication = () -> {};
    private @Nullable Ht1632cSettings settings;
    private @Nullable Ht1632cChain chain;
    private Optional<String> fault = Optional.empty();
    private volatile @Nullable MatrixPicture picture;

    Ht1632cDriver(DeviceControl control) {
        this.control = control;
        this.surroundings = control.surroundings();
        this.readBack = new ReadBack(surroundings);
        this.overrides = new AdjustableControls(surroundings);
    }

    @Override
    public void configure(Ht1632cSettings next) {
        Ht1632cSettings before = settings;
        settings = next;
        overrides.configure(next.controls());
        if (before != null && !before.hardware().equals(next.hardware())) {
            chain = null;
            picture = null;
        }
        // A new service tells the applications to fit themselves to the new shape.
        if (before == null
                || !before.hardware().equals(next.hardware())
                || !before.screen().equals(next.screen())) {
            publication.close();
            publication =
                    surroundings.publish(new Ht1632cService(control, this, overrides, next), List.of(Ht1632c.class));
        }
    }

    @Override
    public Outcome drive(Lease lease, Pass pass, Scene scene) throws IOException {
        Ht1632cSettings current = Objects.requireNonNull(settings);
        Rendering rendering = new MatrixRenderer(
                        current.screen(), current.text().scrollSpeed(), surroundings.notes())
                .render(scene, surroundings.time().nanos());
        DisplayControls controls = overrides.get().dimmedTo(rendering.brightness());
        boolean fresh = chain == null;
        if (chain == null) {
            chain = new Ht1632cChain(current.hardware(), lease.wiring());
        }
        chain.paint(rendering.pixels());
        send(chain, lease, fresh && pass != Pass.COLD_START ? Pass.RESUME : pass, controls);
        picture = chain.picture();
        Outcome outcome = readBack.report(outcome(controls.power()));
        return rendering.changesIn().map(outcome::againWithin).orElse(outcome);
    }

    /** A change of the clock's roles needs a cold start, and a board that is left out has to go dark. */
    @Override
    public boolean staysSetUp(Ht1632cSettings before, Ht1632cSettings after) {
        return before.hardware().clocking() == after.hardware().clocking()
                && before.hardware().layout().chips()
                        <= after.hardware().layout().chips();
    }

    /** A chip that fails is set up again often, so that it is back soon after its repair. */
    @Override
    public Duration refreshInterval(Ht1632cSettings current) {
        return fault.isPresent() ? Durations.shorter(RETRY, current.refresh()) : current.refresh();
    }

    /** Empty before the first frame. For any thread. */
    Optional<MatrixPicture> picture() {
        return Optional.ofNullable(picture);
    }

    /** Brings the chips up to date and then works on their RAM. For any thread. */
    <T> T withRam(RamWork<T> work) throws IOException {
        return control.call(lease -> {
            Ht1632cChain chips = Objects.requireNonNull(chain);
            T answer = work.run(chips, lease);
            picture = chips.picture();
            return answer;
        });
    }

    private void send(Ht1632cChain chips, Lease lease, Pass pass, DisplayControls controls) throws IOException {
        boolean checkDue = readBack.isDue(pass == Pass.CHANGES && chips.canRead() && chips.hasChanges(controls));
        if (pass == Pass.CHANGES && (!checkDue || fault.isPresent())) {
            chips.sendChanges(lease, controls);
            return;
        }
        boolean continuing = pass == Pass.CHANGES || pass == Pass.REFRESH;
        List<String> upset = continuing && fault.isEmpty() ? chips.findUpsets(lease, readBack) : List.of();
        if (pass != Pass.CHANGES) {
            chips.forgetRam();
        }
        // A dip can switch a chip off and leave its RAM as it was, so a check repeats the settings in any case.
        chips.sendAll(lease, controls, pass == Pass.COLD_START);
        if (!continuing) {
            lease.markSetUp(chips.farewell());
        }
        if (pass != Pass.CHANGES || !upset.isEmpty()) {
            fault = chips.verify(lease, readBack);
        }
        if (fault.isEmpty()) {
            upset.forEach(readBack::repaired);
        }
    }

    /** A fault that throws nothing, because the other boards have to go on. */
    private Outcome outcome(Power power) {
        return fault.map(reason -> Outcome.fault(reason).againWithin(RETRY))
                .orElseGet(() -> power == Power.ON ? Outcome.ok() : Outcome.ok("dark: power is " + Types.label(power)));
    }

    /** Direct access to the chips. */
    @FunctionalInterface
    interface RamWork<T> {
        T run(Ht1632cChain chain, Lease lease) throws IOException;
    }
}
