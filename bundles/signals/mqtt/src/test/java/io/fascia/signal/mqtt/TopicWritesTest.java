package io.fascia.signal.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.signal.Signal;
import io.fascia.api.signal.WriteResult;
import io.fascia.mqtt.link.BrokerLink;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TopicWritesTest extends OnBroker {
    private static final String HEADER = "name,topic,write,write.topic,write.min,write.max,available,scale,invalid\n";
    private static final String LIST = HEADER + "oil,t,yes,t/set,-100,100000000,will,0.1,999\n";

    @ParameterizedTest
    @CsvSource({
        "0.1, 60.3, 603, 603",
        "0.1, 0, 0, 0",
        "0.1, 42.55, 425.5, 425.5",
        "1, 100000000, 100000000, 1e8",
        "1, 21.7, 21.7, 21.700000762939453",
        "100/27648, 33.333, 9216, 9216",
        "3, 1, 0.3333333333333333, 0.3333333333333333"
    })
    void theBareRawNumberGoesOutOnceAndIsDoneWhenItIsReadBack(String scale, double value, String sent, String answer) {
        subscribe(HEADER + "oil,t,yes,t/set,-100,100000000,," + scale + ",\n");
        broker.publish("t", "7");

        CompletableFuture<WriteResult> result = write(value);
        broker.publish("t", "7");
        assertThat(result).isNotDone();
        broker.publish("t", answer);

        assertThat(result).isCompletedWithValue(WriteResult.DONE);
        assertThat(writes()).containsExactly(new MemoryBroker.Sent("t/set", sent, BrokerLink.Delivery.AT_MOST_ONCE));
    }

    @Test
    void neitherAnEarlierValueNorARetainedOneConfirmsAWrite() {
        subscribe(LIST);
        broker.publish("t", "400");
        broker.retain("t", "400");

        CompletableFuture<WriteResult> result = write(40);
        mqtt.configure(BASICS + "subscriptions = topics.csv\npublish = none");
        rig.advance(Duration.ofSeconds(3));

        assertEnds(result, WriteResult.Ending.UNKNOWN, "t did not report it within 3s");
    }

    @Test
    void anOutageOrAnUpdateLeavesAWriteUnknownAndNeverRepeatsIt() {
        subscribe(LIST);
        broker.publish("t", "10");

        CompletableFuture<WriteResult> beforeUpdate = write(40);
        mqtt.swap();
        assertEnds(beforeUpdate, WriteResult.Ending.UNKNOWN, "stopped or updated");
        assertThat(oil().value()).hasValue(1);

        CompletableFuture<WriteResult> beforeOutage = write(41);
        outage();
        assertEnds(beforeOutage, WriteResult.Ending.UNKNOWN, "the broker is down");
        assertThat(writes()).extracting(MemoryBroker.Sent::payload).containsExactly("400", "410");
    }

    @Test
    void whatCannotArriveOrBeReadBackIsRefusedAndNotKept() {
        subscribe(LIST + "air,u,no,u/set,0,9,,,\n");

        assertEnds(write(-101), WriteResult.Ending.REFUSED, "takes only values from -100");
        assertEnds(write(99.9), WriteResult.Ending.REFUSED, "code for no value");
        assertEnds(
                rig.service(Signal.class, "air").write(1).toCompletableFuture(),
                WriteResult.Ending.REFUSED,
                "not writable");
        broker.publish("will", "offline");
        assertEnds(write(40), WriteResult.Ending.REFUSED, "offline");
        broker.publish("will", "online");
        broker.die();
        assertEnds(write(40), WriteResult.Ending.REFUSED, "the broker is down");
        outage();

        assertThat(writes()).isEmpty();
    }

    private CompletableFuture<WriteResult> write(double value) {
        return rig.service(Signal.class, "oil").write(value).toCompletableFuture();
    }

    private List<MemoryBroker.Sent> writes() {
        return broker.sent.stream()
                .filter(sent -> sent.topic().endsWith("/set"))
                .toList();
    }

    private static void assertEnds(CompletableFuture<WriteResult> result, WriteResult.Ending ending, String reason) {
        assertThat(result).isDone();
        assertThat(result.join().ending()).isEqualTo(ending);
        assertThat(result.join().reason()).contains(reason);
    }
}
