package io.fascia.mqtt.link;

import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.concurrent.CountDownLatch;

/**
 * A connection's streams, on which nothing is read before the first attempt to write. Paho starts its three threads one
 * by one and then sends CONNECT. If its reader meets the end of the connection before that, the starting thread waits for
 * ever, and cannot be interrupted.
 */
final class Handshake {
    private final CountDownLatch spoken = new CountDownLatch(1);
    private final InputStream input;
    private final OutputStream output;

    Handshake(InputStream in, OutputStream out) {
        input = new FilterInputStream(in) {
            @Override
            public int read() throws IOException {
                awaitFirstWord();
                return in.read();
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                awaitFirstWord();
                return in.read(bytes, offset, length);
            }
        };
        output = new FilterOutputStream(out) {
            @Override
            public void write(int oneByte) throws IOException {
                spoken.countDown();
                out.write(oneByte);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                spoken.countDown();
                out.write(bytes, offset, length);
            }
        };
    }

    InputStream input() {
        return input;
    }

    OutputStream output() {
        return output;
    }

    private void awaitFirstWord() throws InterruptedIOException {
        try {
            spoken.await();
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the connection is being closed");
        }
    }
}
