package io.fascia.mqtt.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fascia.mqtt.message.Topics;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.nio.ByteBuffer;

/**
 * Stands between the broker and the client library, which would allocate whatever a packet announces (up to 256 MiB,
 * which ends the runtime) and whose reader dies of some valid topics. A payload over the limit is cut to one byte over
 * it, so that its receiver can say what was wrong; such a topic has its odd characters replaced.
 */
final class PacketGuard extends InputStream {
    private static final int PUBLISH = 3;
    private static final int QOS_BITS = 0x06;
    private static final int MORE = 0x80;
    private static final int DIGIT_BITS = 7;
    private static final int MOST_DIGITS = 4;

    private final DataInputStream in;
    private final int largest;
    private ByteBuffer head = ByteBuffer.allocate(0);
    private int toPass;
    private int toSkip;

    PacketGuard(InputStream in, int largest) {
        this.in = new DataInputStream(in);
        this.largest = largest;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (length == 0) {
            return 0;
        }
        if (!head.hasRemaining() && toPass == 0 && !nextPacket()) {
            return -1;
        }
        if (head.hasRemaining()) {
            int count = Math.min(length, head.remaining());
            head.get(buffer, offset, count);
            return count;
        }
        int count = in.read(buffer, offset, Math.min(length, toPass));
        toPass -= Math.max(0, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private boolean nextPacket() throws IOException {
        in.skipNBytes(toSkip);
        toSkip = 0;
        int first = in.read();
        if (first < 0) {
            return false;
        }
        int length = readLength();
        boolean publish = first >> 4 == PUBLISH;
        byte[] variable = publish ? readTopicAndId(first) : new byte[0];
        int payload = length - variable.length;
        if (payload < 0 || (!publish && payload > largest)) {
            throw new ProtocolException("a packet has an impossible length");
        }
        toPass = Math.min(payload, largest + 1);
        toSkip = payload - toPass;
        head = ByteBuffer.allocate(1 + MOST_DIGITS + variable.length).put((byte) first);
        putLength(variable.length + toPass);
        head.put(variable).flip();
        return true;
    }

    private byte[] readTopicAndId(int first) throws IOException {
        byte[] topic = new byte[in.readUnsignedShort()];
        in.readFully(topic);
        if (!Topics.isUsable(new String(topic, UTF_8))) {
            for (int index = 0; index < topic.length; index++) {
                topic[index] = topic[index] >= ' ' && topic[index] <= '~' ? topic[index] : (byte) '?';
            }
        }
        byte[] id = new byte[(first & QOS_BITS) == 0 ? 0 : Short.BYTES];
        in.readFully(id);
        return ByteBuffer.allocate(Short.BYTES + topic.length + id.length)
                .putShort((short) topic.length)
                .put(topic)
                .put(id)
                .array();
    }

    private int readLength() throws IOException {
        int length = 0;
        for (int place = 0; place < MOST_DIGITS; place++) {
            int digit = in.readUnsignedByte();
            length |= (digit & ~MORE) << (DIGIT_BITS * place);
            if (digit < MORE) {
                return length;
            }
        }
        throw new ProtocolException("a packet's length does not end");
    }

    private void putLength(int length) {
        int rest = length;
        while (rest >= MORE) {
            head.put((byte) (rest | MORE));
            rest >>= DIGIT_BITS;
        }
        head.put((byte) rest);
    }
}
