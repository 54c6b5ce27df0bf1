package io.fascia.pi4j;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.exception.Pi4JException;
import com.pi4j.io.IO;
import com.pi4j.io.exception.IOAlreadyExistsException;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalInputConfig;
import com.pi4j.io.gpio.digital.DigitalInputProviderBase;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalOutputConfig;
import com.pi4j.io.gpio.digital.DigitalOutputProviderBase;
import com.pi4j.io.i2c.I2C;
import com.pi4j.io.i2c.I2CConfig;
import com.pi4j.io.i2c.I2CProviderBase;
import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiConfig;
import com.pi4j.io.spi.SpiProviderBase;
import io.fascia.api.ComponentId;
import io.fascia.api.bus.Bus;
import io.fascia.bus.pi4j.base.Pi4jFailures;
import io.fascia.kit.time.ThreadScheduler;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** One bundle's Pi4J context. Each of its inputs, outputs and links is a claim on the bus, as a driver's wiring is. */
final class BusContext implements AutoCloseable {
    private static final String KIND = "pi4j";

    private final Bus bus;
    private final String user;
    private final Map<ComponentId, BusClaim> claims = new ConcurrentHashMap<>();
    private final ThreadScheduler listeners;
    private final Context context;
    private boolean closed;

    BusContext(Bus bus, String user) {
        this.bus = bus;
        this.user = user;
        listeners = new ThreadScheduler("fascia pi4j " + user);
        context = Pi4J.newContextBuilder()
                .noAutoDetect()
                .disableShutdownHook()
                .add(new Outputs(), new Inputs(), new I2cLinks(), new SpiLinks())
                .build();
    }

    Context context() {
        return context;
    }

    /** Outputs take their shutdown state first. Everything comes free even if that fails. */
    @Override
    public void close() {
        synchronized (this) {
            closed = true;
        }
        try {
            context.shutdown();
        } finally {
            claims.values().forEach(BusClaim::release);
            listeners.close();
        }
    }

    /** Makes the object once its claim is known. */
    private interface Maker<T> {
        T make(BusClaim claim) throws IOException;
    }

    private synchronized <T extends IO<?, ?, ?>> T create(String id, Maker<T> maker) {
        if (closed || context.isShutdown()) {
            throw new Pi4JException("this context has been shut down; get the service again");
        }
        var owner = new ComponentId(KIND, user + "." + id);
        var claim = new BusClaim(bus, owner, () -> claims.remove(owner));
        // A second lease for the same owner would take the lines from the first.
        if (claims.putIfAbsent(owner, claim) != null) {
            throw new IOAlreadyExistsException(id);
        }
        try {
            T made = maker.make(claim);
            context.registry().add(made);
            return made;
        } catch (IOException refused) {
            claim.release();
            throw Pi4jFailures.unchecked(refused);
        } catch (RuntimeException failure) {
            claim.release();
            throw failure;
        }
    }

    private final class Outputs extends DigitalOutputProviderBase {
        Outputs() {
            super("fascia-digital-output");
        }

        @Override
        public DigitalOutput create(DigitalOutputConfig config) {
            return BusContext.this.create(config.id(), claim -> new BusOutput(this, config, claim));
        }
    }

    private final class Inputs extends DigitalInputProviderBase {
        Inputs() {
            super("fascia-digital-input");
        }

        @Override
        public DigitalInput create(DigitalInputConfig config) {
            return BusContext.this.create(config.id(), claim -> new BusInput(this, config, claim, listeners));
        }
    }

    private final class I2cLinks extends I2CProviderBase {
        I2cLinks() {
            super("fascia-i2c");
        }

        @Override
        public I2C create(I2CConfig config) {
            return BusContext.this.create(config.id(), claim -> new BusI2c(this, config, claim));
        }
    }

    private final class SpiLinks extends SpiProviderBase {
        SpiLinks() {
            super("fascia-spi");
        }

        @Override
        public Spi create(SpiConfig config) {
            return BusContext.this.create(config.id(), claim -> new BusSpi(this, config, claim));
        }
    }
}
