package io.fascia.mqtt.link;

import io.fascia.kit.settings.Durations;
import io.fascia.kit.time.Time;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Keeps a link up: it dials, gives up on a broker that does not answer, and dials again with back-off. For one thread. */
public final class Redialer implements AutoCloseable {
    /** How long a broker gets to let a client in. */
    public static final Duration PATIENCE = Duration.ofSeconds(15);

    private static final Duration FIRST_PAUSE = Duration.ofMillis(500);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(8);

    /** Two clients with one id throw each other out. Each gets in, so getting in must not reset the pause. */
    private static final Duration STABLE_AFTER = Duration.ofSeconds(30);

    private final BrokerLink.Dialer dialer;
    private final BrokerLink.Call call;
    private final Time time;
    private @Nullable BrokerLink link;
    private Optional<String> failure = Optional.empty();
    private Duration pause = FIRST_PAUSE;
    private long dialledAt;
    private long dialAt;

    public Redialer(BrokerLink.Dialer dialer, BrokerLink.Call call, Time time) {
        this.dialer = dialer;
        this.call = call;
        this.time = time;
        this.dialAt = time.nanos();
    }

    public static String silence(BrokerAddress address) {
        return address + " does not answer within " + Durations.format(PATIENCE)
                + "; check url, the network and the broker";
    }

    /** Does what is due, and gives the link if it is open. */
    public Optional<BrokerLink> step() {
        if (link == null && time.nanos() - dialAt >= 0) {
            dial();
        }
        BrokerLink current = link;
        if (current == null) {
            return Optional.empty();
        }
        Duration age = Duration.ofNanos(time.nanos() - dialledAt);
        if (current.isOpen()) {
            failure = Optional.empty();
            pause = age.compareTo(STABLE_AFTER) > 0 ? FIRST_PAUSE : pause;
            return Optional.of(current);
        }
        current.failure()
                .or(() -> age.compareTo(PATIENCE) > 0
                        ? Optional.of(silence(call.broker().address()))
                        : Optional.empty())
                .ifPresent(this::failed);
        return Optional.empty();
    }

    /** Why the last link ended, until another is open. */
    public Optional<String> failure() {
        return failure;
    }

    @Override
    public void close() {
        if (link != null) {
            link.close();
            link = null;
        }
    }

    private void dial() {
        try {
            link = dialer.dial(call);
            dialledAt = time.nanos();
        } catch (IOException unusable) {
            failed(String.valueOf(unusable.getMessage()));
        }
    }

    private void failed(String reason) {
        close();
        failure = Optional.of(reason);
        // At random, so that a fleet does not come back in one wave.
        dialAt = time.nanos() + ThreadLocalRandom.current().nextLong(pause.toNanos() / 2, pause.toNanos());
        pause = Durations.shorter(pause.multipliedBy(2), LONGEST_PAUSE);
    }
}
