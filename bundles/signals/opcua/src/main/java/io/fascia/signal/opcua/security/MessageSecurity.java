package io.fascia.signal.opcua.security;

/** The values of the key {@code security}. */
public enum MessageSecurity {
    SIGN_AND_ENCRYPT,
    SIGN,
    NONE
}
