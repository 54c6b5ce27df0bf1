package io.fascia.signal.opcua.client;

import io.fascia.api.signal.WriteResult;
import io.fascia.api.status.State;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Wording;
import io.fascia.kit.signal.LiveSignal;
import io.fascia.kit.signal.PublishedSignals;
import io.fascia.kit.time.Backoff;
import io.fascia.kit.time.Time;
import io.fascia.signal.opcua.security.IdentityStore;
import io.fascia.signal.opcua.tags.NodeAddress;
import io.fascia.signal.opcua.tags.NodeTag;
import java.io.IOException;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Keeps the signals of one tag list in step with a server, on a thread of its own, until it is stopped. */
public final class ServerWatch {
    private static final Duration CHECK_EVERY = Duration.ofSeconds(1);
    private static final int CHECKS_PER_AUDIT = 3;
    private static final Duration FIRST_TRY = Duration.ofSeconds(20);
    private static final Duration FIRST_RETRY = Duration.ofMillis(500);
    private static final Duration LONGEST_RETRY = Duration.ofSeconds(2);

    private final ServerSettings settings;
    private final List<NodeTag> tags;
    private final Map<String, LiveSignal> signals;
    private final IdentityStore identities;
    private final Surroundings surroundings;
    private final Connector connector;
    private final Backoff retries = new Backoff(FIRST_RETRY, LONGEST_RETRY);
    private final CountDownLatch stop = new CountDownLatch(1);
    private final CountDownLatch firstTry = new CountDownLatch(1);
    private final Thread thread = new Thread(this::run, "fascia opcua link");

    /** Held while signals are fed, so that none is after {@link #stop}. */
    private final Object feeding = new Object();

    private volatile @Nullable Connected connected;
    private volatile Optional<Outcome> outcome = Optional.empty();

    private record Connected(ServerSession session, Map<String, WatchedNode> nodes) {}

    public ServerWatch(
            ServerSettings settings,
            List<NodeTag> tags,
            PublishedSignals published,
            IdentityStore identities,
            Surroundings surroundings) {
        this.settings = settings;
        this.tags = tags;
        this.signals = tags.stream().collect(Collectors.toMap(NodeTag::name, tag -> published.get(tag.name())));
        this.identities = identities;
        this.surroundings = surroundings;
        this.connector = new Connector(surroundings.id().name(), settings, identities);
    }

    public void start() {
        thread.setDaemon(true);
        thread.start();
    }

    /** Empty until the first try has ended. The component is woken when it changes. */
    public Optional<Outcome> outcome() {
        return outcome;
    }

    /** Waits until there is an {@link #outcome}, if that comes soon. */
    public boolean awaitFirstTry() {
        try {
            return firstTry.await(FIRST_TRY.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException hurried) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** The certificate that the server last showed, trusted or not. */
    public Optional<X509Certificate> serverCertificate() {
        return connector.offered();
    }

    /** Sends the value now, or refuses it. Never blocks. */
    public CompletionStage<WriteResult> write(NodeTag tag, double value) {
        Connected now = connected;
        if (now == null || isStopped() || !now.session().isOpen()) {
            return CompletableFuture.completedStage(WriteResult.refused(describeAbsence()));
        }
        try {
            return NodeWrite.send(
                    now.session(),
                    Objects.requireNonNull(now.nodes().get(tag.name())).toWrite(value),
                    settings.url());
        } catch (InvalidValueException unfit) {
            return CompletableFuture.completedStage(WriteResult.refused(tag.name() + " " + unfit.getMessage()));
        }
    }

    public List<FoundNode> browse(Optional<NodeAddress> start) throws IOException {
        Connected now = connected;
        if (now == null) {
            throw new IOException(describeAbsence());
        }
        try {
            return new NodeBrowser(now.session()).variablesUnder(start);
        } catch (ServerException failure) {
            throw new IOException(reasonOf(failure), failure);
        }
    }

    /** No signal is fed after this. The session is closed in the background. */
    public void stop() {
        synchronized (feeding) {
            thread.interrupt();
            stop.countDown();
        }
    }

    /** Waits until the session is closed. */
    public void awaitEnd(Duration longest) {
        try {
            thread.join(longest.toMillis());
        } catch (InterruptedException hurried) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        try {
            do {
                try (var threads = new ClientThreads()) {
                    connect(threads);
                } catch (RuntimeException outOfResources) {
                    fail(outOfResources);
                }
            } while (!stop.await(retries.nextDelay().toMillis(), TimeUnit.MILLISECONDS));
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private void connect(ClientThreads threads) {
        ServerSession session = null;
        try {
            session = connector.open(threads);
            follow(session);
        } catch (IOException | RuntimeException | LinkageError failure) {
            fail(failure);
        } finally {
            connected = null;
            if (session != null) {
                // The interrupt that stops this thread must not cut the farewell short.
                Thread.interrupted();
                session.close();
            }
        }
    }

    /**
     * Values stay good only while the server both answers questions and keeps its subscription alive. It returns if
     * the tags need a new session.
     */
    private void follow(ServerSession session) throws IOException {
        Time time = surroundings.time();
        List<String> namespaces = session.checkState();
        Map<String, WatchedNode> byName = new LinkedHashMap<>();
        tags.forEach(tag -> byName.put(
                tag.name(), new WatchedNode(tag, Objects.requireNonNull(signals.get(tag.name())), namespaces, time)));
        List<WatchedNode> nodes = List.copyOf(byName.values());
        var subscription = new NodeSubscription(session, nodes, settings.interval(), time);
        connected = new Connected(session, byName);
        for (int checks = 1; !isStopped(); checks++) {
            long due = time.nanos() + CHECK_EVERY.toNanos();
            for (long left = CHECK_EVERY.toNanos(); left > 0; left = due - time.nanos()) {
                var changes = subscription.receive(Duration.ofNanos(left));
                feed(() -> changes.forEach(change -> change.node().take(change.value())));
            }
            if (haveMoved(namespaces, session.checkState())) {
                return;
            }
            feed(() -> nodes.forEach(WatchedNode::renew));
            tell(summary(nodes));
            if (checks % CHECKS_PER_AUDIT == 0) {
                retries.reset();
                connector.checkTrust();
                subscription.audit();
                if (identities.trouble().isPresent()) {
                    identities.get();
                }
            }
        }
    }

    private void fail(Throwable failure) {
        connected = null;
        String reason = reasonOf(failure);
        feed(() -> signals.values().forEach(signal -> signal.bad(reason)));
        tell(Outcome.fault(reason));
    }

    private boolean haveMoved(List<String> before, List<String> now) {
        return !before.equals(now)
                && tags.stream()
                        .anyMatch(tag ->
                                !tag.node().indexIn(before).equals(tag.node().indexIn(now)));
    }

    private Outcome summary(List<WatchedNode> nodes) {
        List<String> mistakes =
                nodes.stream().flatMap(node -> node.mistake().stream()).toList();
        if (!mistakes.isEmpty()) {
            return Outcome.fault(
                    mistakes.get(0) + (mistakes.size() > 1 ? "; " + mistakes.size() + " tags cannot be read" : ""));
        }
        return identities
                .trouble()
                .map(Outcome::fault)
                .orElseGet(() -> Outcome.ok(
                        "reads " + nodes.size() + (nodes.size() == 1 ? " tag" : " tags") + " from " + settings.url()));
    }

    private void feed(Runnable reports) {
        synchronized (feeding) {
            if (!isStopped()) {
                reports.run();
            }
        }
    }

    private void tell(Outcome next) {
        if (!isStopped() && !outcome.equals(Optional.of(next))) {
            outcome = Optional.of(next);
            firstTry.countDown();
            surroundings.wake();
        }
    }

    private boolean isStopped() {
        return stop.getCount() == 0;
    }

    private String describeAbsence() {
        return "the link is not connected"
                + outcome.filter(known -> known.state() == State.FAULT)
                        .map(known -> ": " + known.reason())
                        .orElse("; try again in a moment");
    }

    private String reasonOf(Throwable failure) {
        if (failure instanceof ServerException) {
            return Wording.printable(settings.url() + " " + failure.getMessage());
        }
        return Wording.printable(
                failure instanceof IOException
                        ? String.valueOf(failure.getMessage())
                        : "the link to " + settings.url() + " has failed: " + failure);
    }
}
