package io.fascia.driver.g1632.internal;

import io.fascia.api.Device;
import io.fascia.api.bus.Lease;
import io.fascia.api.gamma.Bank;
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
import io.fascia.kit.host.Outcome;
import io.fascia.kit.layers.Scene;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Reads the chip and writes what differs from what was requested, which serves a start, a change and a brown-out alike. */
final class G1632Driver implements Driver<G1632Settings> {
    private final DeviceControl control;
    private final RequestedState requested;
    private volatile @Nullable G1632Settings settings;
    private volatile RegisterContents contents = new RegisterContents(true, true, Profile.EMPTY);
    private volatile OptionalInt nvmWrites = OptionalInt.empty();
    private @Nullable Outcome outcome;

    G1632Driver(DeviceControl control) {
        this.control = control;
        this.requested = new RequestedState(control.surroundings());
    }

    @Override
    public void configure(G1632Settings next) {
        boolean first = settings == null;
        requested.configure(next);
        settings = next;
        outcome = null;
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
        if (pass == Pass.COLD_START) {
            lease.markSetUp(link.protect());
        }
        if (pass != Pass.CHANGES || outcome == null) {
            reconcile(link);
        }
        return Objects.requireNonNull(outcome);
    }

    @Override
    public Duration refreshInterval(G1632Settings current) {
        return current.refresh();
    }

    /**
     * Brings the chip in line, and works out its status.
     *
     * @return what would not take its value; this is tried again only at the next refresh, since each try is a blink
     */
    Optional<String> reconcile(G1632Protocol link) throws IOException {
        GammaLayout layout = settings().layout();
        link.select(requested.bank.get());
        contents = link.read();
        RegisterContents wanted = requested.appliedTo(contents, layout);
        if (!wanted.equals(contents)) {
            link.change(contents, wanted);
            contents = link.read();
        }
        Optional<String> mismatch =
                contents.mismatch(wanted, layout).map(what -> what + "; check the chip's supplies and the I2C wiring");
        Outcome health = assess();
        outcome = mismatch.map(Outcome::fault).orElse(health);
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
        GammaLayout layout = settings().layout();
        for (Bank bank : layout.banks()) {
            // Reading back cannot prove the packing of the registers, but a curve that somebody else wrote can.
            String doubt = Curves.touches(layout, requested.codes.profile(layout), bank)
                    ? ""
                    : " (if the factory programmed it, this driver has the register layout wrong: write nothing)";
            Curves.warning(layout, contents.codes(), bank)
                    .ifPresent(warning -> remarks.add("warning: " + warning + doubt));
        }
        return Outcome.ok(String.join("; ", remarks));
    }
}
