package io.fascia.driver.gn1621.internal;

import io.fascia.api.Picture;
import io.fascia.api.Subscription;
import io.fascia.api.bus.Frame;
import io.fascia.api.bus.Lease;
import io.fascia.api.bus.Wiring;
import io.fascia.api.display.Pixels;
import io.fascia.api.display.Tone;
import io.fascia.driver.gn1621.Gn1621;
import io.fascia.driver.gn1621.Setup;
import io.fascia.driver.gn1621.Setup.Power;
import io.fascia.driver.holtek.Framer;
import io.fascia.driver.holtek.Protocol;
import io.fascia.driver.holtek.Ram;
import io.fascia.kit.device.Adjustment;
import io.fascia.kit.device.DeviceControl;
import io.fascia.kit.device.Driver;
import io.fascia.kit.device.Pass;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.layers.Scene;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps one chip in line with its scene and its setup. No pass blanks the glass, not even a cold start. */
final class Gn1621Driver implements Driver<Gn1621Settings> {
    /** The framer's number for a device's only chip. */
    static final int CHIP = 0;

    private final DeviceControl control;
    private final GlassPainter painter;
    private final CommandPlanner planner;
    private final Adjustment<Setup> setup;
    private final IrqListeners interrupts = new IrqListeners();
    private final Ram ram = new Ram(Gn1621.ADDRESSES);
    private final Frame frame = new Frame();
    private Subscription publication = () -> {};
    private @Nullable Gn1621Settings settings;
    private @Nullable CachedFramer cached;

    private volatile Shown output = Shown.NONE;

    Gn1621Driver(DeviceControl control) {
        this.control = control;
        this.painter = new GlassPainter(control.surroundings());
        this.planner = new CommandPlanner(control.surroundings());
        this.setup = new Adjustment<>(control.surroundings(), "setup", SetupNotes::write, SetupNotes::read);
    }

    private record CachedFramer(Wiring wiring, Protocol protocol, Framer framer) {}

    /** What the chip was last told to show and sound. */
    private record Shown(Pixels bits, Optional<Tone> tone) {
        static final Shown NONE = new Shown(RamImage.NONE, Optional.empty());
    }

    @Override
    public void configure(Gn1621Settings next) {
        boolean newGlass = settings == null || !settings.glass().equals(next.glass());
        settings = next;
        setup.configure(next.setup());
        if (newGlass) {
            // A new service makes the applications fit themselves to the new glass.
            Glass glass = next.glass();
            publication.close();
            publication = control.surroundings()
                    .publish(
                            glass.isUnknown()
                                    ? new UnknownGlassService(control, this)
                                    : new GlassService(control, this, glass),
                            List.copyOf(Gn1621Kind.capabilities(glass)));
        }
    }

    @Override
    public Outcome drive(Lease lease, Pass pass, Scene scene) throws IOException {
        Gn1621Settings current = Objects.requireNonNull(settings);
        Setup wanted = setup.get();
        Optional<Tone> tone = scene.tone().map(Gn1621Commands::nearest).filter(pitch -> wanted.power() != Power.DOWN);
        Outcome outcome = painter.paint(ram, current.glass(), scene);
        Framer framer = framer(lease);
        if (pass != Pass.CHANGES) {
            ram.forget();
            lease.onEdge(interrupts);
        }
        // The RAM goes first, so that a chip that has just been reset never shows the random data in it.
        framer.write(frame.clear(), CHIP, ram);
        framer.commands(frame, CHIP, planner.plan(pass, wanted, tone));
        if (!frame.isEmpty()) {
            lease.send(frame);
            output = new Shown(wanted.power() == Power.ON ? RamImage.of(ram) : RamImage.NONE, tone);
        }
        if (pass != Pass.CHANGES) {
            lease.markSetUp(farewell(framer));
            Optional<String> trouble = framer.verify(lease, CHIP, ram);
            if (trouble.isPresent()) {
                throw new IOException("the chip " + trouble.get());
            }
        }
        return planner.schedule(outcome);
    }

    @Override
    public Duration refreshInterval(Gn1621Settings current) {
        return current.refresh();
    }

    Picture picture(Glass glass) {
        Shown last = output;
        return glass.picture(last.bits(), last.tone());
    }

    Adjustment<Setup> setup() {
        return setup;
    }

    IrqListeners interrupts() {
        return interrupts;
    }

    /** Only for use within {@link DeviceControl#call}. */
    Ram ram() {
        return ram;
    }

    /** Only for use within {@link DeviceControl#call}, or a pass. */
    Framer framer(Lease lease) {
        Protocol protocol = Objects.requireNonNull(settings).protocol();
        if (cached == null
                || !cached.wiring().equals(lease.wiring())
                || !cached.protocol().equals(protocol)) {
            cached = new CachedFramer(lease.wiring(), protocol, new Framer(lease.wiring(), protocol));
        }
        return cached.framer();
    }

    /** Clears the RAM too, so that noise that switches the glass back on brings no old value with it. */
    private Frame farewell(Framer framer) {
        framer.write(frame.clear(), CHIP, new Ram(Gn1621.ADDRESSES));
        framer.commands(frame, CHIP, Gn1621Commands.farewell());
        return frame;
    }
}
