package io.fascia.web.http;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A stream over non-blocking servlet output, so a viewer holds no thread, and one that never reads delays nobody. */
final class ServletStream implements EventStream, WriteListener {
    private final ServletOutputStream out;
    private final Runnable complete;
    private final Map<String, Long> sent = new HashMap<>();
    private Map<String, StreamEvent> latest = Map.of();
    private @Nullable StreamEvent sending;
    private int sentOfIt;
    private boolean writable;
    private boolean unflushed;
    private boolean open = true;

    ServletStream(ServletOutputStream out, Runnable complete) {
        this.out = out;
        this.complete = complete;
    }

    @Override
    public synchronized void offer(Map<String, StreamEvent> events) {
        latest = events;
        sent.keySet().retainAll(events.keySet());
        try {
            drain();
        } catch (IOException | IllegalStateException gone) {
            close();
        }
    }

    @Override
    public synchronized void onWritePossible() throws IOException {
        writable = true;
        drain();
    }

    @Override
    public void onError(Throwable gone) {
        close();
    }

    @Override
    public synchronized Optional<StreamEvent> unfinished() {
        return Optional.ofNullable(sending);
    }

    @Override
    public synchronized boolean isOpen() {
        return open;
    }

    @Override
    public synchronized void close() {
        if (open) {
            open = false;
            sending = null;
            latest = Map.of();
            try {
                complete.run();
            } catch (IllegalStateException endedByTheServer) {
                // There is nothing left to end.
            }
        }
    }

    private void drain() throws IOException {
        if (!finishEvent()) {
            return;
        }
        for (Map.Entry<String, StreamEvent> event : latest.entrySet()) {
            if (event.getValue().number() != sent.getOrDefault(event.getKey(), 0L)) {
                if (!isReady()) {
                    return;
                }
                sent.put(event.getKey(), event.getValue().number());
                sending = event.getValue();
                sentOfIt = 0;
                if (!finishEvent()) {
                    return;
                }
            }
        }
        if (unflushed && isReady()) {
            unflushed = false;
            out.flush();
            // Asking is what makes the server report a write that fails or stalls.
            isReady();
        }
    }

    private boolean finishEvent() throws IOException {
        for (StreamEvent event = sending; event != null && isReady(); event = sending) {
            unflushed = true;
            sentOfIt = event.writePiece(sentOfIt, out);
            if (sentOfIt == event.size()) {
                sending = null;
            }
        }
        return sending == null;
    }

    private boolean isReady() {
        writable = open && writable && out.isReady();
        return writable;
    }
}
