package io.fascia.web.http;

import java.util.Map;
import java.util.Optional;

/** The way to one viewer. No method blocks. */
public interface EventStream {
    /**
     * Sends, in order, each event that is not the one last sent under its key. A viewer that is behind is not queued
     * for: when it can take more, it gets what is newest then.
     */
    void offer(Map<String, StreamEvent> latest);

    /** The event that it has only sent a part of, and so keeps in memory. */
    Optional<StreamEvent> unfinished();

    boolean isOpen();

    void close();
}
