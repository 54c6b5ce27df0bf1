package io.fascia.kit.route;

/** What a visitor may do. Each role includes those before it. */
public enum Role {
    NOBODY,
    READER,
    OPERATOR;

    public boolean includes(Role other) {
        return compareTo(other) >= 0;
    }
}
