package io.fascia.kit.device;

import io.fascia.api.Subscription;
import io.fascia.api.bus.Lease;
import io.fascia.api.bus.Wiring;
import io.fascia.api.status.State;
import io.fascia.kit.host.Behaviour;
import io.fascia.kit.host.Departure;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.host.WaitingException;
import io.fascia.kit.layers.Scene;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.time.Backoff;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs a {@link Driver}: takes its lines, picks each pass, and wakes it for layers and refreshes. */
public final class DeviceLoop<S> implements Behaviour<S>, DeviceControl {
    private final Kind<S> kind;
    private final Surroundings surroundings;
    private final Driver<S> driver;
    private final LastWiredSettings<S> lastWiredSettings;
    private final Subscription layerChanges;
    private final AtomicBoolean refreshWanted = new AtomicBoolean();
    private final Backoff rewiringRetries = new Backoff(Duration.ofMillis(50), Duration.ofSeconds(2));
    private @Nullable Configured<S> configured;
    private @Nullable Lease knownLease;
    private long refreshedAt;
    private boolean fallenBack;
    private volatile boolean leaving;

    private DeviceLoop(Kind<S> kind, Surroundings surroundings, Function<DeviceControl, Driver<S>> drivers) {
        this.kind = kind;
        this.surroundings = surroundings;
        this.lastWiredSettings = new LastWiredSettings<>(kind, surroundings);
        this.driver = drivers.apply(this);
        this.layerChanges = surroundings.layers().onChange(surroundings::wake);
    }

    /** The factory to give to {@link io.fascia.kit.host.Host#start}. */
    public static <S> Function<Surroundings, Behaviour<S>> of(
            Kind<S> kind, Function<DeviceControl, Driver<S>> drivers) {
        return surroundings -> new DeviceLoop<>(kind, surroundings, drivers);
    }

    /**
     * The settings that the driver has.
     *
     * @param wired whether their lines have ever been granted
     */
    private record Configured<S>(S settings, Wiring wiring, boolean wired) {}

    @Override
    public Outcome step(S settings) throws IOException {
        if (configured == null || !configured.wired() || !configured.settings().equals(settings) || fallenBack) {
            try {
                rewire(settings);
            } catch (IOException refused) {
                return driveLastWired(settings, refused);
            }
            try {
                return drive();
            } finally {
                // The disk may be slow, so the picture comes first.
                lastWiredSettings.keep();
            }
        }
        return drive();
    }

    private void rewire(S settings) throws IOException {
        boolean sameChip =
                configured != null && configured.wired() && driver.staysSetUp(configured.settings(), settings);
        surroundings.rewire(wiringOf(settings), sameChip);
        fallenBack = false;
        rewiringRetries.reset();
        configure(settings, true);
    }

    /** A mistyped pin must not darken a display that works. */
    private Outcome driveLastWired(S refusedSettings, IOException refusal) throws IOException {
        Optional<S> lastWired = (configured != null && configured.wired()
                        ? Optional.of(configured.settings())
                        : lastWiredSettings.find())
                .filter(last -> !wiringOf(last).equals(wiringOf(refusedSettings)));
        if (lastWired.isEmpty() || refusal instanceof WaitingException || !canLease(lastWired.get())) {
            // Applications can draw already, and the picture appears when the lines come.
            configure(refusedSettings, false);
            throw refusal;
        }
        fallenBack = true;
        configure(lastWired.get(), true);
        Outcome outcome = drive();
        String ownFault = outcome.state() == State.FAULT ? "; " + outcome.reason() : "";
        return new Outcome(
                        State.FAULT,
                        refusal.getMessage() + " (the last good settings are in force)" + ownFault,
                        outcome.next())
                .againWithin(rewiringRetries.nextDelay());
    }

    private boolean canLease(S settings) {
        try {
            return surroundings.lease(wiringOf(settings)).isValid();
        } catch (IOException refused) {
            return false;
        }
    }

    private void configure(S settings, boolean wired) {
        if (configured == null || !configured.settings().equals(settings)) {
            driver.configure(settings);
        }
        configured = new Configured<>(settings, wiringOf(settings), wired);
    }

    private Wiring wiringOf(S settings) {
        return kind.wiring(surroundings.id(), settings).orElseThrow();
    }

    private Outcome drive() throws IOException {
        S settings = Objects.requireNonNull(configured).settings();
        Lease lease = surroundings.lease(configured.wiring());
        long now = surroundings.time().nanos();
        Duration interval = driver.refreshInterval(settings);
        Pass pass = choosePass(lease, now - refreshedAt >= interval.toNanos());

        // Until the pass has succeeded, nobody knows what the chip holds.
        knownLease = null;
        Scene scene = surroundings.layers().scene();
        Outcome outcome = driver.drive(lease, pass, leaving ? scene.steady() : scene);
        knownLease = lease;
        if (pass != Pass.CHANGES) {
            refreshedAt = now;
        }
        return outcome.againWithin(interval.minusNanos(surroundings.time().nanos() - refreshedAt))
                .againWithin(surroundings.layers().untilExpiry().orElse(interval));
    }

    private Pass choosePass(Lease lease, boolean refreshDue) {
        boolean refresh = refreshWanted.getAndSet(false) || refreshDue;
        if (!lease.isSetUp()) {
            return Pass.COLD_START;
        }
        if (!lease.equals(knownLease)) {
            return Pass.RESUME;
        }
        return refresh ? Pass.REFRESH : Pass.CHANGES;
    }

    /** The chip keeps its last picture until a successor comes, so an alarm must not be left between two flashes. */
    @Override
    public boolean prepareToLeave() {
        leaving = true;
        Scene scene = surroundings.layers().scene();
        return !scene.equals(scene.steady());
    }

    @Override
    public void stop(Departure departure) {
        layerChanges.close();
        if (departure == Departure.REMOVED) {
            lastWiredSettings.forget();
        }
    }

    @Override
    public Surroundings surroundings() {
        return surroundings;
    }

    @Override
    public <T> T call(WireWork<T> work) throws IOException {
        return surroundings.stepThen(() -> {
            try {
                return work.run(Objects.requireNonNull(knownLease));
            } catch (IOException failure) {
                knownLease = null;
                surroundings.wake();
                throw failure;
            }
        });
    }

    @Override
    public void refresh() throws IOException {
        refreshWanted.set(true);
        call(lease -> lease);
    }
}
