package io.fascia.driver.el5625.internal;

import io.fascia.api.Device;
import io.fascia.api.bus.Frame;
import io.fascia.api.bus.Lease;
import io.fascia.api.gamma.Bank;
import io.fascia.api.gamma.GammaLayout;
import io.fascia.api.gamma.GammaPicture;
import io.fascia.api.gamma.GammaReference;
import io.fascia.api.gamma.Profile;
import io.fascia.driver.el5625.El5625;
import io.fascia.driver.el5625.El5625.Oscillator;
import io.fascia.driver.el5625.Trim;
import io.fascia.kit.device.Adjustment;
import io.fascia.kit.device.DeviceControl;
import io.fascia.kit.device.DeviceService;
import io.fascia.kit.device.Driver;
import io.fascia.kit.device.Pass;
import io.fascia.kit.gamma.Curves;
import io.fascia.kit.gamma.Wanted;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.layers.Scene;
import java.io.IOException;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps the wanted codes on the chip. Writing a code that it already has moves no output, so a refresh is unseen. */
final class El5625Driver implements Driver<El5625Settings> {

    private final DeviceControl control;
    private final Wanted wanted;
    private final Adjustment<Oscillator> oscillator;
    private final Adjustment<Integer> trim;
    private final Map<Integer, Integer> sent = new HashMap<>();
    private volatile @Nullable El5625Settings settings;
    private volatile Profile written = Profile.EMPTY;

    El5625Driver(DeviceControl control) {
        this.control = control;
        this.wanted = new Wanted(control.surroundings());
        this.oscillator = new Adjustment<>(control.surroundings(), El5625Kind.OSCILLATOR, Oscillator::valueOf);
        this.trim = new Adjustment<>(control.surroundings(), El5625Kind.TRIM, Integer::valueOf);
    }

    @Override
    public void configure(El5625Settings next) {
        boolean first = settings == null;
        wanted.configure(next.chip(), next.profile());
        wanted.keepWithin(next.vcomLimits(), next.profile());
        oscillator.configure(next.oscillator());
        trim.configure(next.trim().bits());
        if (next.setsControl()) {
            wanted.takeControl();
        }
        settings = next;
        if (first) {
            control.surroundings().publish(new Service(), List.of(El5625.class, GammaReference.class, Device.class));
        }
    }

    @Override
    public Outcome drive(Lease lease, Pass pass, Scene scene) throws IOException {
        if (pass != Pass.CHANGES) {
            sent.clear();
        }
        send(lease);
        if (pass == Pass.COLD_START) {
            lease.markSetUp(new Frame());
        }
        GammaLayout layout = settings().layout();
        return Outcome.ok(written.codes().size() + " of " + layout.outputs().size() + " outputs written"
                + Stream.of(
                                Curves.warning(layout, written, Bank.A),
                                settings().vcomLimits().warning(written),
                                El5625Settings.supplyWarning(new Trim(trim.get())))
                        .flatMap(Optional::stream)
                        .map("; warning: "::concat)
                        .collect(Collectors.joining()));
    }

    @Override
    public boolean staysSetUp(El5625Settings before, El5625Settings after) {
        return true;
    }

    @Override
    public Duration refreshInterval(El5625Settings current) {
        return current.refresh();
    }

    private void send(Lease lease) throws IOException {
        Profile profile = wanted.profile(settings().layout());
        // The control word has the highest address and goes first: without their clock the outputs do not move.
        Map<Integer, Integer> words = new TreeMap<>(Comparator.reverseOrder());
        profile.codes().forEach((output, code) -> words.put(El5625Frames.address(output), code));
        if (!profile.isEmpty() || wanted.hasControl()) {
            words.put(El5625Frames.CONTROL, El5625Frames.control(oscillator.get(), new Trim(trim.get())));
        }
        words.entrySet().removeIf(word -> word.getValue().equals(sent.get(word.getKey())));
        if (!words.isEmpty()) {
            lease.send(framer(lease).write(words));
            sent.putAll(words);
        }
        written = profile;
    }

    private El5625Frames framer(Lease lease) {
        return new El5625Frames(lease.wiring(), settings().hertz());
    }

    private El5625Settings settings() {
        return Objects.requireNonNull(settings);
    }

    private final class Service extends DeviceService implements El5625 {
        Service() {
            super(control);
        }

        @Override
        public GammaLayout layout() {
            return settings().layout();
        }

        @Override
        public GammaPicture picture() {
            return GammaPicture.lastWritten(layout(), written);
        }

        @Override
        public List<String> apply(Profile profile) throws IOException {
            Curves.check(layout(), settings().vcomLimits(), profile);
            change(() -> wanted.add(profile));
            return Curves.warnings(layout(), settings().vcomLimits(), profile, written);
        }

        @Override
        public GammaPicture read() throws IOException {
            return control.call(lease -> picture());
        }

        @Override
        public Oscillator oscillator() {
            return oscillator.get();
        }

        @Override
        public void setOscillator(Oscillator next) throws IOException {
            change(() -> {
                oscillator.set(next);
                wanted.takeControl();
            });
        }

        @Override
        public Trim trim() {
            return new Trim(trim.get());
        }

        @Override
        public void setTrim(Trim next) throws IOException {
            change(() -> {
                trim.set(next.bits());
                wanted.takeControl();
            });
        }

        @Override
        public void reset() throws IOException {
            control.call(lease -> {
                El5625Frames framer = framer(lease);
                if (!framer.canReset()) {
                    throw new IOException(id() + " has no reset pin; name one with the key reset");
                }
                lease.send(framer.reset());
                sent.clear();
                send(lease);
                return lease;
            });
        }

        /** A chip that cannot be driven now refuses the change, which therefore never takes effect unexpectedly. */
        private void change(Runnable change) throws IOException {
            control.call(lease -> {
                change.run();
                // The chip cannot say that it has lost power, so a command sends all that is wanted.
                sent.clear();
                return lease;
            });
            flush();
        }
    }
}
