package io.fascia.shell.client;

import org.jspecify.annotations.Nullable;

/**
 * The kinds of frame on the control socket. The client sends one {@link #REQUEST}, and from then on only answers: each
 * question gets one {@link #ANSWER} or {@link #FAILURE}.
 */
public enum ControlMessage {
    /** From the client: a {@link CommandRequest}. */
    REQUEST(1),
    /** From the client: the bytes that were asked for, if any. None mark the end of a file or of the input. */
    ANSWER(2),
    /** From the client: why a question cannot be answered. */
    FAILURE(3),
    /** Bytes for standard output. None at all show that the runtime is alive, and test that the client is. */
    OUT(4),
    ERR(5),
    /** Bytes for standard output, to be written however the client ends. */
    PARTING(6),
    /** The exit status, in one byte. It is the last frame. */
    EXIT(7),
    /** A question: the next bytes of standard input. */
    READ_INPUT(8),
    /** A question: opens the named file, which must be among the arguments. One file is open at a time. */
    OPEN_FILE(9),
    /** A question: as {@link #OPEN_FILE}, for writing. */
    CREATE_FILE(10),
    READ_FILE(11),
    WRITE_FILE(12),
    CLOSE_FILE(13);

    private final byte code;

    ControlMessage(int code) {
        this.code = (byte) code;
    }

    byte code() {
        return code;
    }

    static @Nullable ControlMessage of(byte code) {
        for (ControlMessage message : values()) {
            if (message.code == code) {
                return message;
            }
        }
        return null;
    }
}
