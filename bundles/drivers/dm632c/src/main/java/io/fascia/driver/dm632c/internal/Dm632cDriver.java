package io.fascia.driver.dm632c.internal;

import io.fascia.api.Device;
import io.fascia.api.Subscription;
import io.fascia.api.bus.Lease;
import io.fascia.api.display.LampBank;
import io.fascia.api.display.LampPicture;
import io.fascia.api.display.Layered;
import io.fascia.api.display.Levels;
import io.fascia.api.display.TestPattern;
import io.fascia.driver.dm632c.Dm632c;
import io.fascia.driver.dm632c.Dm632c.Diagnosis;
import io.fascia.kit.device.Adjustment;
import io.fascia.kit.device.DeviceControl;
import io.fascia.kit.device.Driver;
import io.fascia.kit.device.Pass;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.lamps.Dimming;
import io.fascia.kit.lamps.LampRenderer;
import io.fascia.kit.lamps.LampRenderer.Rendering;
import io.fascia.kit.layers.Scene;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps a chain showing its layers, and relights it after a loss of power. */
final class Dm632cDriver implements Driver<Dm632cSettings> {
    private final DeviceControl control;
    private final LampRenderer renderer;
    private final OpenLedCheck openLeds;
    private final ClockSwitch clockSwitch;
    private final Adjustment<Integer> brightness;
    private volatile @Nullable Dm632cSettings settings;
    private volatile LampPicture picture = LampPicture.dark(0);
    private Subscription publication = () -> {};
    private @Nullable Dm632cChain chain;
    private boolean intact = true;
    private int chipsFound;
    private Optional<String> warning = Optional.empty();

    Dm632cDriver(DeviceControl control) {
        this.control = control;
        this.renderer = new LampRenderer(control.surroundings().time());
        this.openLeds = new OpenLedCheck(control.surroundings());
        this.clockSwitch = new ClockSwitch(control.surroundings());
        this.brightness = new Adjustment<>(control.surroundings(), Dm632cKind.BRIGHTNESS, Integer::valueOf);
    }

    @Override
    public void configure(Dm632cSettings next) {
        Dm632cSettings previous = settings;
        brightness.configure(next.dimming().dimmer());
        settings = next;
        chain = null;
        if (previous == null || previous.chips() != next.chips()) {
            // A new service tells applications that the number of channels has changed.
            picture = LampPicture.dark(next.channels());
            publication.close();
            publication = control.surroundings()
                    .publish(
                            new Dm632cService(control, this, brightness),
                            List.of(Dm632c.class, LampBank.class, Layered.class, Device.class));
        }
    }

    @Override
    public Outcome drive(Lease lease, Pass pass, Scene scene) throws IOException {
        Dm632cSettings current = settings();
        var dimming = new Dimming(brightness.get(), current.dimming().corrections());
        Rendering rendering = renderer.render(scene, current.channels(), dimming);
        List<Integer> levels = rendering.picture().levels();

        boolean dark = levels.stream().allMatch(level -> level == 0);
        boolean testing =
                scene.behindLamps().filter(TestPattern.class::isInstance).isPresent();
        boolean due = pass != Pass.CHANGES
                || chain == null
                || !levels.equals(picture.levels())
                || clockSwitch.testChanges(testing)
                || openLeds.untilDue().filter(Duration::isZero).isPresent();
        if (chain == null || pass == Pass.COLD_START || pass == Pass.RESUME) {
            var next = new Dm632cChain(lease, current);
            warning = ClockSwitch.checkController(current, next.controller());
            chain = next;
        }
        if (due) {
            send(chain, pass, levels, clockSwitch.isDue(current, pass, testing, !(current.readsBack() && intact)));
            clockSwitch.sent(dark);
        }
        if (pass == Pass.COLD_START || pass == Pass.RESUME) {
            lease.markSetUp(chain.farewell());
        }
        picture = rendering.picture();
        Outcome outcome = rendering.schedule(report(chain));
        return openLeds.untilDue().map(outcome::againWithin).orElse(outcome);
    }

    @Override
    public boolean staysSetUp(Dm632cSettings before, Dm632cSettings after) {
        return before.chips() == after.chips()
                && before.pwmClock() == after.pwmClock()
                && before.daoEdge() == after.daoEdge();
    }

    @Override
    public Duration refreshInterval(Dm632cSettings current) {
        return current.refresh();
    }

    void announceLampTest() {
        clockSwitch.announceTest();
        control.surroundings().wake();
    }

    Dm632cSettings settings() {
        return Objects.requireNonNull(settings);
    }

    LampPicture picture() {
        return picture;
    }

    /** Only between passes. */
    Optional<Diagnosis> diagnosis() {
        return settings().readsBack()
                ? Optional.of(new Diagnosis(chipsFound, openLeds.channels(settings())))
                : Optional.empty();
    }

    private void send(Dm632cChain wire, Pass pass, List<Integer> levels, boolean switchMode) throws IOException {
        if (!settings().readsBack()) {
            openLeds.interrupt();
            wire.write(levels, switchMode);
            return;
        }
        Dm632cChain.Echo echo = wire.exchange(levels, switchMode);
        if (switchMode || !echo.keptPower() || !echo.intact()) {
            openLeds.interrupt();
        }
        if (!switchMode && echo.intact() && !echo.keptPower() && settings().forgetsItsClock()) {
            echo = wire.exchange(levels, true);
        }
        if (pass != Pass.CHANGES) {
            openLeds.beginRound();
        }
        takeEcho(wire, pass, levels, echo);
    }

    /** The datasheet promises a valid result only at the full level, so dimmed lamps go there for an instant. */
    private void judgeAtFullLevel(Dm632cChain wire, List<Integer> levels, BitSet channels) throws IOException {
        if (channels.isEmpty()) {
            return;
        }
        List<Integer> raised = new ArrayList<>(levels);
        channels.stream().forEach(channel -> raised.set(channel, Levels.FULL));
        wire.write(raised, false);
        wire.awaitOutputs();
        Dm632cChain.Echo echo = wire.exchange(levels, false);
        if (echo.intact()) {
            openLeds.judge(channels, echo.good());
        } else {
            openLeds.interrupt();
        }
    }

    private void takeEcho(Dm632cChain wire, Pass pass, List<Integer> levels, Dm632cChain.Echo echo) throws IOException {
        if (echo.intact()) {
            chipsFound = settings().chips();
            BitSet settled = openLeds.settled(settings(), levels);
            if (settings().openCheck() == Dm632cSettings.OpenCheck.FULL) {
                judgeAtFullLevel(wire, levels, openLeds.unjudged(settled));
            } else {
                openLeds.judge(settled, echo.good());
            }
        } else if (intact || pass != Pass.CHANGES) {
            chipsFound = wire.countChips();
        }
        intact = echo.intact();
    }

    private Outcome report(Dm632cChain wire) {
        Dm632cSettings current = settings();
        if (current.readsBack() && !intact) {
            return Outcome.fault(DiagnosisMessages.wrongChain(current, chipsFound, wire.reach()));
        }
        List<Integer> open = openLeds.channels(current);
        return open.isEmpty()
                ? Outcome.ok(current.channels() + " channels"
                        + warning.map("; warning: "::concat).orElse(""))
                : Outcome.fault(DiagnosisMessages.openLeds(
                        open, control.surroundings().id().name()));
    }
}
