package io.fascia.signal.modbus.link;

import java.time.Duration;

/**
 * The waits of one link.
 *
 * @param timeout how long a device may take to answer
 * @param pause from an answer to the next request
 * @param connectDelay from opening the connection or the port to the first request
 */
public record LinkTiming(Duration timeout, Duration pause, Duration connectDelay) {
    /** In time-outs: a wait behind a slow gateway, and the quiet periods after a silence. */
    private static final int MOST_TIMEOUTS = 16;

    private static final int MOST_SENDS = 4;
    private static final Duration MARGIN = Duration.ofSeconds(5);

    /** More than any request takes, unless its link hangs. */
    public Duration longestRequest() {
        return timeout.multipliedBy(MOST_TIMEOUTS)
                .plus(pause.plus(connectDelay).multipliedBy(MOST_SENDS))
                .plus(MARGIN);
    }
}
