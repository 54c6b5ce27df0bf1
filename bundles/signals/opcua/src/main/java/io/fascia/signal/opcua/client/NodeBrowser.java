package io.fascia.signal.opcua.client;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.fascia.kit.settings.Wording;
import io.fascia.signal.opcua.tags.NodeAddress;
import io.fascia.signal.opcua.tags.NodeType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NamespaceTable;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.DateTime;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UByte;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseDirection;
import org.eclipse.milo.opcua.stack.core.types.enumerated.BrowseResultMask;
import org.eclipse.milo.opcua.stack.core.types.enumerated.NodeClass;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseNextRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseNextResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.BrowseResult;
import org.eclipse.milo.opcua.stack.core.types.structured.ReferenceDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.ViewDescription;
import org.jspecify.annotations.Nullable;

/** Finds the variables under a node, level by level. The standard's own nodes and properties are left out. */
final class NodeBrowser {
    private static final int MOST_NODES = 10_000;
    private static final int WRITE_ACCESS = 2;

    private final ServerSession session;
    private final List<String> namespaces;

    private record Visit(NodeId id, List<String> path, boolean variable) {}

    NodeBrowser(ServerSession session) throws IOException {
        this.session = session;
        this.namespaces = session.checkState();
    }

    /** Sorted by path. */
    List<FoundNode> variablesUnder(Optional<NodeAddress> start) throws IOException {
        List<Visit> level =
                List.of(start.isPresent() ? visit(start.get()) : new Visit(NodeIds.ObjectsFolder, List.of(), false));
        Set<NodeId> seen = new HashSet<>(Set.of(level.get(0).id()));
        List<Visit> variables = new ArrayList<>();
        while (!level.isEmpty()) {
            level.stream().filter(Visit::variable).forEach(variables::add);
            level = childrenOf(level, seen);
        }
        variables.sort(Comparator.comparing(visit -> String.join("/", visit.path())));
        return describe(variables);
    }

    private Visit visit(NodeAddress node) throws IOException {
        List<NodeId> id = ServerSession.resolve(node, namespaces).stream().toList();
        if (id.isEmpty()
                || !(session.read(id, AttributeId.BrowseName).get(0).value().value() instanceof QualifiedName name)) {
            throw new ServerException("has no node " + Wording.quote(node.toString()) + "; leave NODE out to see all");
        }
        Object nodeClass =
                session.read(id, AttributeId.NodeClass).get(0).value().value();
        return new Visit(
                id.get(0),
                List.of(String.valueOf(name.name())),
                Objects.equals(nodeClass, NodeClass.Variable.getValue()));
    }

    private List<Visit> childrenOf(List<Visit> parents, Set<NodeId> seen) throws IOException {
        List<Visit> children = new ArrayList<>();
        List<BrowseResult> results = session.askInBatches(parents, this::browse);
        for (int index = 0; index < parents.size(); index++) {
            Visit parent = parents.get(index);
            BrowseResult result = results.get(index);
            // A server keeps few long answers open at a time.
            if (result.getStatusCode().value() == StatusCodes.Bad_NoContinuationPoints) {
                result = session.askInBatches(List.of(parent), this::browse).get(0);
            }
            for (ReferenceDescription reference : allReferences(result)) {
                reference
                        .getNodeId()
                        .toNodeId(new NamespaceTable(namespaces.toArray(String[]::new)))
                        .filter(id -> id.getNamespaceIndex().intValue() != 0)
                        .filter(id -> !NodeIds.HasProperty.equals(reference.getReferenceTypeId()) && seen.add(id))
                        .ifPresent(id -> children.add(new Visit(
                                id,
                                Stream.concat(
                                                parent.path().stream(),
                                                Stream.of(String.valueOf(reference
                                                        .getBrowseName()
                                                        .name())))
                                        .toList(),
                                reference.getNodeClass() == NodeClass.Variable)));
            }
            checkSize(seen.size());
        }
        return children;
    }

    private BrowseResult @Nullable [] browse(List<Visit> nodes) throws IOException {
        BrowseDescription[] questions = nodes.stream()
                .map(node -> new BrowseDescription(
                        node.id(),
                        BrowseDirection.Forward,
                        NodeIds.HierarchicalReferences,
                        true,
                        uint(NodeClass.Object.getValue() | NodeClass.Variable.getValue()),
                        uint(BrowseResultMask.All.getValue())))
                .toArray(BrowseDescription[]::new);
        var wholeServer = new ViewDescription(NodeId.NULL_VALUE, DateTime.MIN_VALUE, uint(0));
        return session.ask(new BrowseRequest(session.header(), wholeServer, uint(0), questions), BrowseResponse.class)
                .getResults();
    }

    private List<ReferenceDescription> allReferences(BrowseResult first) throws IOException {
        List<ReferenceDescription> references = new ArrayList<>();
        BrowseResult part = first;
        for (int parts = 1; ; parts++) {
            Stream.ofNullable(part.getReferences()).flatMap(Stream::of).forEach(references::add);
            if (part.getContinuationPoint().isNullOrEmpty()) {
                return references;
            }
            checkSize(Math.max(parts, references.size()));
            part = session.askInBatches(
                            List.of(part.getContinuationPoint()),
                            points -> session.ask(
                                            new BrowseNextRequest(
                                                    session.header(), false, points.toArray(ByteString[]::new)),
                                            BrowseNextResponse.class)
                                    .getResults())
                    .get(0);
        }
    }

    private static void checkSize(int nodes) throws ServerException {
        if (nodes > MOST_NODES) {
            throw new ServerException("has more than the limit of " + MOST_NODES
                    + " nodes there; give the NODE of one folder or data block, as the PLC's tool shows it");
        }
    }

    private List<FoundNode> describe(List<Visit> variables) throws IOException {
        List<NodeId> ids = variables.stream().map(Visit::id).toList();
        List<DataValue> values = session.read(ids, AttributeId.Value);
        List<DataValue> rights = session.read(ids, AttributeId.UserAccessLevel);
        return IntStream.range(0, ids.size())
                .mapToObj(index -> describe(variables.get(index), values.get(index), rights.get(index)))
                .toList();
    }

    private FoundNode describe(Visit variable, DataValue read, DataValue rights) {
        Object value = read.value().value();
        Optional<NodeType> type = NodeValues.typeOf(value);
        String shown = "";
        if (!read.statusCode().isGood()) {
            shown = StatusCodes.lookup(read.statusCode().value())
                    .map(entry -> entry[0])
                    .orElse("not good");
        } else if (value != null) {
            shown = type.isPresent() ? NodeValues.text(value) : NodeValues.describeUnusable(value);
        }
        boolean writable = rights.value().value() instanceof UByte access && (access.intValue() & WRITE_ACCESS) != 0;
        return new FoundNode(
                variable.path(), addressOf(variable.id()), type, value == null || type.isPresent(), writable, shown);
    }

    /** By URI, which outlasts a new order of the namespaces. */
    private NodeAddress addressOf(NodeId id) {
        int index = id.getNamespaceIndex().intValue();
        String identifier = id.toParseableString().replaceFirst("^ns=[0-9]+;", "");
        Optional<String> uri =
                index > 0 && index < namespaces.size() ? Optional.ofNullable(namespaces.get(index)) : Optional.empty();
        return new NodeAddress(uri, uri.isPresent() ? 0 : index, identifier);
    }
}
