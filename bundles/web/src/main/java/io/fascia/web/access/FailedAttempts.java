package io.fascia.web.access;

import io.fascia.kit.route.Refusal;
import io.fascia.kit.time.Time;
import java.lang.System.Logger.Level;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * Limits guessing. A token that is tried again counts once, so a program left running with an old one does not lock out
 * the operator who shares its address.
 */
final class FailedAttempts {
    static final int MOST_WRONG_TOKENS = 10;
    static final Duration WINDOW = Duration.ofMinutes(1);

    private static final System.Logger LOG = System.getLogger("fascia");
    private static final int MOST_ADDRESSES = 256;

    private final Time time;
    private final Map<String, Failures> byAddress = new LinkedHashMap<>();

    /** The tokens are kept as digests, which bounds their size. */
    private record Failures(long since, Set<ByteBuffer> tokens) {}

    FailedAttempts(Time time) {
        this.time = time;
    }

    synchronized void requireAllowed(String address) throws Refusal {
        long now = time.nanos();
        byAddress.values().removeIf(failures -> now - failures.since >= WINDOW.toNanos());
        Failures failures = byAddress.get(address);
        if (failures != null && failures.tokens.size() >= MOST_WRONG_TOKENS) {
            long seconds = Math.max(1, WINDOW.minusNanos(now - failures.since).toSeconds());
            throw new Refusal(429, "too many wrong tokens came from this address; try again in " + seconds + " s")
                    .with("Retry-After", Long.toString(seconds));
        }
    }

    synchronized void failed(String address, String token) {
        Set<ByteBuffer> tried =
                byAddress.computeIfAbsent(address, unused -> new Failures(time.nanos(), new HashSet<>())).tokens;
        if (tried.add(ByteBuffer.wrap(Tokens.digest(token))) && tried.size() == MOST_WRONG_TOKENS) {
            LOG.log(
                    Level.WARNING,
                    "web: " + address + " has tried " + MOST_WRONG_TOKENS + " wrong tokens, and must wait");
        }
        if (byAddress.size() > MOST_ADDRESSES) {
            byAddress.remove(byAddress.keySet().iterator().next());
        }
    }
}
