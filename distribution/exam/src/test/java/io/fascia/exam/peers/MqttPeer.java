package io.fascia.exam.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** As much of an MQTT 3.1.1 broker as one client needs. A wildcard gets the latest payloads once, and no more. */
public final class MqttPeer implements LoopbackServer.Conversation {
    private static final int CONNECT = 1;
    private static final int CONNACK = 2;
    private static final int PUBLISH = 3;
    private static final int PUBACK = 4;
    private static final int SUBSCRIBE = 8;
    private static final int SUBACK = 9;
    private static final int UNSUBSCRIBE = 10;
    private static final int UNSUBACK = 11;
    private static final int PINGREQ = 12;
    private static final int PINGRESP = 13;
    private static final int QOS_BITS = 0b110;

    private final Map<String, Socket> subscribers = new ConcurrentHashMap<>();
    private final Map<String, String> latest = new ConcurrentHashMap<>();

    /** The last payload that the client published there; empty if there was none. */
    public String latest(String topic) {
        return latest.getOrDefault(topic, "");
    }

    /** Sends with QoS 0. The message is lost if nobody has subscribed. */
    public void publish(String topic, String payload) throws IOException {
        Socket subscriber = subscribers.get(topic);
        if (subscriber != null) {
            deliver(subscriber, topic, payload);
        }
    }

    private void deliver(Socket subscriber, String topic, String payload) throws IOException {
        var body = new ByteArrayOutputStream();
        new DataOutputStream(body).writeUTF(topic);
        body.writeBytes(payload.getBytes(UTF_8));
        send(subscriber, PUBLISH, body.toByteArray());
    }

    @Override
    public void hold(Socket client) throws IOException {
        var in = new DataInputStream(client.getInputStream());
        while (true) {
            int header = in.readUnsignedByte();
            var body = new DataInputStream(new ByteArrayInputStream(in.readNBytes(readLength(in))));
            switch (header >> 4) {
                case CONNECT -> send(client, CONNACK, new byte[2]);
                case PUBLISH -> receive(client, header, body);
                case SUBSCRIBE -> subscribe(client, body);
                case UNSUBSCRIBE -> send(client, UNSUBACK, body.readNBytes(2));
                case PINGREQ -> send(client, PINGRESP, new byte[0]);
                default -> client.close();
            }
        }
    }

    private void receive(Socket client, int header, DataInputStream body) throws IOException {
        String topic = body.readUTF();
        if ((header & QOS_BITS) != 0) {
            send(client, PUBACK, body.readNBytes(2));
        }
        latest.put(topic, new String(body.readAllBytes(), UTF_8));
    }

    private void subscribe(Socket client, DataInputStream body) throws IOException {
        var granted = new ByteArrayOutputStream();
        granted.writeBytes(body.readNBytes(2));
        while (body.available() > 0) {
            String filter = body.readUTF();
            subscribers.put(filter, client);
            for (String topic : latest.keySet()) {
                if (filter.contains("+") && topic.matches(filter.replace("+", "[^/]*"))) {
                    deliver(client, topic, latest(topic));
                }
            }
            granted.write(body.read());
        }
        send(client, SUBACK, granted.toByteArray());
    }

    private static int readLength(DataInputStream in) throws IOException {
        int next = in.readUnsignedByte();
        return next < 0x80 ? next : next & 0x7F | readLength(in) << 7;
    }

    private synchronized void send(Socket client, int type, byte[] body) throws IOException {
        var packet = new ByteArrayOutputStream();
        packet.write(type << 4);
        int rest = body.length;
        for (; rest > 0x7F; rest >>= 7) {
            packet.write(rest | 0x80);
        }
        packet.write(rest);
        packet.writeBytes(body);
        packet.writeTo(client.getOutputStream());
    }
}
