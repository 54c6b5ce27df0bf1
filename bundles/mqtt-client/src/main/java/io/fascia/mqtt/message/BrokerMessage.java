package io.fascia.mqtt.message;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fascia.kit.settings.InvalidValueException;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Arrays;

/** A message from the broker. */
public final class BrokerMessage {
    private final String topic;
    private final byte[] payload;
    private final boolean retained;

    /** Takes the payload over; it can be a whole jar, and is not copied. */
    public BrokerMessage(String topic, byte[] payload, boolean retained) {
        this.topic = topic;
        this.payload = payload;
        this.retained = retained;
    }

    public String topic() {
        return topic;
    }

    /** Whether it comes from the broker's store, and so may be of any age. */
    public boolean isRetained() {
        return retained;
    }

    public int size() {
        return payload.length;
    }

    /** Whether the two are the same but for the retained flag. */
    public boolean repeats(BrokerMessage other) {
        return topic.equals(other.topic) && Arrays.equals(payload, other.payload);
    }

    public InputStream content() {
        return new ByteArrayInputStream(payload);
    }

    /** The payload as text, without a byte-order mark, surrounding space, or the zero that ends a string in C. */
    public String text(int largest) throws InvalidValueException {
        if (payload.length > largest) {
            throw new InvalidValueException("is larger than the limit of " + largest / 1024 + " KiB");
        }
        String text = new String(payload, UTF_8).trim();
        return text.startsWith("\uFEFF") ? text.substring(1).trim() : text;
    }
}
