package io.fascia.signal.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.api.fleet.Visit;
import io.fascia.api.update.Change;
import io.fascia.fleet.BrokerVisit;
import io.fascia.fleet.UpdateAnswers;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.time.Time;
import io.fascia.mqtt.link.Broker;
import io.fascia.mqtt.link.BrokerAddress;
import io.fascia.mqtt.message.Topics;
import io.fascia.testkit.Rig;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FleetVisitTest {
    private final MemoryBroker broker = new MemoryBroker();

    @Test
    void aStatusThatOutlivedItsPanelDoesNotPassForOnline() throws IOException, InvalidValueException {
        var time = new HastyTime();
        broker.retain("plant/fresh/status", status(time.now()));
        broker.retain("plant/ended/status", status(time.now().minusSeconds(600)));
        broker.retain("plant/unset-clock/status", status(Instant.EPOCH));
        broker.retain("plant/gone/status", "{\"online\":false}");
        broker.retain("plant/other/status", "running");
        broker.retain("plant/plug/status", "{\"online\":false,\"rssi\":-60}");
        broker.retain("plant/fresh/bundles", "[{\"name\":\"io.fascia.api\",\"version\":\"1.2.3\"}]");
        broker.answers.put(
                "plant/unset-clock/ping", () -> broker.publish("plant/unset-clock/status", status(Instant.EPOCH)));

        try (Visit visit = visit(time)) {
            assertThat(visit.members())
                    .extracting(member ->
                            member.name() + " " + member.presence() + " " + member.own() + " " + member.bundles())
                    .containsExactly(
                            "ended SILENT false {}",
                            "fresh ONLINE true {io.fascia.api=1.2.3}",
                            "gone OFFLINE false {}",
                            "other UNREADABLE false {}",
                            "plug UNREADABLE false {}",
                            "unset-clock ONLINE false {}");
        }
    }

    @Test
    void onlyTheAskedPanelsAnswerToThisRequestCounts() throws IOException, InvalidValueException {
        var time = new HastyTime();
        broker.retain("plant/press/status", status(time.now()));
        try (Visit visit = visit(time)) {
            Visit.Request request = visit.send("press", new byte[1]);
            String topic = broker.sent.get(0).topic();
            assertThat(topic).startsWith("plant/press/update/t1/");
            String id = topic.substring(topic.lastIndexOf('/') + 1);

            broker.publish("plant/oven/updated", answer(id, Change.Result.DONE));
            broker.publish("plant/press/updated", answer("earlier", Change.Result.DONE));
            assertThat(request.answer()).isEmpty();

            broker.publish("plant/press/updated", answer(id, Change.Result.ROLLED_BACK));
            assertThat(request.answer().orElseThrow().summary()).isEqualTo("driver 1 -> 2: rolled back: why");
        }
    }

    @ParameterizedTest
    @CsvSource({"-50, true, 0", "80, true, 80", "-86400, false, -86400", "86400, false, 86400"})
    void aRequestEndsByThePanelsOwnClock(long statusTime, boolean retained, long panelIsAhead)
            throws IOException, InvalidValueException {
        var time = new HastyTime();
        String status = status(time.now().plusSeconds(statusTime));
        broker.retain("plant/press/status", status);
        if (!retained) {
            broker.answers.put("plant/press/ping", () -> broker.publish("plant/press/status", status));
        }
        try (Visit visit = visit(time)) {
            visit.send("press", new byte[1], Duration.ofMinutes(10));
        }

        String topic = broker.sent.get(broker.sent.size() - 1).topic();
        long deadline = Long.parseLong(topic.substring(topic.lastIndexOf('-') + 1));
        assertThat(deadline - time.now().getEpochSecond() - panelIsAhead).isBetween(600L, 620L);
    }

    @Test
    void aFleetPastTheLimitIsRefusedAndNotCutShort() {
        IntStream.rangeClosed(0, 10_000)
                .forEach(panel -> broker.retain("plant/" + panel + "/status", "{\"online\":false}"));

        assertThatThrownBy(() -> visit(new HastyTime()).members()).hasMessageStartingWith("more than 10000 panels");
    }

    @Test
    void aCountFromWhichTheBrokerDroppedMessagesIsRefused() {
        broker.retain("plant/press/status", "{\"online\":false}");
        broker.retain("plant/press/bundles", "[]");
        broker.overflowing.add("plant/press/status");

        assertThatThrownBy(() -> visit(new HastyTime())).hasMessageContaining("max_queued_messages");
    }

    private Visit visit(Time time) throws IOException, InvalidValueException {
        var where = new Broker(
                BrokerAddress.type().parse("mqtt://broker"),
                Duration.ZERO,
                Optional.empty(),
                Optional.empty(),
                List.of(),
                List.of(),
                Optional.empty());
        return BrokerVisit.open(broker, where, "plant", new Topics("plant/fresh"), time);
    }

    private static String status(Instant time) {
        return "{\"online\":true,\"components\":[],\"ticket\":\"t1\",\"time\":\"" + time + "\"}";
    }

    private static String answer(String id, Change.Result result) {
        return new String(
                UpdateAnswers.write(
                        id, new Change(Rig.START, Change.Action.UPDATE, "driver", "1", "2", "", result, "why")),
                UTF_8);
    }

    /** A second passes at every look, so that no wait takes long. */
    private static final class HastyTime implements Time {
        private long nanos;

        @Override
        public Instant now() {
            return Rig.START;
        }

        @Override
        public long nanos() {
            nanos += Duration.ofSeconds(1).toNanos();
            return nanos;
        }
    }
}
