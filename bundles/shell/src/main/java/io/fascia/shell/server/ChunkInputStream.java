package io.fascia.shell.server;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** A stream that fetches a chunk whenever it runs dry. */
final class ChunkInputStream extends InputStream {
    private final Source source;
    private final Closeable end;
    private ByteBuffer chunk = ByteBuffer.allocate(0);

    /** Gives no bytes at the end. */
    @FunctionalInterface
    interface Source {
        byte[] next() throws IOException;
    }

    ChunkInputStream(Source source, Closeable end) {
        this.source = source;
        this.end = end;
    }

    @Override
    public int read() throws IOException {
        return fill() ? Byte.toUnsignedInt(chunk.get()) : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        if (length > 0 && !fill()) {
            return -1;
        }
        int count = Math.min(length, chunk.remaining());
        chunk.get(bytes, offset, count);
        return count;
    }

    private boolean fill() throws IOException {
        if (!chunk.hasRemaining()) {
            chunk = ByteBuffer.wrap(source.next());
        }
        return chunk.hasRemaining();
    }

    @Override
    public void close() throws IOException {
        end.close();
    }
}
