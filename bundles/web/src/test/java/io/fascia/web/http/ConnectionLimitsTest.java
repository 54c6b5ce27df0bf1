package io.fascia.web.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** No socket is involved, whatever the addresses. */
class ConnectionLimitsTest {
    private final ConnectionLimits limits = new ConnectionLimits();
    private final List<InetSocketAddress> dropped = new ArrayList<>();

    @Test
    void pastTheLimitOfAnAddressItsIdlestConnectionGoes() {
        open(2, 1);
        IntStream.rangeClosed(1, 128).forEach(port -> open(1, port));
        limits.setBusy(peer(1, 1), true);
        limits.setBusy(peer(1, 2), false);
        assertThat(dropped).isEmpty();

        open(1, 129);

        assertThat(dropped).containsExactly(peer(1, 3));
    }

    @Test
    void pastTheLimitInAllTheAddressWithTheMostLosesOne() {
        open(9, 1);
        IntStream.range(0, 255).forEach(count -> open(count < 100 ? 1 : 2 + count % 2, count + 1));

        open(8, 1);

        assertThat(dropped).containsExactly(peer(1, 1));
    }

    @Test
    void aViewerOutlastsAnyNumberOfSilentConnections() {
        limits.setBusy(open(1, 1), true);

        IntStream.range(2, 5002).forEach(port -> open(1 + port % 200, port));

        assertThat(dropped).hasSize(5001 - 256).doesNotContain(peer(1, 1));
    }

    @Test
    void aClosedConnectionFreesItsPlace() {
        IntStream.rangeClosed(1, 1000).forEach(port -> limits.closed(open(1, port)));

        assertThat(dropped).isEmpty();
    }

    private InetSocketAddress open(int host, int port) {
        InetSocketAddress peer = peer(host, port);
        limits.opened(peer, peer, () -> dropped.add(peer));
        return peer;
    }

    private static InetSocketAddress peer(int host, int port) {
        return new InetSocketAddress("192.0.2." + host, port);
    }
}
