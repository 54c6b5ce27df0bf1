package io.fascia.signal.opcua.client;

import io.fascia.signal.opcua.tags.NodeAddress;
import io.fascia.signal.opcua.tags.NodeType;
import java.util.List;
import java.util.Optional;

/**
 * A variable that browsing has found.
 *
 * @param path the names that lead to it; at least its own
 * @param type empty if it has no value now, or one that no signal can hold
 * @param usable false for an array, a structure and the like
 * @param value for people to read
 */
public record FoundNode(
        List<String> path, NodeAddress node, Optional<NodeType> type, boolean usable, boolean writable, String value) {}
