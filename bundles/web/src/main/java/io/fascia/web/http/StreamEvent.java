package io.fascia.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** One server-sent event, encoded once for all viewers. Each is equal only to itself. */
public final class StreamEvent {
    private final byte[] bytes;

    public StreamEvent(String name, Object data) {
        bytes = ("event: " + name + "\ndata: " + JsonText.write(data) + "\n\n").getBytes(UTF_8);
    }

    public int size() {
        return bytes.length;
    }

    public void writeTo(OutputStream out) throws IOException {
        out.write(bytes);
    }
}
