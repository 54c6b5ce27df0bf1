package io.fascia.signal.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.status.State;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Problem;
import io.fascia.kit.settings.RejectedException;
import io.fascia.kit.settings.TextFile;
import io.fascia.mqtt.link.BrokerAddress;
import io.fascia.mqtt.message.Topics;
import io.fascia.signal.mqtt.inbound.SubscriptionList;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MqttKindTest extends OnBroker {
    @ParameterizedTest
    @CsvSource({
        "mqtt://broker, mqtt://broker:1883",
        "MQTTS://broker/, mqtts://broker:8883",
        "tcp://my_broker:1884, mqtt://my_broker:1884",
        "ssl://[fd00::1]:443, mqtts://[fd00::1]:443"
    })
    void anAddressIsReadAsOtherToolsWriteIt(String written, String meant) throws InvalidValueException {
        assertThat(BrokerAddress.type().parse(written)).hasToString(meant);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            url = mqtt://me:hunter2@broker          | url: has a user or a password
            url = mqtt://broker?password=hunter2    | url: is not an address
            url = broker:1883                       | url: is not an address
            url = mqtt://broker:70000               | url: has a port
            password = hunter2                      | password: is not a key of mqtt; did you mean password.file?
            password.file = hunter2                 | username: is missing
            topic = plant/#                         | topic: 'plant/#' has a wildcard
            topic = $SYS/press                      | is not a topic to publish under
            remote = yes                            | remote: 'yes' is not text or ack
            key.file = k.pem                        | key.file: has a meaning only with TLS
            """)
    void aWrongSettingIsNamedAndNoPasswordRepeated(String line, String problem) {
        start(line);

        assertThat(mqtt.status().state()).isEqualTo(State.REJECTED);
        assertThat(mqtt.status().reason()).contains(problem).doesNotContain("hunter2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -----BEGIN PRIVATE KEY-----hunter2-----END PRIVATE KEY-----   | ca.pem:1: holds a private key
            -----BEGIN CERTIFICATE-----hunter2A-----END CERTIFICATE-----  | ca.pem:1: holds a damaged certificate
            hunter2                                                       | ca.pem:1: holds no certificate
            """)
    void aCertificateFileMustHoldCertificatesAndNoKey(String content, String problem) {
        rig.save("ca.pem", content);

        start("url = mqtts://broker\nca.file = ca.pem");

        assertThat(mqtt.status().reason()).contains(problem).doesNotContain("hunter2");
    }

    @Test
    void aWritableRowNeedsATopicOfItsOwnForWrites() {
        subscribe("name,topic,write,write.topic,states\na,t,yes,,0=A\nb,t,yes,t,0=A\nc,t,yes,set/#,0=A\n");

        assertThat(mqtt.status().reason())
                .contains(
                        "topics.csv:2: write.topic: is missing",
                        "topics.csv:3: write.topic: is the topic that",
                        "topics.csv:4: write.topic: 'set/#' has a wildcard");
    }

    @Test
    void rowsThatCannotTellARepeatedMessageFromANewOneGetOneWarning() throws RejectedException {
        List<Problem> warnings = new ArrayList<>();
        var list = new SubscriptionList(Duration.ofMinutes(1), ZoneOffset.UTC, new Topics("own"), warnings::add);

        list.read(new TextFile("t.csv", "name,topic,field,time,available\na,t,v,at,\nb,t,,,lwt\nc,t,,,\nd,t,,,\n"));

        assertThat(warnings)
                .singleElement()
                .asString()
                .startsWith("t.csv:4: time: is empty, and so is available (in 2 rows)");
    }

    @Test
    void everyWrongRowOfTheListIsNamed() {
        rig.save("topics.csv", """
                name,topic,time,scale
                a,plant/+/oil,,
                b,t,at,
                b,t,,0
                c,plant/press/signals/c,,
                """);

        start("subscriptions = topics.csv");

        assertThat(mqtt.status().reason())
                .contains(
                        "topics.csv:2: topic:",
                        "topics.csv:3: field:",
                        "topics.csv:4: name:",
                        "topics.csv:4: scale:",
                        "topics.csv:5: topic:");
    }
}
