package io.fascia.mqtt.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.internal.wire.MqttPublish;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PacketGuardTest {
    private static final int LARGEST = 200;
    private static final byte[] PING_RESPONSE = {(byte) 0xD0, 0};

    @Property(seed = "1")
    void aPayloadIsCutToOneByteOverTheLimitAndTheNextPacketIsWhole(
            @ForAll @IntRange(max = 20_000) int size, @ForAll @IntRange(max = 2) int qos)
            throws IOException, MqttException {
        byte[] payload = new byte[size];
        new Random(size).nextBytes(payload);

        byte[] passed = guarded(join(publish("plant/öl", payload, qos), PING_RESPONSE));

        assertThat(passed)
                .isEqualTo(join(
                        publish("plant/öl", Arrays.copyOf(payload, Math.min(size, LARGEST + 1)), qos), PING_RESPONSE));
    }

    @Test
    void aTopicThatTheLibraryWouldDieOfIsMadeHarmless() throws IOException {
        HexFormat hex = HexFormat.of();

        assertThat(hex.formatHex(guarded(hex.parseHex("30090006612ff09f94a531"))))
                .isEqualTo("30090006612f3f3f3f3f31");
    }

    @ParameterizedTest
    @ValueSource(strings = {"20ffffff7f", "30ffffffff01", "3001000161"})
    void anImpossibleLengthEndsTheConnection(String bytes) {
        byte[] sent = HexFormat.of().parseHex(bytes);

        assertThatThrownBy(() -> guarded(sent)).isInstanceOf(ProtocolException.class);
    }

    private static byte[] guarded(byte[] bytes) throws IOException {
        return new PacketGuard(new ByteArrayInputStream(bytes), LARGEST).readAllBytes();
    }

    private static byte[] publish(String topic, byte[] payload, int qos) throws MqttException {
        var message = new MqttMessage(payload);
        message.setQos(qos);
        var packet = new MqttPublish(topic, message);
        packet.setMessageId(513);
        return join(packet.getHeader(), packet.getPayload());
    }

    private static byte[] join(byte[] first, byte[] second) {
        return ByteBuffer.allocate(first.length + second.length)
                .put(first)
                .put(second)
                .array();
    }
}
