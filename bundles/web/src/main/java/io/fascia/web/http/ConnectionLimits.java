package io.fascia.web.http;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Limits the open connections, in all and for each address. A new connection is never refused: it takes the place of
 * the one that has been idle longest, so silent connections cannot keep a viewer out. For any thread.
 */
public final class ConnectionLimits {
    public static final int MOST_IN_ALL = 256;

    /** All viewers may come through one proxy, each with a request beside its stream. */
    public static final int MOST_FOR_ONE_ADDRESS = 128;

    private static final System.Logger LOG = System.getLogger("fascia");

    /** The one that was used longest ago comes first. */
    private final Map<InetSocketAddress, Entry> open = new LinkedHashMap<>();

    private final Map<InetAddress, Integer> counts = new HashMap<>();
    private boolean warned;

    private record Entry(InetSocketAddress peer, Object identity, Closeable hangUp, boolean busy) {}

    /** Counts a connection until {@link #closed} is called with the same identity. */
    public synchronized void opened(InetSocketAddress peer, Object identity, Closeable hangUp) {
        Optional.ofNullable(open.get(peer)).ifPresent(this::drop);
        if (count(peer.getAddress()) >= MOST_FOR_ONE_ADDRESS) {
            dropIdlest(Comparator.comparing(entry -> !entry.peer.getAddress().equals(peer.getAddress())));
        } else if (open.size() >= MOST_IN_ALL) {
            dropIdlest(Comparator.comparing(entry -> -count(entry.peer.getAddress())));
        }
        open.put(peer, new Entry(peer, identity, hangUp, false));
        counts.merge(peer.getAddress(), 1, Integer::sum);
    }

    public synchronized void closed(Object identity) {
        open.values().stream()
                .filter(entry -> entry.identity.equals(identity))
                .findFirst()
                .ifPresent(this::forget);
    }

    /** A connection is busy while a request is answered on it. The server's threads and viewers are fewer than either limit. */
    public synchronized void setBusy(InetSocketAddress peer, boolean busy) {
        Entry entry = open.remove(peer);
        if (entry != null) {
            open.put(peer, new Entry(peer, entry.identity, entry.hangUp, busy));
        }
    }

    private int count(InetAddress address) {
        return counts.getOrDefault(address, 0);
    }

    /** Of equal entries, {@code min} keeps the first. */
    private void dropIdlest(Comparator<Entry> addressToLose) {
        open.values().stream().filter(entry -> !entry.busy).min(addressToLose).ifPresent(entry -> {
            if (!warned) {
                warned = true;
                LOG.log(
                        System.Logger.Level.WARNING,
                        "web: too many connections are open, most of them from "
                                + entry.peer.getAddress().getHostAddress() + "; idle ones are closed");
            }
            drop(entry);
        });
    }

    private void drop(Entry entry) {
        forget(entry);
        try {
            entry.hangUp.close();
        } catch (IOException goneAlready) {
            LOG.log(System.Logger.Level.DEBUG, "web: a connection had ended already", goneAlready);
        }
    }

    private void forget(Entry entry) {
        open.remove(entry.peer);
        counts.computeIfPresent(entry.peer.getAddress(), (address, count) -> count == 1 ? null : count - 1);
    }
}
