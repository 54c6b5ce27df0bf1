package io.fascia.kit.settings;

/**
 * Something that a component's settings say about a name, for the {@link CrossCheck} of other files: the size of a
 * display, the states of a signal, or the use of a lamp.
 *
 * @param fact an immutable value, which others find by its class
 */
public record Declaration(String name, Object fact) {}
