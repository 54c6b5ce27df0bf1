package io.fascia.signal.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.status.State;
import io.fascia.kit.signal.LiveSignal;
import io.fascia.mqtt.link.BrokerLink;
import java.time.Duration;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PublishingTest extends OnBroker {
    private static final Duration LONG = Duration.ofDays(1);
    private static final String STATUS = "plant/press/status";

    @Test
    void statusAndVersionsAreRetainedAndComeAgainAfterAnOutage() {
        start("");
        rig.advance(Duration.ofSeconds(2));
        assertThat(broker.last(STATUS).get("healthy").getAsBoolean()).isTrue();
        assertThat(broker.last(STATUS).get("alarms").isJsonNull())
                .as("no monitor is not no alarm")
                .isTrue();

        broker.sent.clear();
        outage();

        assertThat(broker.sent).allMatch(sent -> sent.delivery() == BrokerLink.Delivery.RETAINED);
        assertThat(broker.sent.get(0).payload())
                .isEqualTo("[{\"name\":\"io.fascia.api\",\"version\":\"1.2.3\",\"state\":\"active\"}]");
        assertThat(broker.last(STATUS).get("online").getAsBoolean()).isTrue();
    }

    @Test
    void anUnchangedStatusComesEachMinuteAndWhenPinged() {
        start("");
        rig.advance(Duration.ofSeconds(2));
        broker.sent.clear();

        rig.advance(Duration.ofMinutes(10));
        assertThat(broker.sent).hasSize(10);

        IntStream.range(0, 100).forEach(unused -> broker.publish("plant/press/ping", ""));
        rig.advance(Duration.ofSeconds(5));
        assertThat(broker.sent).hasSize(11);
    }

    @Test
    void signalsGoOnChangeAndWhenTheyGrowStaleOrLeave() {
        LiveSignal oil = signal("oil");
        oil.good(80, LONG);
        start("publish.repeat = 1h");

        rig.advance(Duration.ofSeconds(5));
        oil.good(81, Duration.ofSeconds(2));
        rig.advance(Duration.ofSeconds(5));
        panel.removeSignal(oil);
        rig.advance(Duration.ofSeconds(5));

        assertThat(broker.on("plant/press/signals/oil"))
                .extracting(signal ->
                        signal.get("value") + " " + signal.get("quality").getAsString())
                .containsExactly("80.0 good", "81.0 good", "null stale", "null bad");
    }

    @Test
    void onlyTheChosenSignalsGoAndEachStaysInItsLevel() {
        Stream.of("oil", "oily", "tank/../#+%", "air").forEach(this::signal);
        start("publish = oil, tank*");
        rig.advance(Duration.ofSeconds(21));

        assertThat(broker.sent)
                .filteredOn(sent -> sent.delivery() == BrokerLink.Delivery.AT_MOST_ONCE)
                .extracting(MemoryBroker.Sent::topic)
                .containsExactly(
                        "plant/press/signals/oil", "plant/press/signals/tank%2F..%2F%23%2B%25",
                        "plant/press/signals/oil", "plant/press/signals/tank%2F..%2F%23%2B%25");
    }

    @Test
    void nothingPilesUpBehindALinkThatIsStuck() {
        LiveSignal oil = signal("oil");
        broker.acknowledges = false;
        start("");

        for (int value = 0; value < 100; value++) {
            oil.good(value, LONG);
            rig.advance(Duration.ofSeconds(1));
        }

        assertThat(broker.sent).hasSize(3);
    }

    @Test
    void aDeadBrokerIsTriedEverySoOftenForEver() {
        broker.up = false;
        start("");
        rig.advance(Duration.ofMinutes(1));
        broker.dials = 0;

        rig.advance(Duration.ofMinutes(10));

        assertThat(broker.dials).isBetween(600 / 9, 600 / 4);
    }

    @Test
    void aBrokerThatNeverAnswersIsGivenUpOn() {
        broker.mute = true;
        start("");
        assertThat(mqtt.status().state()).isEqualTo(State.WAITING);

        rig.advance(Duration.ofSeconds(20));

        assertThat(mqtt.status().reason()).startsWith("mqtt://broker:1883 does not answer within 15s");
        assertThat(broker.dials).isEqualTo(2);
    }

    private LiveSignal signal(String name) {
        var signal = new LiveSignal(name, "C", rig.time());
        panel.addSignal(signal);
        return signal;
    }
}
