package io.fascia.signal.opcua.client;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.fascia.kit.time.Time;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.types.UaStructuredType;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UByte;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MonitoringMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateMonitoredItemsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateMonitoredItemsResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSubscriptionRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.CreateSubscriptionResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.DataChangeNotification;
import org.eclipse.milo.opcua.stack.core.types.structured.DeleteMonitoredItemsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.DeleteMonitoredItemsResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateResult;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemNotification;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoringParameters;
import org.eclipse.milo.opcua.stack.core.types.structured.NotificationMessage;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.PublishResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.StatusChangeNotification;
import org.eclipse.milo.opcua.stack.core.types.structured.SubscriptionAcknowledgement;

/** The server's reports of changes. One request for them is open at a time, so they come in order. For one thread. */
final class NodeSubscription {
    private static final Duration KEEP_ALIVE = Duration.ofSeconds(1);
    private static final int KEEP_ALIVES_IN_LIFETIME = 30;
    private static final int MOST_IN_ONE_REPORT = 5000;
    private static final int MOST_IN_ONE_AUDIT = 1000;

    /** So that a short pulse between two reports is not lost. */
    private static final int QUEUED_CHANGES = 10;

    private final ServerSession session;
    private final List<WatchedNode> nodes;
    private final Duration interval;
    private final Time time;
    private final UInteger id;
    private final long longestSilence;
    private CompletableFuture<PublishResponse> report;
    private long askedAt;
    private int auditFrom;

    record NodeChange(WatchedNode node, DataValue value) {}

    NodeSubscription(ServerSession session, List<WatchedNode> nodes, Duration interval, Time time) throws IOException {
        this.session = session;
        this.nodes = nodes;
        this.interval = interval;
        this.time = time;
        long keepAlive = Math.max(1, KEEP_ALIVE.dividedBy(interval));
        CreateSubscriptionResponse made = session.ask(
                new CreateSubscriptionRequest(
                        session.header(),
                        (double) interval.toMillis(),
                        uint(keepAlive * KEEP_ALIVES_IN_LIFETIME),
                        uint(keepAlive),
                        uint(MOST_IN_ONE_REPORT),
                        true,
                        UByte.MIN),
                CreateSubscriptionResponse.class);
        this.id = made.getSubscriptionId();
        this.longestSilence = ServerSession.PATIENCE
                .plusMillis((long) (made.getRevisedPublishingInterval()
                        * (made.getRevisedMaxKeepAliveCount().longValue() + 1)))
                .toNanos();
        monitorMissing();
        this.report = askForReport();
    }

    /**
     * Waits for one report, at most that long. Fails if the server has fallen silent.
     *
     * @return the changes, in order
     */
    List<NodeChange> receive(Duration longest) throws IOException {
        PublishResponse response;
        try {
            response = report.get(longest.toNanos(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException notYet) {
            if (time.nanos() - askedAt > longestSilence) {
                throw ServerException.silence();
            }
            return List.of();
        } catch (ExecutionException failure) {
            throw ServerException.of(failure);
        } catch (InterruptedException stopped) {
            throw new InterruptedIOException("the link was stopped");
        }
        NotificationMessage message = response.getNotificationMessage();
        ExtensionObject[] contents = message.getNotificationData();
        if (contents == null || contents.length == 0) {
            report = askForReport();
            return List.of();
        }
        report = askForReport(new SubscriptionAcknowledgement(id, message.getSequenceNumber()));
        List<NodeChange> changes = new ArrayList<>();
        for (ExtensionObject content : contents) {
            collect(session.decode(content), changes);
        }
        return changes;
    }

    /**
     * Follows a changed address space. Nodes that were missing are asked for again. A node that was replaced may just
     * fall silent, so quiet ones are read, some each time, and monitored anew if a change was not reported.
     */
    void audit() throws IOException {
        monitorMissing();
        List<WatchedNode> quiet = new ArrayList<>();
        for (int seen = 0; seen < nodes.size() && quiet.size() < MOST_IN_ONE_AUDIT; seen++) {
            WatchedNode node = nodes.get(auditFrom);
            auditFrom = (auditFrom + 1) % nodes.size();
            if (node.wasQuiet() && node.item().isPresent()) {
                quiet.add(node);
            }
        }
        List<DataValue> values =
                session.read(quiet.stream().map(node -> node.id().orElseThrow()).toList(), AttributeId.Value);
        for (int index = 0; index < quiet.size(); index++) {
            quiet.get(index).compare(values.get(index));
        }
    }

    private void collect(UaStructuredType content, List<NodeChange> found) throws ServerException {
        if (content instanceof StatusChangeNotification end) {
            throw new ServerException("has ended the subscription with " + ServerException.meaning(end.getStatus()));
        }
        if (content instanceof DataChangeNotification changes && changes.getMonitoredItems() != null) {
            for (MonitoredItemNotification change : changes.getMonitoredItems()) {
                long index = change.getClientHandle().longValue();
                if (index < nodes.size()) {
                    found.add(new NodeChange(nodes.get((int) index), change.getValue()));
                }
            }
        }
    }

    private CompletableFuture<PublishResponse> askForReport(SubscriptionAcknowledgement... received) {
        askedAt = time.nanos();
        return session.send(new PublishRequest(session.header(Duration.ZERO), received), PublishResponse.class);
    }

    private void monitorMissing() throws IOException {
        List<Integer> missing = IntStream.range(0, nodes.size())
                .filter(index -> nodes.get(index).needsMonitoring())
                .boxed()
                .toList();
        session.askInBatches(
                missing.stream()
                        .flatMap(index -> nodes.get(index).item().stream())
                        .toList(),
                items -> session.ask(
                                new DeleteMonitoredItemsRequest(session.header(), id, items.toArray(UInteger[]::new)),
                                DeleteMonitoredItemsResponse.class)
                        .getResults());
        List<MonitoredItemCreateResult> results = session.askInBatches(
                missing,
                part -> session.ask(
                                new CreateMonitoredItemsRequest(
                                        session.header(),
                                        id,
                                        TimestampsToReturn.Neither,
                                        part.stream().map(this::monitoring).toArray(MonitoredItemCreateRequest[]::new)),
                                CreateMonitoredItemsResponse.class)
                        .getResults());
        for (int index = 0; index < missing.size(); index++) {
            nodes.get(missing.get(index)).monitored(results.get(index));
        }
    }

    private MonitoredItemCreateRequest monitoring(int index) {
        return new MonitoredItemCreateRequest(
                ServerSession.attribute(nodes.get(index).id().orElseThrow(), AttributeId.Value),
                MonitoringMode.Reporting,
                new MonitoringParameters(uint(index), (double) interval.toMillis(), null, uint(QUEUED_CHANGES), true));
    }
}
