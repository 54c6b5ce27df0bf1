package io.fascia.signal.modbus.poll;

import io.fascia.api.modbus.DataTable;
import io.fascia.signal.modbus.link.LinkTiming;
import java.time.Duration;

/**
 * How a link is polled.
 *
 * @param mostRegisters in one request; of bits, sixteen times as many
 * @param widestGap how many unlisted addresses in a row a request may read over
 */
public record PollSettings(Duration poll, LinkTiming timing, int mostRegisters, int widestGap) {
    /** How long this bundle may be away while it is replaced. */
    static final Duration TIME_TO_UPDATE = Duration.ofSeconds(2);

    /**
     * How long a value stands without another. Failures are reported as they happen, so this only has to catch a
     * poller that has stopped or cannot keep up. It allows for the time that another device's trouble takes.
     *
     * @param round how long the link takes to read everything once
     */
    public Duration lifetime(Duration round) {
        Duration period = round.compareTo(poll) > 0 ? round : poll;
        return period.multipliedBy(2)
                .plus(timeout().multipliedBy(3))
                .plus(timing.connectDelay())
                .plus(TIME_TO_UPDATE);
    }

    public Duration timeout() {
        return timing.timeout();
    }

    int mostAddresses(DataTable table) {
        return table.holdsBits() ? mostRegisters * Short.SIZE : mostRegisters;
    }
}
