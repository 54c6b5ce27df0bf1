package io.fascia.mqtt.link;

import io.fascia.mqtt.message.BrokerMessage;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** One connection to a broker, with a clean session. It is not mended: after any failure, dial again. No call blocks. */
public interface BrokerLink extends AutoCloseable {
    /** Whether the broker has let it in, and it has not failed since. */
    boolean isOpen();

    /** Why it is over, for the user. */
    Optional<String> failure();

    /**
     * The filters that the broker refuses are reported before the receipt is done. Asking for one again loses no
     * message, and brings its retained messages again.
     */
    Receipt subscribe(List<String> filters, Consumer<String> onRefusal);

    Receipt unsubscribe(List<String> filters);

    /** Done when the message is out, or acknowledged if the delivery asks for that. */
    Receipt publish(String topic, byte[] payload, Delivery delivery);

    /** Hangs up without a word, so that the broker publishes the will. */
    @Override
    void close();

    /** How a message travels. */
    enum Delivery {
        AT_MOST_ONCE,
        AT_LEAST_ONCE,
        /** At least once, and kept by the broker for later subscribers. */
        RETAINED
    }

    /** What the broker publishes, retained, when the link ends. */
    record Will(String topic, String payload) {}

    /**
     * What a link is to be like.
     *
     * @param largest a payload of more bytes than this arrives cut short, though still longer than this
     * @param onMessage called in the order of arrival
     * @param onChange called when the link opens or fails; must not block
     */
    record Call(
            Broker broker,
            String clientId,
            Optional<Will> will,
            int largest,
            Consumer<BrokerMessage> onMessage,
            Runnable onChange) {}

    /** Makes links. */
    @FunctionalInterface
    interface Dialer {
        /**
         * Starts to connect.
         *
         * @throws IOException with a message for the user, if a secret is unusable
         */
        BrokerLink dial(Call call) throws IOException;
    }
}
