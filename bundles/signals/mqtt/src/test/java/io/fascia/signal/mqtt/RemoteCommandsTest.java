package io.fascia.signal.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.alarm.AlarmEvent;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RemoteCommandsTest extends OnBroker {
    private static final String ACK = "plant/press/commands/ack";
    private static final String REPLIES = "plant/press/replies";

    private final ListMonitor monitor = new ListMonitor();

    @BeforeEach
    void addMonitor() {
        monitors.add(monitor);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "remote = text"})
    void aCommandIsOffUntilItIsNamed(String settings) {
        start(settings);

        send(ACK, "{\"all\": true}");

        assertThat(monitor.events).isEmpty();
    }

    @Test
    void aRetainedCommandIsIgnoredAndALiveOneAnswered() {
        broker.retain(ACK, "{\"all\": true}");
        start("remote = ack");
        assertThat(monitor.events).isEmpty();

        send(ACK, "{\"all\": true, \"id\": 7}");

        assertThat(monitor.events).extracting(AlarmEvent::by).containsExactly("mqtt");
        assertThat(broker.last(REPLIES)).hasToString("{\"command\":\"ack\",\"id\":7,\"done\":true,\"reason\":\"\"}");
    }

    @Test
    void aRetainedCommandThatABridgeRepeatsAsNewIsRefused() {
        start("remote = ack");

        broker.retain(ACK, "{\"all\": true}");
        send(ACK, "{\"all\": true}");

        assertThat(monitor.events).isEmpty();
        assertThat(broker.last(REPLIES).get("reason").getAsString()).contains("has retained this command");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ack     | {"alram": "hot"}                              | names no alarm
            ack     | {"alarm": "cold"}                             | no alarm is called 'cold'
            ack     | all                                           | the message is not JSON
            ack     | [1]                                           | not a JSON object
            text    | {"display": "lcd"}                            | lacks "text"
            text    | {"display": "lcd", "text": "A", "row": 0.5}   | row: '0.5' is not
            release | {"display": "lcd"}                            | no device is called 'lcd'
            """)
    void aWrongCommandChangesNothingAndIsToldWhy(String command, String payload, String reason) {
        start("remote = ack, text");

        send("plant/press/commands/" + command, payload);

        assertThat(broker.last(REPLIES).get("done").getAsBoolean()).isFalse();
        assertThat(broker.last(REPLIES).get("reason").getAsString()).contains(reason);
        assertThat(monitor.events).isEmpty();
    }

    private void send(String topic, String payload) {
        broker.publish(topic, payload);
        rig.advance(Duration.ofSeconds(1));
    }
}
