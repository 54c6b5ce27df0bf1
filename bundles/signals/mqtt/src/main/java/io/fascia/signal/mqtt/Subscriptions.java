package io.fascia.signal.mqtt;

import io.fascia.mqtt.link.BrokerLink;
import io.fascia.mqtt.link.Receipt;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Consumer;

/** Keeps one link's subscriptions in line with the settings, one change at a time. For the component's steps. */
final class Subscriptions {
    private final BrokerLink link;
    private final Consumer<String> onRefusal;
    private final Runnable wake;
    private final Set<String> refused = new ConcurrentSkipListSet<>();
    private List<String> wanted = List.of();
    private List<String> asked = List.of();
    private Receipt answer = Receipt.done();
    private boolean due;
    private boolean established;

    Subscriptions(BrokerLink link, Consumer<String> onRefusal, Runnable wake) {
        this.link = link;
        this.onRefusal = onRefusal;
        this.wake = wake;
    }

    /** All are asked for, in this order, so that a new row on an old topic gets its retained message too. */
    void want(List<String> filters) {
        wanted = filters;
        due = true;
    }

    /** Answers whether the broker has dealt with the first list. */
    boolean step() {
        if (due && answer.isDone()) {
            established = !asked.isEmpty();
            ask(wanted);
        }
        return established || answer.isDone();
    }

    List<String> refused() {
        return List.copyOf(refused);
    }

    private void ask(List<String> filters) {
        Set<String> kept = Set.copyOf(filters);
        List<String> gone = asked.stream().filter(old -> !kept.contains(old)).toList();
        due = false;
        asked = filters;
        refused.clear();
        answer = link.unsubscribe(gone)
                .then(() -> link.subscribe(filters, filter -> {
                    refused.add(filter);
                    onRefusal.accept(filter);
                }));
        answer.whenDone(wake);
    }
}
