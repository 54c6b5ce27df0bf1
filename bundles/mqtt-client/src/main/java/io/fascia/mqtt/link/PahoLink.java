package io.fascia.mqtt.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fascia.kit.settings.SecretFile;
import io.fascia.mqtt.message.BrokerMessage;
import io.fascia.mqtt.message.Topics;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.eclipse.paho.client.mqttv3.IMqttActionListener;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.jspecify.annotations.Nullable;

/** A link in MQTT 3.1.1, by Eclipse Paho. */
public final class PahoLink implements BrokerLink {
    /** Failures become the component's status, so Paho's log would only repeat them. A logger lasts while it is held. */
    private static final Logger PAHO_LOG = Logger.getLogger("org.eclipse.paho");

    /** The socket knows the real address; Paho would stumble over a host name with an underscore. */
    private static final String UNUSED_ADDRESS = "tcp://0.0.0.0";

    private static final int MOST_IN_FLIGHT = 30_000;
    private static final int REFUSED = 0x80;

    /** Some brokers take no more filters in one request, and others limit a request's size. */
    private static final int FILTERS_AT_ONCE = 8;

    private static final int KIB = 1024;

    private final Call call;
    private final BrokerSocket socket;
    private final MqttAsyncClient client;
    private final AtomicReference<@Nullable String> failure = new AtomicReference<>();
    /** A broker that is asked too much just hangs up. So each open request that may be too much has its advice here. */
    private final Map<Receipt, String> suspects = new ConcurrentHashMap<>();

    private volatile boolean admitted;

    private PahoLink(Call call) throws IOException, MqttException {
        this.call = call;
        this.socket = new BrokerSocket(call.broker().address(), Tls.context(call.broker()), call.largest());
        this.client = new MqttAsyncClient(
                UNUSED_ADDRESS,
                call.clientId(),
                new MemoryPersistence(),
                new KeepAliveTimer(call.broker().keepAlive()));
    }

    /** A {@link BrokerLink.Dialer}. */
    public static BrokerLink dial(Call call) throws IOException {
        PAHO_LOG.setLevel(Level.OFF);
        try {
            var link = new PahoLink(call);
            link.connect();
            return link;
        } catch (MqttException unusable) {
            throw new IOException(FailureReasons.beforeLogin(unusable, call.broker()), unusable);
        }
    }

    @Override
    public boolean isOpen() {
        return admitted && failure.get() == null;
    }

    @Override
    public Optional<String> failure() {
        return Optional.ofNullable(failure.get());
    }

    @Override
    public Receipt subscribe(List<String> filters, Consumer<String> onRefusal) {
        return inBatches(filters, batch -> subscribeAtOnce(batch, onRefusal));
    }

    @Override
    public Receipt unsubscribe(List<String> filters) {
        return inBatches(
                filters,
                batch -> start(
                        new Receipt(),
                        listener -> client.unsubscribe(batch.toArray(String[]::new), null, listener),
                        token -> {}));
    }

    @Override
    public Receipt publish(String topic, byte[] payload, Delivery delivery) {
        int qos = delivery == Delivery.AT_MOST_ONCE ? 0 : 1;
        return start(
                payload.length > KIB
                        ? suspect("during a message of " + payload.length / KIB
                                + " KiB; check its size limit (max_packet_size in Mosquitto)")
                        : new Receipt(),
                listener -> client.publish(topic, payload, qos, delivery == Delivery.RETAINED, null, listener),
                token -> {});
    }

    @Override
    public void close() {
        failure.compareAndSet(null, "the connection is closed");
        // Paho's threads end when their socket does, whatever state they are in.
        socket.closeAfterSending();
    }

    private static Receipt inBatches(List<String> filters, Function<List<String>, Receipt> request) {
        if (filters.isEmpty()) {
            return Receipt.done();
        }
        int end = Math.min(FILTERS_AT_ONCE, filters.size());
        return request.apply(filters.subList(0, end))
                .then(() -> inBatches(filters.subList(end, filters.size()), request));
    }

    private Receipt subscribeAtOnce(List<String> filters, Consumer<String> onRefusal) {
        // A clean session keeps nothing for later, so a higher quality of service would add only traffic.
        int[] qos = new int[filters.size()];
        return start(
                suspect("during a subscription; check its access rules, and its limits on subscriptions and sizes"),
                listener -> client.subscribe(filters.toArray(String[]::new), qos, null, listener),
                token -> {
                    int[] granted = token.getGrantedQos();
                    IntStream.range(0, filters.size())
                            .filter(index -> index >= granted.length || granted[index] == REFUSED)
                            .mapToObj(filters::get)
                            .forEach(onRefusal);
                });
    }

    private Receipt suspect(String advice) {
        var receipt = new Receipt();
        suspects.put(receipt, advice);
        return receipt;
    }

    private void connect() throws IOException {
        Broker broker = call.broker();
        var options = new MqttConnectOptions();
        options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
        options.setSocketFactory(socket.asFactory());
        options.setKeepAliveInterval((int) broker.keepAlive().toSeconds());
        options.setMaxInflight(MOST_IN_FLIGHT);
        broker.username().ifPresent(options::setUserName);
        if (broker.password().isPresent()) {
            options.setPassword(password(broker.password().get()));
        }
        call.will()
                .ifPresent(will -> options.setWill(will.topic(), will.payload().getBytes(UTF_8), 1, true));
        client.setCallback(new Arrivals());
        start(new Receipt(), listener -> client.connect(options, null, listener), token -> {
            admitted = true;
            call.onChange().run();
        });
    }

    /** Paho holds a password to the rules for a topic, and would hang up without a reason. */
    private static char[] password(SecretFile file) throws IOException {
        String password = file.read().reveal();
        if (!Topics.isUsable(password)) {
            throw new IOException(file.key() + " names a password with a tab, a second line, another control character"
                    + " or an emoji, which cannot be sent; choose a password without them");
        }
        return password.toCharArray();
    }

    private Receipt start(Receipt receipt, Operation operation, Consumer<IMqttToken> onSuccess) {
        try {
            operation.start(new IMqttActionListener() {
                @Override
                public void onSuccess(IMqttToken token) {
                    suspects.remove(receipt);
                    onSuccess.accept(token);
                    receipt.sign();
                }

                @Override
                public void onFailure(IMqttToken token, Throwable cause) {
                    fail(cause);
                }
            });
        } catch (MqttException refused) {
            fail(refused);
        }
        return receipt;
    }

    private void fail(Throwable cause) {
        String reason = admitted
                ? FailureReasons.afterLogin(
                        cause, call.broker(), suspects.values().stream().findAny())
                : FailureReasons.beforeLogin(cause, call.broker());
        if (failure.compareAndSet(null, reason)) {
            socket.close();
            call.onChange().run();
        }
    }

    @FunctionalInterface
    private interface Operation {
        void start(IMqttActionListener listener) throws MqttException;
    }

    private final class Arrivals implements MqttCallback {
        @Override
        public void messageArrived(String topic, MqttMessage message) {
            if (failure.get() == null) {
                call.onMessage().accept(new BrokerMessage(topic, message.getPayload(), message.isRetained()));
            }
        }

        @Override
        public void connectionLost(Throwable cause) {
            fail(cause);
        }

        @Override
        public void deliveryComplete(IMqttDeliveryToken token) {
            // Each message has a listener of its own.
        }
    }
}
