package io.fascia.signal.opcua;

import io.fascia.kit.host.Behaviour;
import io.fascia.kit.host.Departure;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.signal.PublishedSignals;
import io.fascia.signal.opcua.client.FoundNode;
import io.fascia.signal.opcua.client.ServerWatch;
import io.fascia.signal.opcua.command.OpcUaLink;
import io.fascia.signal.opcua.security.IdentityStore;
import io.fascia.signal.opcua.tags.NodeAddress;
import io.fascia.signal.opcua.tags.NodeTag;
import java.io.IOException;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Publishes the signals of one link. All waiting is done by its {@link ServerWatch}, which each edit replaces. */
final class OpcUaSource implements Behaviour<OpcUaKind.Settings>, OpcUaLink {
    /** Closing needs classes that can no longer be loaded once an update has replaced the bundle. */
    private static final Duration CLOSING = Duration.ofSeconds(1);

    private final Surroundings surroundings;
    private final PublishedSignals signals;
    private final IdentityStore identities;
    private OpcUaKind.@Nullable Settings current;
    private volatile @Nullable ServerWatch watch;
    private Outcome outcome = Outcome.waiting("is connecting");

    OpcUaSource(Surroundings surroundings) {
        this.surroundings = surroundings;
        this.signals = new PublishedSignals(surroundings);
        this.identities = new IdentityStore(surroundings);
    }

    @Override
    public Outcome step(OpcUaKind.Settings settings) {
        if (!settings.equals(current)) {
            begin(settings);
            current = settings;
        }
        // After an edit, the state stays until the new settings have been tried.
        outcome = running().outcome().orElse(outcome);
        return outcome;
    }

    @Override
    public void stop(Departure departure) {
        Optional<ServerWatch> last = Optional.ofNullable(watch);
        last.ifPresent(ServerWatch::stop);
        signals.handOver();
        last.ifPresent(stopped -> stopped.awaitEnd(CLOSING));
    }

    @Override
    public String name() {
        return surroundings.id().name();
    }

    @Override
    public List<FoundNode> browse(Optional<NodeAddress> start) throws IOException {
        return tried().browse(start);
    }

    @Override
    public X509Certificate panelCertificate() throws IOException {
        return identities.get().certificate();
    }

    @Override
    public X509Certificate serverCertificate() throws IOException {
        ServerWatch now = tried();
        return now.serverCertificate()
                .orElseThrow(() -> new IOException("the server has shown no certificate"
                        + now.outcome().map(known -> ": " + known.reason()).orElse("")));
    }

    private void begin(OpcUaKind.Settings settings) {
        ServerWatch former = watch;
        if (former != null) {
            // It refuses writes from now on, so no value that was checked against a new row goes to an old node.
            former.stop();
        }
        signals.define(settings.signals());
        var next = new ServerWatch(settings.server(), settings.tags(), signals, identities, surroundings);
        settings.tags().stream()
                .filter(NodeTag::isWritable)
                .forEach(tag -> signals.get(tag.name()).acceptWrites(value -> next.write(tag, value)));
        watch = next;
        next.start();
        if (former == null) {
            surroundings.publish(this, List.of(OpcUaLink.class));
        }
    }

    private ServerWatch running() {
        return Objects.requireNonNull(watch);
    }

    /** A command may come right after the file was saved. */
    private ServerWatch tried() {
        ServerWatch now = running();
        now.awaitFirstTry();
        return now;
    }
}
