package io.fascia.input.setpoint;

import io.fascia.api.signal.WriteResult;
import io.fascia.kit.host.Behaviour;
import io.fascia.kit.host.Departure;
import io.fascia.kit.host.HandOver;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.signal.LiveSignal;
import io.fascia.kit.signal.PublishedSignals;
import io.fascia.kit.signal.SignalDefinition;
import io.fascia.kit.signal.SignalFormat;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;

/** Holds one value, takes writes to it, and keeps it on the disk. */
final class Setpoint implements Behaviour<SetpointKind.Settings> {
    /** The value is what was set, however long ago that was. */
    private static final Duration FOR_EVER = Duration.ofDays(36_500);

    private static final Duration STORE_AGAIN_AFTER = Duration.ofSeconds(5);
    private static final String UNSTORED_NOTE = "unstored";

    private final Surroundings surroundings;
    private final PublishedSignals signals;
    private final SetpointFile file;
    private final Queue<Request> requests = new ArrayDeque<>();
    private boolean stopped;
    private Optional<Double> value = Optional.empty();
    private Optional<String> damage = Optional.empty();
    private boolean loaded;
    private boolean stored = true;

    private record Request(double value, CompletableFuture<WriteResult> result) {}

    Setpoint(Surroundings surroundings) {
        this.surroundings = surroundings;
        this.signals = new PublishedSignals(surroundings);
        this.file =
                new SetpointFile(surroundings.dataFolder(), surroundings.id().name());
    }

    @Override
    public Outcome step(SetpointKind.Settings settings) {
        if (!loaded) {
            load();
        }
        String name = surroundings.id().name();
        signals.define(List.of(new SignalDefinition(name, settings.signal())), signal -> {
            signal.acceptLocalWrites(this::request);
            report(signal, settings);
        });
        List<Request> taken = takeRequests();
        for (Request request : taken) {
            value = Optional.of(request.value());
            damage = Optional.empty();
            stored = false;
            report(signals.get(name), settings);
        }
        Outcome outcome = report(signals.get(name), settings);
        Optional<Outcome> unstored = store();
        taken.forEach(request -> request.result().complete(WriteResult.DONE));
        return unstored.orElse(outcome);
    }

    @Override
    public void stop(Departure departure) {
        synchronized (requests) {
            stopped = true;
        }
        takeRequests().forEach(request -> request.result().complete(refusalAtStop()));
        signals.handOver();
        if (!stored) {
            new HandOver(surroundings, 1).put(UNSTORED_NOTE, value.orElseThrow().toString());
        }
    }

    private void load() {
        loaded = true;
        value = new HandOver(surroundings, 1).take(UNSTORED_NOTE).map(Double::valueOf);
        stored = value.isEmpty();
        try {
            value = stored ? file.read() : value;
        } catch (IOException unreadable) {
            damage = Optional.of("its stored value in " + file.path() + " cannot be read");
        }
    }

    /** A lost value must not quietly become the initial one, and one outside new limits must not be used. */
    private Outcome report(LiveSignal signal, SetpointKind.Settings settings) {
        Optional<Double> present = value.or(settings::initial);
        Optional<String> fault = damage.or(() -> present.flatMap(number -> settings.signal()
                .objectionToWriting(number)
                .map(objection -> "it was set to " + SignalFormat.number(number) + ", but now " + objection)));
        if (fault.isEmpty() && present.isPresent()) {
            signal.good(present.get(), FOR_EVER);
            return Outcome.ok(value.isPresent() ? "has been set" : "has its initial value");
        }
        String reason = fault.orElse("it has not been set yet") + "; give it a value with fascia set";
        signal.bad(reason);
        return fault.isPresent() ? Outcome.fault(reason) : Outcome.waiting(reason);
    }

    /** An operator can still run the machine with a full disk, so a value that cannot be stored holds all the same. */
    private Optional<Outcome> store() {
        try {
            if (!stored) {
                file.write(value.orElseThrow());
                stored = true;
            }
            return Optional.empty();
        } catch (IOException unwritten) {
            return Optional.of(
                    Outcome.fault("the value holds, but would be lost at a restart: " + unwritten.getMessage())
                            .againWithin(STORE_AGAIN_AFTER));
        }
    }

    private CompletionStage<WriteResult> request(double wanted) {
        var request = new Request(wanted, new CompletableFuture<>());
        synchronized (requests) {
            if (stopped) {
                return CompletableFuture.completedStage(refusalAtStop());
            }
            requests.add(request);
        }
        surroundings.wake();
        return request.result();
    }

    private List<Request> takeRequests() {
        synchronized (requests) {
            List<Request> taken = List.copyOf(requests);
            requests.clear();
            return taken;
        }
    }

    private WriteResult refusalAtStop() {
        return WriteResult.refused(surroundings.id() + " is being stopped or updated; try again");
    }
}
