package io.fascia.signal.opcua.client;

import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Wording;
import io.fascia.kit.signal.LiveSignal;
import io.fascia.kit.signal.SignalSettings;
import io.fascia.kit.time.Time;
import io.fascia.signal.opcua.tags.NodeTag;
import io.fascia.signal.opcua.tags.NodeType;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.structured.MonitoredItemCreateResult;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;
import org.jspecify.annotations.Nullable;

/** One tag in one session, with what the server last said of it. Only {@link #take} and {@link #renew} feed its signal. */
final class WatchedNode {
    /** It covers an update of the bundle. If the link's thread hangs, it still takes a value away within 10 s. */
    private static final Duration LIFETIME = Duration.ofSeconds(9);

    private static final long WITHOUT_FLAGS = 0xFFFF_0000L;

    private final NodeTag tag;
    private final LiveSignal signal;
    private final Optional<NodeId> id;
    private final Time time;
    private Optional<UInteger> item = Optional.empty();
    private Optional<String> mistake = Optional.empty();
    private @Nullable DataValue last;
    private volatile @Nullable Class<?> valueType;
    private boolean reported;
    private boolean doubted;

    WatchedNode(NodeTag tag, LiveSignal signal, List<String> namespaces, Time time) {
        this.tag = tag;
        this.signal = signal;
        this.time = time;
        this.id = ServerSession.resolve(tag.node(), namespaces);
        if (id.isEmpty()) {
            mistake = Optional.of("the server has no namespace "
                    + Wording.quote(tag.node().uri().orElse("")) + "; find the node with 'fascia opcua browse'");
        }
    }

    Optional<NodeId> id() {
        return id;
    }

    /** The server's number for its monitoring of this node. */
    Optional<UInteger> item() {
        return item;
    }

    /** What is wrong with the row, as opposed to a value that is bad for now. */
    Optional<String> mistake() {
        return mistake.map(reason -> tag.name() + ": " + reason);
    }

    void monitored(MonitoredItemCreateResult result) {
        doubted = false;
        item = result.getStatusCode().isBad() ? Optional.empty() : Optional.of(result.getMonitoredItemId());
        if (item.isEmpty()) {
            last = null;
            mistake = Optional.of(refusal(result.getStatusCode()));
        }
    }

    void take(DataValue value) {
        last = value;
        reported = true;
        doubted = false;
        mistake = Optional.empty();
        show(value);
    }

    /** The server is alive and has reported no change, so what it last said still holds. */
    void renew() {
        if (last != null) {
            show(last);
        } else {
            mistake.ifPresent(signal::bad);
        }
    }

    /** Whether the server has reported nothing since the last call. */
    boolean wasQuiet() {
        boolean quiet = !reported;
        reported = false;
        return quiet;
    }

    /** Compares a value that was read with the last report. If they differ, a report should follow soon. */
    void compare(DataValue read) {
        doubted = last == null
                || codeOf(read.statusCode()) != codeOf(last.statusCode())
                || (read.statusCode().isGood()
                        && !Objects.deepEquals(
                                read.value().value(), last.value().value()));
    }

    /** Whether the server does not monitor it, or says that it does and missed a change. */
    boolean needsMonitoring() {
        return id.isPresent() && (item.isEmpty() || doubted || (last != null && isUnknown(last.statusCode())));
    }

    /** For any thread. The exception's message reads on from the signal's name. */
    WriteValue toWrite(double value) throws InvalidValueException {
        Class<?> type = valueType;
        if (type == null || id.isEmpty()) {
            throw new InvalidValueException("has had no value from the server, so its type is not known");
        }
        // PLCs refuse a write that brings a status or a time.
        return new WriteValue(
                id.get(),
                AttributeId.Value.uid(),
                null,
                DataValue.valueOnly(new Variant(NodeValues.encode(value, tag, type))));
    }

    private void show(DataValue report) {
        StatusCode status = report.statusCode();
        Object value = report.value().value();
        if (value != null && !status.isBad()) {
            valueType = value.getClass();
        }
        if (isUnknown(status)) {
            reject(refusal(status));
        } else if (status.isUncertain()) {
            signal.stale(refusal(status));
        } else if (!status.isGood()) {
            signal.bad(refusal(status));
        } else if (value != null) {
            showGood(value);
        } else if (signal.description().holdsText()) {
            // Servers send an empty string as no value.
            signal.text("", LIFETIME);
        } else {
            signal.bad("the node has no value; check the PLC's program");
        }
    }

    private void showGood(Object value) {
        NodeType found = NodeValues.typeOf(value).orElse(null);
        boolean isText = found == NodeType.TEXT;
        if (found == null) {
            reject("the node holds " + NodeValues.describeUnusable(value)
                    + "; name a node with one number, boolean or string");
        } else if (tag.type().isPresent() && isText != (tag.type().get() == NodeType.TEXT)) {
            reject("the node holds a " + Types.label(found) + "; correct the type in its row");
        } else {
            if (isText != signal.description().holdsText()) {
                SignalSettings given = tag.settings();
                signal.configure(
                        isText ? given.withDescription(given.description().holdingText()) : given);
            }
            if (isText) {
                signal.text(NodeValues.text(value), LIFETIME);
            } else {
                signal.report(NodeValues.reading(value, tag.settings(), time.now()), LIFETIME);
            }
        }
    }

    private void reject(String reason) {
        mistake = Optional.of(reason);
        signal.bad(reason);
    }

    private String refusal(StatusCode status) {
        return isUnknown(status)
                ? "the server has no node " + Wording.printable(tag.node().toString())
                        + " (Bad_NodeIdUnknown); find it with 'fascia opcua browse'"
                : "the server says " + ServerException.meaning(status);
    }

    private static boolean isUnknown(StatusCode status) {
        return codeOf(status) == StatusCodes.Bad_NodeIdUnknown;
    }

    private static long codeOf(StatusCode status) {
        return status.value() & WITHOUT_FLAGS;
    }
}
