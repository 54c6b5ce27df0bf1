package io.fascia.signal.modbus.link;

import io.fascia.testkit.SteppedTime;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.Consumer;

/** A line or a connection in stepped time. A test says what comes, and when, for each request. */
final class ScriptedStream implements ByteStream {
    final List<String> written = new ArrayList<>();
    final NavigableMap<Long, String> coming = new TreeMap<>();
    Consumer<byte[]> peer = request -> this.replies.remove().forEach(this::send);
    long openedAt;
    int openings;
    int resets;
    private final Queue<Map<Integer, String>> replies = new ArrayDeque<>();
    private final SteppedTime time;
    private boolean open;

    ScriptedStream(SteppedTime time) {
        this.time = time;
    }

    /** For the next request that has no reply yet: bytes by their delay in milliseconds. */
    void reply(Map<Integer, String> pieces) {
        replies.add(pieces);
    }

    void send(long afterMillis, String hex) {
        coming.merge(time.nanos() + afterMillis * 1_000_000L, hex, String::concat);
    }

    @Override
    public boolean isOpen() {
        return open;
    }

    @Override
    public void open() {
        open = true;
        openings++;
        openedAt = time.nanos();
    }

    @Override
    public void write(byte[] bytes) {
        written.add(HexFormat.of().formatHex(bytes));
        peer.accept(bytes);
    }

    @Override
    public byte[] read(Duration patience) {
        if (coming.isEmpty() || coming.firstKey() > time.nanos() + patience.toNanos()) {
            time.advance(patience);
            return new byte[0];
        }
        time.advance(Duration.ofNanos(Math.max(0, coming.firstKey() - time.nanos())));
        return HexFormat.of().parseHex(coming.pollFirstEntry().getValue());
    }

    @Override
    public void close() {
        open = false;
        coming.clear();
    }

    @Override
    public void dropUnsent() {
        resets++;
    }

    @Override
    public void waitClosed(Duration wait) {
        time.advance(wait);
    }
}
