package io.fascia.kit.signal;

/** What a source gives for a signal. It decides which of the {@link SignalKeys} have a meaning. */
public enum ValueForm {
    NUMBER,
    /** 0 or 1, which needs no limits to be written. */
    BIT,
    /** Such as an order number. It has a label, and nothing else. */
    TEXT
}
