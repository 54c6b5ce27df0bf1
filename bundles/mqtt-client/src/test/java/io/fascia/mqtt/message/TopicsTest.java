package io.fascia.mqtt.message;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.DataOutputStream;
import java.io.OutputStream;
import java.net.URLDecoder;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.internal.wire.MqttWireMessage;

class TopicsTest {
    @Property(seed = "1")
    void anyNameIsOneLevelThatTheLibraryTakesAndThatCanBeDecoded(@ForAll String start, @ForAll("odd") String odd)
            throws MqttException {
        String name = start + odd;

        String level = Topics.level(name);

        assertThat(level).doesNotContain("/", "+", "#");
        MqttWireMessage.encodeUTF8(new DataOutputStream(OutputStream.nullOutputStream()), level);
        assertThat(URLDecoder.decode(level, UTF_8)).isEqualTo(name);
    }

    @Provide
    Arbitrary<String> odd() {
        return Arbitraries.of("/", "+", "#", "%2F", "\0", "\n", "Ö", "\uFF21", "\uD83D\uDD25");
    }
}
