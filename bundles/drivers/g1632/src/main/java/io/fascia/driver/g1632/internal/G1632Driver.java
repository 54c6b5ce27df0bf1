package io.fascia.driver.g1632.internal;

import io.fascia.api.Device;
import io.fascia.api.bus.Lease;
import io.fascia.api.gamma.GammaLayout;
import io.fascia.api.gamma.GammaMemory;
import io.fascia.api.gamma.GammaPicture;
import io.fascia.api.gamma.GammaReference;
import io.fascia.api.gamma.Profile;
import io.fascia.driver.g1632.G1632;
import io.fascia.kit.device.DeviceControl;
import io.fascia.kit.device.Driver;
import io.fascia.kit.device.Pass;
import io.fascia.kit.gamma.Curves;
import io.fascia.kit.gamma.VcomLimits;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.layers.Scene;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the chip and writes what differs from what was requested, which serves a start, a change and a brown-out alike. */
final class G1632Driver implements Driver<G1632Settings> {
    private final DeviceControl control;
    private final RequestedState requested;
    private final FactoryCurveCheck factoryCurve;
    private final WriteAttempts attempts;
    private volatile @Nullable G1632Settings settings;
    private volatile RegisterContents contents = new RegisterContents(true, true, Profile.EMPTY);
    private volatile OptionalInt nvmWrites = OptionalInt.empty();
    private @Nullable Outcome outcome;

    G1632Driver(DeviceControl control) {
        this.control = control;
        this.requested = new RequestedState(control.surroundings());
        this.factoryCurve = new FactoryCurveCheck(control.surroundings());
        this.attempts = new WriteAttempts(control.surroundings().time());
    }

    @Override
    public void configure(G1632Settings next) {
        boolean first = settings == null;
        requested.configure(next);
        settings = next;
        outcome = null;
        attempts.reset();
        if (first) {
            control.surroundings()
                    .publish(
                            new G1632Service(control, this, requested),
                            List.of(G1632.class, GammaMemory.class, GammaReference.class, Device.class));
        }
    }

    @Override
    public Outcome drive(Lease lease, Pass pass, Scene scene) throws IOException {
        var link = new G1632Protocol(lease);
        if (pass == Pass.COLD_START || pass == Pass.RESUME) {
            lease.markSetUp(link.protect());
        }
        if (pass != Pass.CHANGES || outcome == null) {
            reconcile(link);
        }
        return Objects.requireNonNull(outcome);
    }

    @Override
    public boolean staysSetUp(G1632Settings before, G1632Settings after) {
        return true;
    }

    @Override
    public Duration refreshInterval(G1632Settings current) {
        return current.refresh();
    }

    /**
     * Brings the chip in line, and works out its status.
     *
     * @return why it is not as requested
     */
    Optional<String> reconcile(G1632Protocol link) throws IOException {
        link.select(requested.bank.get());
        contents = link.read();
        RegisterContents wanted = requested.appliedTo(contents, settings().layout());
        Optional<String> problem = Optional.empty();
        if (!wanted.equals(contents)) {
            problem = factoryCurve
                    .objection(settings(), contents.codes())
                    .or(() -> attempts.objection().filter(reason -> contents.outputsEnabled()));
            if (problem.isEmpty()) {
                problem = write(link, wanted);
            }
        }
        Outcome health = assess();
        outcome = problem.map(Outcome::fault).orElse(health);
        return problem;
    }

    /** Comes before a command writes. A chip that is silent or in doubt refuses it, and so never takes it later. */
    void permitCommand(G1632Protocol link) throws IOException {
        Optional<String> objection =
                factoryCurve.objection(settings(), link.read().codes());
        if (objection.isPresent()) {
            throw new IOException(objection.get());
        }
        attempts.reset();
    }

    private Optional<String> write(G1632Protocol link, RegisterContents wanted) throws IOException {
        factoryCurve.markWritten(settings());
        try {
            link.change(contents, wanted);
            contents = link.read();
        } catch (IOException failure) {
            attempts.failed(String.valueOf(failure.getMessage()));
            throw failure;
        }
        // A burst also carries codes that nobody asked to change. If it has damaged one, that is repaired too.
        requested.codes.add(contents.missing(wanted));
        Optional<String> mismatch = contents.mismatch(wanted, settings().layout())
                .map(what -> what + "; check the chip's supplies and the I2C wiring");
        mismatch.ifPresentOrElse(attempts::failed, attempts::reset);
        return mismatch;
    }

    G1632Settings settings() {
        return Objects.requireNonNull(settings);
    }

    RegisterContents contents() {
        return contents;
    }

    NvmWriter nvm() {
        return new NvmWriter(settings(), control.surroundings().dataFolder());
    }

    GammaPicture picture() {
        RegisterContents last = contents;
        return new GammaPicture(
                settings().layout(),
                last.codes(),
                true,
                !last.outputsEnabled(),
                settings().hasPin(G1632Kind.BANK_SEL) ? Optional.of(requested.bank.get()) : Optional.empty(),
                nvmWrites);
    }

    private Outcome assess() {
        NvmWriter nvm = nvm();
        try {
            nvmWrites = OptionalInt.of(nvm.writes());
        } catch (IOException unknown) {
            nvmWrites = OptionalInt.empty();
            return Outcome.fault(String.valueOf(unknown.getMessage()));
        }
        if (!contents.outputsEnabled() && requested.outputs.get()) {
            return Outcome.fault("the gamma outputs were found floating; apply a profile, or set outputs = on");
        }
        List<String> remarks = new ArrayList<>(List.of(nvm.describe(nvmWrites.getAsInt())));
        if (!contents.outputsEnabled()) {
            remarks.add("the gamma outputs are off");
        }
        Profile codes = contents.codes();
        GammaLayout layout = settings().layout();
        VcomLimits limits = settings().vcomLimits();
        Stream.concat(
                        factoryCurve
                                .objection(settings(), codes)
                                .map(Stream::of)
                                .orElseGet(() -> Curves.warnings(layout, codes, codes).stream()),
                        limits.objection(codes).or(() -> limits.warning(requested.codes.profile(layout))).stream())
                .forEach(warning -> remarks.add("warning: " + warning));
        return Outcome.ok(String.join("; ", remarks));
    }
}
