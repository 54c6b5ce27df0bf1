package io.fascia.signal.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.signal.Quality;
import io.fascia.api.signal.Signal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What real senders do: last wills, partial messages, and times in many forms. */
class SendersTest extends OnBroker {
    private static final String WITH_WILL = "name,topic,available\noil,t,will\n";

    @ParameterizedTest
    @ValueSource(strings = {"Offline", "false", "0", "lost", "{\"state\": \"offline\"}", "{\"online\":false}"})
    void aLastWillEndsTheValueUntilTheSenderIsBackWithANewOne(String will) {
        subscribe(WITH_WILL);
        broker.publish("will", "Online");
        broker.publish("t", "80");
        broker.publish("will", "Online");
        assertThat(oil().value()).hasValue(80);

        broker.publish("will", will);
        broker.publish("t", "80");
        assertThat(oil().quality()).isEqualTo(Quality.STALE);
        assertThat(oil().reason()).startsWith("will says that the device is offline");

        broker.publish("will", "Online");
        assertThat(oil().quality()).isEqualTo(Quality.STALE);
        broker.publish("t", "81");
        assertThat(oil().value()).hasValue(81);
    }

    @Test
    void aRetainedWillHoldsThroughAnEditAnOutageAndAnUpdate() {
        broker.retain("will", "offline");
        subscribe("name,topic,available\nair,u,will\n");
        rig.save("topics.csv", WITH_WILL);

        for (Runnable event : List.<Runnable>of(
                () -> mqtt.configure(BASICS + "subscriptions = topics.csv"), this::outage, mqtt::swap)) {
            event.run();
            broker.publish("t", "80");
            assertThat(oil().reason()).contains("offline");
        }
    }

    @Test
    void aMessageAboutAnotherFieldLeavesAKeptValueItsAge() {
        subscribe("name,topic,field,max.age,missing\noil,t,power,10s,keep\nair,t,power,10s,\n");
        broker.publish("t", "{\"pwoer\": 1}");
        assertThat(oil().reason()).contains("has no field power; did you mean pwoer?");

        broker.publish("t", "{\"power\": 579}");
        rig.advance(Duration.ofSeconds(9));
        broker.publish("t", "{\"energy\": 1039.1}");
        assertThat(oil().value()).hasValue(579);
        assertThat(rig.service(Signal.class, "air").read().reason()).contains("set the column missing to keep");

        rig.advance(Duration.ofSeconds(2));
        assertThat(oil().quality()).isEqualTo(Quality.STALE);
        broker.publish("t", "{\"power\": null}");
        assertThat(oil().quality()).isEqualTo(Quality.BAD);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2030-06-15T14:34:50",
                "2030/06/15 14:34:50",
                "DT#2030-06-15-14:34:50",
                "20300615143450",
                "2030-06-15T12:34:50+0000",
                "2030-06-15 07:34:50-05",
                "2030-06-15t12:34:50,000z",
                "2030-06-15 12:34:50 UTC",
                "2030-06-15 18:04:50.0000000000 +0530 IST",
                "2030-06-15T13:34:50+01:00[Europe/London]",
                "20300615T123450Z",
                "Sat, 15 Jun 2030 12:34:50 GMT",
                "1907757290.0",
                "1.90775729e12",
                "1907757290000000",
                "1907757290000000000"
            })
    void everyUsualFormOfTimeIsRead(String time) {
        publishAt(time);

        assertThat(oil().value()).hasValue(80);
        assertThat(oil().time()).isEqualTo("2030-06-15T12:34:50Z");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2030-02-30T12:00:00Z",
                "2030-06-15T25:00:00",
                "2030-06-15 14:34:50 CEST",
                "06/07/2030 12:34:50",
                "2030-06-15T13:34:50Z",
                "2106-02-07T06:28:15Z",
                "4294967295",
                "1e300",
                "-5",
                ""
            })
    void aTimeThatIsImpossibleOrUnclearIsBad(String time) {
        publishAt(time);

        assertThat(oil().quality()).isEqualTo(Quality.BAD);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2030-10-27T00:30:05Z", "2030-10-27T01:30:05Z"})
    void theHourThatComesTwiceIsReadRightBothTimes(Instant now) {
        rig.time().setCalendar(now);

        publishAt("2030-10-27T02:30:00");

        assertThat(oil().value()).hasValue(80);
    }

    @Test
    void aPanelWhoseClockIsNotSetCountsFromTheArrival() {
        rig.time().setCalendar(Instant.EPOCH);

        publishAt("2030-06-15T12:34:50Z");

        assertThat(oil().value()).hasValue(80);
    }

    private void publishAt(String time) {
        rig.save("topics.csv", "name,topic,field,time\noil,t,v,at\n");
        start("subscriptions = topics.csv\nzone = Europe/Berlin");
        broker.publish("t", "{\"v\": 80, \"at\": \"" + time + "\"}");
    }
}
