package io.fascia.watchdog;

import io.fascia.api.status.State;
import io.fascia.api.status.Status;
import io.fascia.api.status.StatusBoard;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Wording;
import io.fascia.kit.time.Scheduler;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Tells systemd that the runtime is ready and how the panel is, and feeds its watchdog while there is progress. */
final class SystemdNotifier {
    private static final System.Logger LOG = System.getLogger("fascia");
    private static final Duration SLOWEST = Duration.ofSeconds(2);
    private static final int FEEDS_PER_LIMIT = 4;

    /** In characters of up to four bytes. systemd drops a message of over 4096 bytes, and with it the feed. */
    private static final int LONGEST_STATUS = 300;

    private final Channel channel;
    private final HangDetector hangs;
    private final StatusBoard board;
    private final Scheduler scheduler;
    private final Duration interval;
    private boolean announced;
    private boolean stalled;
    private boolean failing;

    /** Carries one message. */
    interface Channel {
        void send(String message) throws IOException;
    }

    /** The limit is the unit's {@code WatchdogSec}, if it has one. */
    SystemdNotifier(
            Channel channel, HangDetector hangs, StatusBoard board, Scheduler scheduler, Optional<Duration> limit) {
        this.channel = channel;
        this.hangs = hangs;
        this.board = board;
        this.scheduler = scheduler;
        interval = limit.map(whole -> Durations.shorter(whole.dividedBy(FEEDS_PER_LIMIT), SLOWEST))
                .orElse(SLOWEST);
    }

    void start() {
        scheduler.after(Duration.ZERO, this::report);
    }

    synchronized void announceStop() {
        send("STOPPING=1\nSTATUS=Stopping\n");
    }

    private synchronized void report() {
        scheduler.after(interval, this::report);
        Optional<String> stall = hangs.stall();
        if (stall.isPresent() != stalled) {
            stalled = stall.isPresent();
            LOG.log(
                    stalled ? Level.ERROR : Level.INFO,
                    stall.map(cause -> "The watchdog is no longer fed: " + cause)
                            .orElse("The watchdog is fed again"));
        }
        String status = Wording.printable(stall.orElseGet(() -> summary(board.components())));
        announced |= send((announced ? "" : "READY=1\n") + (stalled ? "" : "WATCHDOG=1\n") + "STATUS="
                + status.substring(0, Math.min(status.length(), LONGEST_STATUS)) + "\n");
    }

    private static String summary(List<Status> components) {
        if (components.isEmpty()) {
            return "Idle: no component is configured";
        }
        List<Status> unwell =
                components.stream().filter(each -> each.state() != State.OK).toList();
        String count = (components.size() - unwell.size()) + " of " + components.size() + " components ok";
        return unwell.stream()
                .findFirst()
                .map(first ->
                        count + "; " + first.component() + ": " + Types.label(first.state()) + ": " + first.reason())
                .orElse(count);
    }

    private boolean send(String message) {
        try {
            channel.send(message);
            failing = false;
        } catch (IOException failure) {
            if (!failing) {
                LOG.log(Level.ERROR, "systemd will restart Fascia unless it hears from it: " + failure.getMessage());
            }
            failing = true;
        }
        return !failing;
    }
}
