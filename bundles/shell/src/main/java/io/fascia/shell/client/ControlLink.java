package io.fascia.shell.client;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;

/** Frames on a socket: one byte for the {@link ControlMessage}, four for the length, then the payload. */
public final class ControlLink implements Closeable {
    /** The largest payload, and so the longest command line. */
    public static final int MAX_PAYLOAD = 256 * 1024;

    /** How much of a stream goes into one frame. */
    public static final int CHUNK = 16 * 1024;

    private static final int HEADER = 1 + Integer.BYTES;

    private final SocketChannel channel;
    private byte[] payload = new byte[0];

    public ControlLink(SocketChannel channel) {
        this.channel = channel;
    }

    public void send(ControlMessage message, byte[] bytes) throws IOException {
        ByteBuffer frame = ByteBuffer.allocate(HEADER + bytes.length);
        frame.put(message.code()).putInt(bytes.length).put(bytes).flip();
        while (frame.hasRemaining()) {
            channel.write(frame);
        }
    }

    /** Waits for the next frame, whose bytes are then the {@link #payload}. */
    public ControlMessage receive() throws IOException {
        ByteBuffer header = read(HEADER);
        ControlMessage message = ControlMessage.of(header.get(0));
        int length = header.getInt(1);
        if (message == null || length < 0 || length > MAX_PAYLOAD) {
            throw new ProtocolException("this is not Fascia's control protocol");
        }
        payload = read(length).array();
        return message;
    }

    public byte[] payload() {
        return payload;
    }

    private ByteBuffer read(int length) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(length);
        while (buffer.hasRemaining()) {
            if (channel.read(buffer) < 0) {
                throw new EOFException("the other side hung up");
            }
        }
        return buffer;
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
