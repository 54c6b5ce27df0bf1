package io.fascia.signal.opcua.tags;

/** What a node holds, as the column {@code type} says it. */
public enum NodeType {
    NUMBER,
    BOOLEAN,
    TEXT
}
