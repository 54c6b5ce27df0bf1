package io.fascia.signal.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.signal.Quality;
import io.fascia.api.signal.Signal;
import io.fascia.api.status.State;
import io.fascia.testkit.Rig;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SubscriptionsTest extends OnBroker {
    private static final String TIMED = "name,topic,field,time,max.age\noil,t,v,at,10s\n";

    @Test
    void aRowOfTypeTextKeepsThePayloadAsItIs() {
        subscribe("name,topic,field,type\noil,t,order,text\n");

        broker.publish("t", "{\"order\": \"007\\n\"}");

        assertThat(rig.service(Signal.class, "oil").observe().text()).hasValue("007\\u000a");
        assertThat(oil().quality()).isEqualTo(Quality.BAD);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                  | 21.5                          | 21.5
                  | ' -1e3 '                      | -1000
                  | "7"                           | 7
                  | TRUE                          | 1
                  | off                           | 0
                  | Online                        | 1
                  | Offline                       | 0
            v     | {"v": 2.5}                    | 2.5
            v     | {"v": "2.5"}                  | 2.5
            v     | {"v": false}                  | 0
            a.b   | {"a": {"b": 3}}               | 3
            a.1.b | {"a": [{"b": 1}, {"b": 4}]}   | 4
            a.b.c | {"a.b": {"c": 5}}             | 5
            """)
    void aPayloadBecomesAValue(String field, String payload, double value) {
        subscribe("name,topic,field\noil,t," + Objects.toString(field, "") + "\n");

        broker.publish("t", payload);

        assertThat(oil().value()).hasValue(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                  | ''                  | is empty
                  | 21,5                | '21,5'', which is not a number'
                  | NaN                 | which is not a number
                  | 1e999               | which is not a number
                  | {"v": 1}            | field column
            v     | {"v": null}         | has null in v
            v     | {"v": [1]}          | several values
            v     | {"v": 1             | is not JSON
            v     | {"v": 1} 2          | is not JSON
            v     | 5                   | has no field v
            temp  | {"tmep": 1}         | did you mean tmep?
            a.2   | {"a": [1, 2]}       | has no field a.2
            """)
    void anUnusablePayloadMakesItBadAndSaysWhy(String field, String payload, String reason) {
        subscribe("name,topic,field\noil,t," + Objects.toString(field, "") + "\n");

        broker.publish("t", payload);

        assertThat(oil().quality()).isEqualTo(Quality.BAD);
        assertThat(oil().reason()).startsWith("the message on t ").contains(reason);
    }

    @Test
    void oversizedAndBottomlessPayloadsAreRefused() {
        subscribe("name,topic,field\noil,t,v\n");

        broker.publish("t", "{\"v\": 1}" + " ".repeat(64 * 1024));
        assertThat(oil().reason()).contains("limit of 64 KiB");

        broker.publish("t", "[".repeat(30_000) + "]".repeat(30_000));
        assertThat(oil().reason()).contains("is not JSON");
    }

    @Test
    void aValueIsScaledAndLastsForItsAge() {
        subscribe("Name;Topic;Scale;Offset;Unit;Max.Age\r\noil;t;0,5;-1;bar;5s\r\n");
        assertThat(oil().quality()).isEqualTo(Quality.STALE);

        broker.publish("t", "10");
        rig.advance(Duration.ofSeconds(5));
        assertThat(oil().value()).hasValue(4);
        assertThat(oil().unit()).isEqualTo("bar");

        rig.advance(Duration.ofMillis(1));
        assertThat(oil().quality()).isEqualTo(Quality.STALE);
    }

    @Test
    void aRetainedMessageOfUnknownAgeIsNoValue() {
        broker.retain("t", "80");
        subscribe("name,topic\noil,t\n");

        assertThat(oil().quality()).isEqualTo(Quality.STALE);
        assertThat(oil().reason()).contains("retained");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"2030-06-15T12:34:50Z\"", "\"2030-06-15 14:34:50+02:00\"", "1907757290", "1907757290000"})
    void aRetainedMessageWithATimeHasWhatIsLeftOfItsAge(String sixSecondsAgo) {
        broker.retain("t", "{\"v\": 80, \"at\": " + sixSecondsAgo + "}");
        subscribe(TIMED);

        rig.advance(Duration.ofSeconds(4));
        assertThat(oil().value()).hasValue(80);
        rig.advance(Duration.ofMillis(1));
        assertThat(oil().quality()).isEqualTo(Quality.STALE);
    }

    @Test
    void aRetainedMessageIsJudgedAgainWhenTheClockIsSet() {
        broker.retain("t", "{\"v\": 80, \"at\": \"2030-06-15T12:34:55Z\"}");
        subscribe(TIMED);
        assertThat(oil().value()).hasValue(80);

        rig.time().setCalendar(Rig.START.plus(Duration.ofDays(3)));
        rig.advance(Duration.ofSeconds(1));
        assertThat(oil().reason()).contains("older than 10s");

        rig.time().setCalendar(Rig.START);
        rig.advance(Duration.ofSeconds(1));
        assertThat(oil().quality()).isEqualTo(Quality.STALE);
    }

    @Test
    void aRetainedMessageFromTheFutureIsGoodOnceTheClockIsRight() {
        broker.retain("t", "{\"v\": 80, \"at\": \"2031-01-01T00:00:00Z\"}");
        subscribe(TIMED);

        rig.time().setCalendar(Instant.parse("2031-01-01T00:00:05Z"));
        rig.advance(Duration.ofSeconds(1));
        assertThat(oil().value()).hasValue(80);
        rig.advance(Duration.ofSeconds(5));
        assertThat(oil().quality()).isEqualTo(Quality.STALE);
    }

    @Test
    void aTimeInTheFutureProvesNothingAndAnOldOneCountsEvenWhenLive() {
        String future = "{\"v\": 80, \"at\": \"2030-06-15T12:36:00Z\"}";
        broker.retain("t", future);
        subscribe(TIMED);
        assertThat(oil().reason()).contains("check the clocks");

        broker.publish("t", future);
        assertThat(oil().value()).hasValue(80);

        broker.publish("t", "{\"v\": 80, \"at\": \"2030-06-15T12:00:00Z\"}");
        assertThat(oil().reason()).contains("older than 10s");
    }

    @Test
    void aLostBrokerEndsEveryValueAtOnce() {
        subscribe("name,topic,max.age\noil,t,1h\n");
        broker.publish("t", "80");
        broker.retain("t", "80");

        broker.die();
        assertThat(oil().reason()).isEqualTo("the broker is down");
        assertThat(mqtt.status().state()).isEqualTo(State.FAULT);

        broker.up = true;
        rig.advance(RECONNECTION);
        assertThat(oil().quality()).isEqualTo(Quality.STALE);
        broker.publish("t", "81");
        assertThat(oil().value()).hasValue(81);
    }

    @Test
    void anUpdateKeepsAValueAndItsAgeUnlessItHasChangedMeanwhile() {
        subscribe("name,topic,max.age\noil,t,10s\nair,u,10s\n");
        broker.publish("t", "80");
        broker.publish("u", "6");
        broker.retain("t", "80");
        broker.retain("u", "2");
        rig.advance(Duration.ofSeconds(8));

        mqtt.swap();

        assertThat(oil().value()).hasValue(80);
        assertThat(rig.service(Signal.class, "air").read().quality()).isEqualTo(Quality.STALE);
        rig.advance(Duration.ofSeconds(3));
        assertThat(oil().quality()).isEqualTo(Quality.STALE);
    }

    @Test
    void editingTheListDisturbsOnlyTheRowsThatChanged() {
        subscribe("name,topic\noil,t\nair,u\ngone,u\n");
        broker.publish("t", "80");
        broker.publish("u", "6");

        rig.save("topics.csv", "name,topic\noil,t\nair,elsewhere\n");
        mqtt.configure(BASICS + "subscriptions = topics.csv");

        assertThat(oil().value()).hasValue(80);
        assertThat(rig.service(Signal.class, "air").read().quality()).isEqualTo(Quality.STALE);
        assertThat(rig.directory(Signal.class, "signal").find("gone")).isEmpty();
    }

    @Test
    void anEditKeepsTheConnectionAndChangesOnlyTheSubscriptions() {
        broker.retain("t", "{\"v\": 1, \"w\": 6, \"at\": 1907757295}");
        subscribe("name,topic,field\noil,t,v\ngone,u,\n");
        broker.publish("t", "{\"v\": 80}");

        rig.save("topics.csv", "name,topic,field,time,label\noil,t,v,,Oil\nair,t,w,at,\nnew,n,,,\n");
        mqtt.configure(BASICS + "subscriptions = topics.csv\npublish = none\nremote = ack");

        assertThat(broker.dials).isOne();
        assertThat(oil().value()).hasValue(80);
        assertThat(rig.service(Signal.class, "air").read().value()).hasValue(6);
        assertThat(broker.hasSubscriber("n")).isTrue();
        assertThat(broker.hasSubscriber("plant/press/commands/ack")).isTrue();
        assertThat(broker.hasSubscriber("u")).isFalse();
    }

    @Test
    void anEditThatMustReconnectEndsTheValues() {
        subscribe("name,topic\noil,t\n");
        broker.publish("t", "80");

        mqtt.configure(BASICS + "subscriptions = topics.csv\nkeep.alive = 5s");

        assertThat(broker.dials).isEqualTo(2);
        assertThat(oil().quality()).isEqualTo(Quality.STALE);
    }

    @Test
    void aScaleIsDecimal() {
        subscribe("name,topic,scale\noil,t,0.1\n");

        broker.publish("t", "603");

        assertThat(oil().value()).hasValue(60.3);
    }

    @Test
    void aTopicThatStaysSilentSaysWhatToCheck() {
        subscribe("name,topic\noil,t\n");

        assertThat(oil().reason()).contains("the topic, its sender and the broker's access rules");
    }

    @Test
    void aRefusedSubscriptionIsAFault() {
        broker.forbidden.add("t");
        subscribe("name,topic\noil,t\n");

        assertThat(oil().reason()).contains("access rules");
        assertThat(mqtt.status().state()).isEqualTo(State.FAULT);
    }
}
