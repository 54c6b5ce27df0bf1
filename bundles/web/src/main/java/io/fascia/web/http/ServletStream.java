package io.fascia.web.http;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** A stream over non-blocking servlet output, so a viewer holds no thread, and one that never reads delays nobody. */
final class ServletStream implements EventStream, WriteListener {
    private final ServletOutputStream out;
    private final Runnable complete;
    private final Map<String, StreamEvent> sent = new HashMap<>();
    private Map<String, StreamEvent> latest = Map.of();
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
    public synchronized boolean isOpen() {
        return open;
    }

    @Override
    public synchronized void close() {
        if (open) {
            open = false;
            try {
                complete.run();
            } catch (IllegalStateException endedByTheServer) {
                // There is nothing left to end.
            }
        }
    }

    private void drain() throws IOException {
        for (Map.Entry<String, StreamEvent> event : latest.entrySet()) {
            if (!event.getValue().equals(sent.get(event.getKey()))) {
                if (!isReady()) {
                    return;
                }
                sent.put(event.getKey(), event.getValue());
                unflushed = true;
                event.getValue().writeTo(out);
            }
        }
        if (unflushed && isReady()) {
            unflushed = false;
            out.flush();
            // Asking is what makes the server report a write that fails or stalls.
            isReady();
        }
    }

    private boolean isReady() {
        writable = open && writable && out.isReady();
        return writable;
    }
}
