package io.fascia.signal.modbus;

import io.fascia.api.Subscription;
import io.fascia.api.modbus.ModbusLink;
import io.fascia.api.signal.WriteResult;
import io.fascia.kit.host.Behaviour;
import io.fascia.kit.host.Departure;
import io.fascia.kit.host.HandOver;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.settings.Wording;
import io.fascia.kit.signal.PublishedSignals;
import io.fascia.signal.modbus.link.Endpoint;
import io.fascia.signal.modbus.link.LinkTiming;
import io.fascia.signal.modbus.link.Transport;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Polls and writes the tags of one link. Its steps never block, so it can be edited or replaced at any moment. */
final class ModbusClient implements Behaviour<ClientSettings> {
    private static final String DEVICES_NOTE = "devices";
    private static final int NOTES_VERSION = 2;

    private final Surroundings surroundings;
    private final Function<ClientSettings, Transport> transports;
    private final Executor linkThread;
    private final PublishedSignals signals;
    private final HandOver notes;
    private volatile @Nullable LinkSession session;
    private Subscription inspector = () -> {};
    private Outcome outcome = Outcome.waiting("has not been read yet");

    ModbusClient(Surroundings surroundings) {
        this(
                surroundings,
                settings -> settings.endpoint()
                        .transport(
                                settings.pace().timing(),
                                surroundings.dataFolder(),
                                ModbusKind.fileOf(surroundings.id())),
                Executors.newSingleThreadExecutor(task -> {
                    var thread = new Thread(task, "fascia modbus link");
                    thread.setDaemon(true);
                    return thread;
                }));
    }

    ModbusClient(Surroundings surroundings, Function<ClientSettings, Transport> transports, Executor linkThread) {
        this.surroundings = surroundings;
        this.transports = transports;
        this.linkThread = linkThread;
        this.signals = new PublishedSignals(surroundings);
        this.notes = new HandOver(surroundings, NOTES_VERSION);
    }

    @Override
    public Outcome step(ClientSettings settings) {
        LinkSession current = session;
        if (current == null || !current.settings().equals(settings)) {
            current = begin(settings, current);
        }
        current.poll();
        // After an edit, the state stays until the new list has been read.
        outcome = current.outcome().orElse(outcome);
        return current.schedule(outcome);
    }

    @Override
    public void stop(Departure departure) {
        LinkSession last = session;
        if (last != null) {
            leaveNotes(last);
            last.queue().close();
        }
        signals.handOver();
        if (linkThread instanceof ExecutorService own) {
            own.shutdown();
        }
    }

    /** Stops for good, because the link is no longer a client. */
    void withdraw() {
        stop(Departure.REMOVED);
        signals.define(List.of());
        inspector.close();
    }

    private LinkSession begin(ClientSettings settings, @Nullable LinkSession former) {
        if (former != null) {
            // No value that was checked against the new row may go to the old one's address.
            signals.all()
                    .forEach(signal -> signal.acceptWrites(value ->
                            CompletableFuture.completedStage(WriteResult.refused("the link is being edited"))));
            leaveNotes(former);
        }
        signals.define(settings.signals());
        var next = new LinkSession(
                settings, queueFor(settings, former), signals, takeNotes(settings.endpoint()), surroundings);
        session = next;
        settings.tags().stream()
                .filter(tag -> tag.settings().description().writeLimits().isPresent())
                .forEach(tag -> signals.get(tag.name()).acceptWrites(value -> next.write(tag, value)));
        if (former == null) {
            inspector = surroundings.publish(
                    new AddressInspector(
                            surroundings.id().name(),
                            () -> Objects.requireNonNull(session).queue()),
                    List.of(ModbusLink.class));
        }
        return next;
    }

    /** An edit of the list keeps the connection. */
    private RequestQueue queueFor(ClientSettings settings, @Nullable LinkSession former) {
        LinkTiming timing = settings.pace().timing();
        if (former != null) {
            if (former.queue().endpoint().equals(settings.endpoint())
                    && former.queue().timing().equals(timing)) {
                return former.queue();
            }
            former.queue().close();
        }
        return new RequestQueue(settings.endpoint(), timing, transports.apply(settings), linkThread, surroundings);
    }

    /** One line for each fact: the endpoint, the fact's name and its value, between tabs. */
    private void leaveNotes(LinkSession last) {
        notes.put(
                DEVICES_NOTE,
                last.handOver().entrySet().stream()
                        .map(fact -> Stream.of(last.settings().endpoint().toString(), fact.getKey(), fact.getValue())
                                .map(Wording::printable)
                                .collect(Collectors.joining("\t")))
                        .collect(Collectors.joining("\n")));
    }

    /** What is known of the devices at one endpoint says nothing of those at another. */
    private Map<String, String> takeNotes(Endpoint endpoint) {
        return notes.take(DEVICES_NOTE).stream()
                .flatMap(String::lines)
                .map(line -> line.split("\t", 3))
                .filter(fields -> fields[0].equals(endpoint.toString()))
                .collect(Collectors.toMap(fields -> fields[1], fields -> fields[2]));
    }
}
