package io.fascia.signal.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.fascia.mqtt.link.BrokerLink;
import io.fascia.mqtt.link.Receipt;
import io.fascia.mqtt.message.BrokerMessage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** As much of a broker as one panel sees, with no network and no thread. */
final class MemoryBroker implements BrokerLink.Dialer {
    final List<Sent> sent = new ArrayList<>();
    final Set<String> forbidden = new HashSet<>();

    /** Retained messages that do not fit in the queue when a wildcard asks for them. */
    final Set<String> overflowing = new HashSet<>();

    final Map<String, Runnable> answers = new HashMap<>();
    boolean up = true;
    boolean mute;
    boolean acknowledges = true;
    int dials;

    private final Map<String, String> retained = new HashMap<>();
    private final List<Client> clients = new ArrayList<>();

    record Sent(String topic, String payload, BrokerLink.Delivery delivery) {}

    @Override
    public BrokerLink dial(BrokerLink.Call call) throws IOException {
        dials++;
        if (!up) {
            throw new IOException("the broker is down");
        }
        var client = new Client(call);
        clients.add(client);
        return client;
    }

    void publish(String topic, String payload) {
        clients.forEach(client -> client.deliver(client.filters, topic, payload, false));
    }

    void retain(String topic, String payload) {
        retained.put(topic, payload);
    }

    void die() {
        up = false;
        List.copyOf(clients).forEach(client -> {
            client.close();
            client.call.onChange().run();
        });
    }

    boolean hasSubscriber(String filter) {
        return clients.stream().anyMatch(client -> client.filters.contains(filter));
    }

    List<JsonObject> on(String topic) {
        return sent.stream()
                .filter(message -> message.topic().equals(topic))
                .map(message -> JsonParser.parseString(message.payload()).getAsJsonObject())
                .toList();
    }

    JsonObject last(String topic) {
        List<JsonObject> all = on(topic);
        assertThat(all).as(topic).isNotEmpty();
        return all.get(all.size() - 1);
    }

    private static boolean matches(String filter, String topic) {
        String[] wanted = filter.split("/", -1);
        String[] levels = topic.split("/", -1);
        return wanted.length == levels.length
                && IntStream.range(0, levels.length)
                        .allMatch(level -> wanted[level].equals("+") || wanted[level].equals(levels[level]));
    }

    private final class Client implements BrokerLink {
        private final Call call;
        private final List<String> filters = new ArrayList<>();

        Client(Call call) {
            this.call = call;
        }

        @Override
        public boolean isOpen() {
            return !mute && clients.contains(this);
        }

        @Override
        public Optional<String> failure() {
            return clients.contains(this) ? Optional.empty() : Optional.of("the broker is down");
        }

        @Override
        public Receipt subscribe(List<String> wanted, Consumer<String> onRefusal) {
            List<String> granted = wanted.stream()
                    .filter(filter -> !forbidden.contains(filter))
                    .toList();
            filters.addAll(granted);
            retained.forEach((topic, payload) -> deliver(
                    overflowing.contains(topic) && !granted.contains(topic) ? List.of() : granted,
                    topic,
                    payload,
                    true));
            wanted.stream().filter(forbidden::contains).forEach(onRefusal);
            return Receipt.done();
        }

        @Override
        public Receipt unsubscribe(List<String> unwanted) {
            filters.removeAll(unwanted);
            return Receipt.done();
        }

        @Override
        public Receipt publish(String topic, byte[] payload, Delivery delivery) {
            if (isOpen()) {
                sent.add(new Sent(topic, new String(payload, UTF_8), delivery));
                answers.getOrDefault(topic, () -> {}).run();
            }
            return isOpen() && acknowledges ? Receipt.done() : new Receipt();
        }

        @Override
        public void close() {
            clients.remove(this);
        }

        void deliver(List<String> through, String topic, String payload, boolean fromStore) {
            if (through.stream().anyMatch(filter -> matches(filter, topic))) {
                call.onMessage().accept(new BrokerMessage(topic, payload.getBytes(UTF_8), fromStore));
            }
        }
    }
}
