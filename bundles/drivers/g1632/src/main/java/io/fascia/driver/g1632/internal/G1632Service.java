package io.fascia.driver.g1632.internal;

import io.fascia.api.gamma.Bank;
import io.fascia.api.gamma.GammaLayout;
import io.fascia.api.gamma.GammaMemory.Stored;
import io.fascia.api.gamma.GammaPicture;
import io.fascia.api.gamma.Profile;
import io.fascia.driver.g1632.G1632;
import io.fascia.kit.device.DeviceControl;
import io.fascia.kit.device.DeviceService;
import io.fascia.kit.gamma.Curves;
import io.fascia.kit.gamma.VcomLimits;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The chip as applications and commands see it. */
final class G1632Service extends DeviceService implements G1632 {
    private final G1632Driver driver;
    private final RequestedState requested;

    G1632Service(DeviceControl control, G1632Driver driver, RequestedState requested) {
        super(control);
        this.driver = driver;
        this.requested = requested;
    }

    @Override
    public GammaLayout layout() {
        return driver.settings().layout();
    }

    @Override
    public GammaPicture picture() {
        return driver.picture();
    }

    @Override
    public List<String> apply(Profile profile) throws IOException {
        VcomLimits limits = driver.settings().vcomLimits();
        Curves.check(layout(), limits, profile);
        change(() -> requested.codes.add(profile));
        return Curves.warnings(layout(), limits, profile, driver.contents().codes());
    }

    @Override
    public GammaPicture read() throws IOException {
        refresh();
        return picture();
    }

    @Override
    public Stored store(boolean force) throws IOException {
        return converse(link -> {
            driver.permitCommand(link);
            // A brown-out since the last refresh must not get the old curve stored.
            RegisterContents contents = settle(link);
            Optional<String> objection = driver.settings().vcomLimits().objection(contents.codes());
            if (objection.isPresent()) {
                throw new IOException("not stored: " + objection.get());
            }
            Stored stored = driver.nvm().store(link, contents, force);
            driver.reconcile(link);
            return stored;
        });
    }

    @Override
    public void reload() throws IOException {
        converse(link -> {
            driver.permitCommand(link);
            link.loadFromNvm();
            requested.codes.forget();
            return settle(link);
        });
    }

    @Override
    public void selectBank(Bank bank) throws IOException {
        if (!driver.settings().hasPin(G1632Kind.BANK_SEL)) {
            throw new IOException(id() + " has no pin on BANK_SEL; name one with the key bank.sel");
        }
        converse(link -> {
            requested.bank.set(bank);
            return settle(link);
        });
    }

    @Override
    public void setOutputsEnabled(boolean enabled) throws IOException {
        change(() -> requested.outputs.set(enabled));
    }

    @Override
    public boolean isThermalSensorEnabled() {
        return driver.contents().thermalSensor();
    }

    @Override
    public void setThermalSensorEnabled(boolean enabled) throws IOException {
        change(() -> requested.thermalSensor.set(enabled));
    }

    private void change(Runnable request) throws IOException {
        converse(link -> {
            driver.permitCommand(link);
            request.run();
            requested.codes.takeControl();
            return settle(link);
        });
    }

    private RegisterContents settle(G1632Protocol link) throws IOException {
        Optional<String> mismatch = driver.reconcile(link);
        if (mismatch.isPresent()) {
            throw new IOException(mismatch.get());
        }
        return driver.contents();
    }

    /** The step that follows puts the result in the status, before the caller can ask for that. */
    private <T> T converse(Conversation<T> conversation) throws IOException {
        T result = control().call(lease -> conversation.run(new G1632Protocol(lease)));
        flush();
        return result;
    }

    @FunctionalInterface
    private interface Conversation<T> {
        T run(G1632Protocol link) throws IOException;
    }
}
