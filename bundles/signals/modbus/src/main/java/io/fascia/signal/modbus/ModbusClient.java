package io.fascia.signal.modbus;

import io.fascia.api.modbus.ModbusLink;
import io.fascia.api.status.State;
import io.fascia.kit.host.Behaviour;
import io.fascia.kit.host.Departure;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.signal.PublishedSignals;
import io.fascia.kit.time.Time;
import io.fascia.signal.modbus.link.Endpoint;
import io.fascia.signal.modbus.link.Transport;
import io.fascia.signal.modbus.poll.Heartbeat;
import io.fascia.signal.modbus.poll.Poller;
import io.fascia.signal.modbus.poll.TagSignal;
import io.fascia.signal.modbus.tags.AddressRange;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Polls one link and feeds its signals. Its steps never block, so it can be edited or replaced at any moment. */
final class ModbusClient implements Behaviour<ModbusKind.Settings> {
    private static final String LINK_NOTE = "link ";
    /** In time-outs: more than any request takes, with a command's ahead of it. */
    private static final int HUNG_AFTER = 10;

    private static final Duration HUNG_MARGIN = Duration.ofSeconds(5);

    private final Surroundings surroundings;
    private final Function<ModbusKind.Settings, Transport> links;
    private final Executor linkThread;
    private final PublishedSignals signals;
    private volatile @Nullable Polling session;
    private Outcome outcome = Outcome.waiting("has not been read yet");

    ModbusClient(Surroundings surroundings) {
        this(
                surroundings,
                settings -> settings.endpoint().link(settings.pace().timeout(), surroundings.dataFolder()),
                Executors.newSingleThreadExecutor(task -> {
                    var thread = new Thread(task, "fascia modbus link");
                    thread.setDaemon(true);
                    return thread;
                }));
    }

    ModbusClient(Surroundings surroundings, Function<ModbusKind.Settings, Transport> links, Executor linkThread) {
        this.surroundings = surroundings;
        this.links = links;
        this.linkThread = linkThread;
        this.signals = new PublishedSignals(surroundings);
    }

    @Override
    public Outcome step(ModbusKind.Settings settings) {
        Polling current = session;
        if (current == null || !current.settings.equals(settings)) {
            current = begin(settings, current);
        }
        return current.step();
    }

    @Override
    public void stop(Departure departure) {
        Polling last = session;
        if (last != null) {
            signals.handOver();
            last.handOver();
            last.courier.close();
        }
        if (linkThread instanceof ExecutorService own) {
            own.shutdown();
        }
    }

    private Polling begin(ModbusKind.Settings settings, @Nullable Polling former) {
        if (former != null) {
            former.handOver();
        }
        Time time = surroundings.time();
        List<Heartbeat> heartbeats = settings.heartbeats().stream()
                .map(tag -> new Heartbeat(tag, settings.heartbeatTimeout(), time))
                .toList();
        signals.define(settings.signals());
        List<TagSignal> tags = settings.tags().stream()
                .map(tag -> new TagSignal(tag, signals.get(tag.name())))
                .toList();
        var poller = new Poller(tags, heartbeats, settings.pace(), time, takeNotes(settings.endpoint()));
        var next = new Polling(settings, courierFor(settings, former), poller);
        session = next;
        if (former == null) {
            surroundings.publish(
                    new AddressInspector(surroundings.id().name(), () -> Objects.requireNonNull(session).courier),
                    List.of(ModbusLink.class));
        }
        return next;
    }

    /** An edit of the list keeps the connection. */
    private RequestQueue courierFor(ModbusKind.Settings settings, @Nullable Polling former) {
        Duration timeout = settings.pace().timeout();
        if (former != null) {
            if (former.courier.endpoint().equals(settings.endpoint())
                    && former.courier.timeout().equals(timeout)) {
                return former.courier;
            }
            former.courier.close();
        }
        return new RequestQueue(settings.endpoint(), timeout, links.apply(settings), linkThread, surroundings.time());
    }

    /** What is known of the devices at one endpoint says nothing of those at another. */
    private Map<String, String> takeNotes(Endpoint endpoint) {
        String prefix = LINK_NOTE + endpoint;
        Map<String, String> own = surroundings.notes().entrySet().stream()
                .filter(note -> note.getKey().startsWith(prefix))
                .collect(Collectors.toMap(note -> note.getKey().substring(prefix.length()), Map.Entry::getValue));
        surroundings.notes().keySet().removeIf(name -> name.startsWith(LINK_NOTE));
        return own;
    }

    /** The polling under one set of settings. An answer that is still on its way when they change is dropped. */
    private final class Polling {
        private final ModbusKind.Settings settings;
        private final RequestQueue courier;
        private final Poller poller;
        private @Nullable CompletableFuture<RequestQueue.Result> pending;
        private long sentAt;

        Polling(ModbusKind.Settings settings, RequestQueue courier, Poller poller) {
            this.settings = settings;
            this.courier = courier;
            this.poller = poller;
        }

        Outcome step() {
            if (pending != null && pending.isDone()) {
                CompletableFuture<RequestQueue.Result> done = pending;
                pending = null;
                take(done.join());
            }
            if (pending == null) {
                poller.next().ifPresent(this::send);
            }
            // After an edit, the state stands until the new list has been read.
            poller.outcome().ifPresent(known -> outcome = known.state() == State.OK ? Outcome.ok(doing()) : known);
            if (pending == null) {
                return poller.untilDue().map(outcome::againWithin).orElse(outcome);
            }
            long left =
                    courier.timeout().multipliedBy(HUNG_AFTER).plus(HUNG_MARGIN).toNanos()
                            - (surroundings.time().nanos() - sentAt);
            return left > 0
                    ? outcome.againWithin(Duration.ofNanos(left))
                    : Outcome.fault("the link to " + settings.endpoint().describe()
                            + " hangs; check the name server, or the serial adapter");
        }

        void handOver() {
            poller.handOver()
                    .forEach((name, note) -> surroundings.notes().put(LINK_NOTE + settings.endpoint() + name, note));
        }

        private void send(AddressRange block) {
            sentAt = surroundings.time().nanos();
            pending = courier.send(block);
            // The thread works in order, so this comes when the result is there.
            linkThread.execute(surroundings::wake);
        }

        private void take(RequestQueue.Result result) {
            result.failure()
                    .ifPresentOrElse(
                            failure -> poller.failed(failure, result.took()),
                            () -> poller.answered(result.data().array(), result.took()));
        }

        private String doing() {
            int count = settings.tags().size();
            return "reads " + (count == 0 ? "no" : count) + (count == 1 ? " tag" : " tags") + " from "
                    + settings.endpoint().describe();
        }
    }
}
