package io.fascia.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;

/** One server-sent event, encoded once for all viewers. Each is equal only to itself. */
public final class StreamEvent {
    private static final int PIECE_BYTES = 16 * 1024;
    private static final AtomicLong MADE = new AtomicLong();

    private final long number = MADE.incrementAndGet();
    private final byte[] bytes;

    public StreamEvent(String name, Object data) {
        bytes = ("event: " + name + "\ndata: " + JsonText.write(data) + "\n\n").getBytes(UTF_8);
    }

    /** A later event has a higher one. Remembering it keeps no event in memory. */
    public long number() {
        return number;
    }

    public int size() {
        return bytes.length;
    }

    /** Writes a piece, and gives the start of the next. It is a copy, so a write that stalls keeps no more in memory. */
    public int writePiece(int start, OutputStream out) throws IOException {
        int end = Math.min(bytes.length, start + PIECE_BYTES);
        out.write(end - start == bytes.length ? bytes : Arrays.copyOfRange(bytes, start, end));
        return end;
    }
}
