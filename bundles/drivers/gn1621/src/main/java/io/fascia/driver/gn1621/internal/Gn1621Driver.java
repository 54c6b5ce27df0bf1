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
import io.fascia.driver.holtek.ReadBack;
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
    private final Adjustment<Boolean> backlight;
    private final ReadBack readBack;
    private final IrqListeners interrupts = new IrqListeners();
    private final Ram ram = new Ram(Gn1621.ADDRESSES);
    private final Frame frame = new Frame();
    private Subscription publication = () -> {};
    private @Nullable Gn1621Settings settings;
    private @Nullable CachedFramer cached;
    private @Nullable Setup sentSetup;

    private volatile Shown output = Shown.NONE;

    Gn1621Driver(DeviceControl control) {
        this.control = control;
        this.painter = new GlassPainter(control.surroundings());
        this.backlight = new Adjustment<>(control.surroundings(), Backlight.ON, Boolean::valueOf);
        this.readBack = new ReadBack(control.surroundings());
        this.planner = new CommandPlanner(control.surroundings());
        this.setup = new Adjustment<>(control.surroundings(), "setup", SetupNotes::write, SetupNotes::read);
    }

    private record CachedFramer(Wiring wiring, Protocol protocol, Framer framer) {}

    /** What the chip was last told to show and sound. */
    private record Shown(Pixels bits, Optional<Tone> tone, boolean backlit) {
        static final Shown NONE = new Shown(RamImage.NONE, Optional.empty(), false);
    }

    @Override
    public void configure(Gn1621Settings next) {
        boolean newGlass = settings == null || !settings.glass().equals(next.glass());
        settings = next;
        setup.configure(next.setup());
        backlight.configure(next.backlight().on());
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
        boolean on = wanted.power() == Power.ON;
        var next = new Shown(on ? RamImage.of(ram) : RamImage.NONE, tone, on && backlight.get());
        // A dip can switch the chip off and leave its RAM as it was, so a check repeats the settings in any case.
        boolean checkDue = readBack.isDue(pass == Pass.CHANGES && framer.canRead() && !next.equals(output));
        Pass sending = pass == Pass.CHANGES && checkDue ? Pass.REFRESH : pass;
        boolean upset = sending == Pass.REFRESH && readBack.isUpset(framer, lease, CHIP, ram);
        if (pass != Pass.CHANGES) {
            ram.forget();
            lease.onEdge(interrupts);
        }
        send(lease, sending, wanted, next);
        if (pass != Pass.CHANGES || upset) {
            Optional<String> trouble = readBack.verify(framer, lease, CHIP, ram, on);
            if (trouble.isPresent()) {
                throw new IOException("the chip " + trouble.get());
            }
        }
        if (upset) {
            readBack.repaired("the chip");
        }
        return readBack.report(planner.schedule(outcome));
    }

    /** Every pass sets the chip up without blanking it. */
    @Override
    public boolean staysSetUp(Gn1621Settings before, Gn1621Settings after) {
        return true;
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

    Adjustment<Boolean> backlight() {
        return backlight;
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

    private void send(Lease lease, Pass pass, Setup wanted, Shown next) throws IOException {
        Framer framer = framer(lease);
        // The RAM goes first, so that a chip that has just been reset never shows the random data in it.
        framer.write(frame.clear(), CHIP, ram);
        framer.commands(frame, CHIP, planner.plan(pass, wanted, next.tone()));
        if (pass != Pass.CHANGES || next.backlit() != output.backlit()) {
            Objects.requireNonNull(settings).backlight().set(frame, lease.wiring(), next.backlit());
        }
        if (!frame.isEmpty()) {
            lease.send(frame);
        }
        output = next;
        if (pass != Pass.CHANGES || !wanted.equals(sentSetup)) {
            lease.markSetUp(farewell(lease, wanted));
            sentSetup = wanted;
        }
    }

    /** Clears the RAM too, so that noise that switches the glass back on brings no old value with it. */
    private Frame farewell(Lease lease, Setup wanted) {
        Framer framer = framer(lease);
        framer.write(frame.clear(), CHIP, new Ram(Gn1621.ADDRESSES));
        framer.commands(frame, CHIP, Gn1621Commands.farewell(wanted));
        Objects.requireNonNull(settings).backlight().set(frame, lease.wiring(), false);
        return frame;
    }
}
