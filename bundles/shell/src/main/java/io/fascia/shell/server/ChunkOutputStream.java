package io.fascia.shell.server;

import io.fascia.shell.client.ControlLink;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** A stream that passes on what it is given at once, in chunks that fit a frame. */
final class ChunkOutputStream extends OutputStream {
    private final Sink sink;
    private final Closeable end;

    /** Where the chunks go. */
    @FunctionalInterface
    interface Sink {
        void take(byte[] chunk) throws IOException;
    }

    ChunkOutputStream(Sink sink, Closeable end) {
        this.sink = sink;
        this.end = end;
    }

    @Override
    public void write(int oneByte) throws IOException {
        sink.take(new byte[] {(byte) oneByte});
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        for (int done = 0; done < length; done += ControlLink.CHUNK) {
            sink.take(Arrays.copyOfRange(bytes, offset + done, offset + Math.min(length, done + ControlLink.CHUNK)));
        }
    }

    @Override
    public void close() throws IOException {
        end.close();
    }
}
