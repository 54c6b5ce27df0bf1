package io.fascia.signal.modbus.server;

import io.fascia.api.signal.Quality;
import io.fascia.kit.app.SignalFollower;
import io.fascia.kit.formula.PanelInputs;
import io.fascia.kit.host.Behaviour;
import io.fascia.kit.host.Departure;
import io.fascia.kit.host.HandOver;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.settings.Need;
import io.fascia.kit.signal.LiveSignal;
import io.fascia.kit.signal.PublishedSignals;
import io.fascia.kit.time.Time;
import io.fascia.signal.modbus.tags.Tag;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A link that PLCs connect to. Each request is answered between two steps, so it sees the panel as it is then. */
public final class ModbusServer implements Behaviour<ServerSettings> {
    private static final String WORDS_NOTE = "server-words";
    private static final int NOTES_VERSION = 1;
    private static final Duration PROBLEM_SHOWN = Duration.ofMinutes(1);

    private final Surroundings surroundings;
    private final Time time;
    private final PublishedSignals signals;
    private final SignalFollower follower;
    private final PanelInputs inputs;
    private final HandOver notes;
    private final WrittenWords written = new WrittenWords();
    private final Traffic traffic = new Traffic();
    private volatile @Nullable Setup setup;
    private volatile Optional<RecentProblem> lastProblem = Optional.empty();
    private @Nullable PortListener listener;

    private record Setup(ServerSettings settings, ServerMemory memory) {}

    private record RecentProblem(String description, long at) {}

    public ModbusServer(Surroundings surroundings) {
        this.surroundings = surroundings;
        this.time = surroundings.time();
        this.signals = new PublishedSignals(surroundings);
        this.follower = new SignalFollower(surroundings);
        this.inputs = new PanelInputs(surroundings, follower::follow);
        this.notes = new HandOver(surroundings, NOTES_VERSION);
        notes.take(WORDS_NOTE).ifPresent(written::resume);
    }

    @Override
    public Outcome step(ServerSettings settings) throws IOException {
        Setup current = setup;
        if (current == null || !current.settings().equals(settings)) {
            configure(settings);
        }
        follower.catchUp();
        if (listener == null || !listener.listensOn(settings.address())) {
            closePort();
            listener = PortListener.open(settings.address(), traffic, time);
        }
        String doing = describe(settings, listener.clients());
        return follower.describeFirstMissing()
                .map(Outcome::waiting)
                .orElseGet(() -> Outcome.ok(doing))
                .againWithin(follower.untilDue());
    }

    @Override
    public void stop(Departure departure) {
        closePort();
        notes.put(WORDS_NOTE, written.toNote());
        signals.handOver();
        follower.close();
        inputs.close();
    }

    /** Stops for good, because the link is no longer a server. */
    public void withdraw() {
        signals.define(List.of());
        written.keepOnly(address -> false);
        stop(Departure.REMOVED);
    }

    private void configure(ServerSettings settings) {
        signals.define(settings.signals());
        settings.writtenTags().forEach(tag -> {
            LiveSignal signal = signals.get(tag.name());
            if (signal.observe().quality() == Quality.STALE) {
                signal.stale("waits for the PLC to write " + tag.block().describe());
            }
        });
        inputs.in(settings.zone());
        follower.followOnly(settings.needs().stream().map(Need::name).toList());
        lastProblem = Optional.empty();
        setup = new Setup(settings, new ServerMemory(settings.tags(), written, this::presentInputs, traffic));
    }

    private PanelInputs presentInputs() {
        follower.catchUp();
        return inputs;
    }

    private void closePort() {
        if (listener != null) {
            listener.close();
        }
    }

    /** A client's mistake is no fault of the link, or any client could raise an alarm. */
    private String describe(ServerSettings settings, int clients) {
        return "listens on " + IpAddresses.format(settings.address()) + ", with " + clients
                + (clients == 1 ? " client" : " clients")
                + lastProblem
                        .filter(problem -> time.nanos() - problem.at() < PROBLEM_SHOWN.toNanos())
                        .map(problem -> "; " + problem.description())
                        .orElse("");
    }

    /** Called on the listener's thread. */
    private final class Traffic implements PortListener.Service, ServerMemory.Listener {
        @Override
        public ServerSettings settings() {
            return Objects.requireNonNull(setup).settings();
        }

        @Override
        public ByteBuffer answer(InetAddress client, RequestFrame request) throws IOException {
            return surroundings.stepThen(() -> {
                if (!settings().allows(client)) {
                    throw new IOException(client + " is no longer allowed");
                }
                return RequestHandler.answer(
                        request,
                        Objects.requireNonNull(setup).memory(),
                        refusal -> problem("answered " + client.getHostAddress() + " with " + refusal));
            });
        }

        @Override
        public void written(Tag tag, int[] words, boolean whole) {
            LiveSignal signal = signals.get(tag.name());
            if (whole || signal.observe().quality() != Quality.STALE) {
                signal.report(
                        TagWords.valueOf(tag, words, time.now()), settings().maxAge());
            }
        }

        @Override
        public void problem(String description) {
            lastProblem = Optional.of(new RecentProblem(description, time.nanos()));
        }
    }
}
