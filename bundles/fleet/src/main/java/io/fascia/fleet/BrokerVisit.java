package io.fascia.fleet;

import com.google.gson.JsonObject;
import io.fascia.api.fleet.Member;
import io.fascia.api.fleet.Visit;
import io.fascia.api.update.Change;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Wording;
import io.fascia.kit.time.Time;
import io.fascia.mqtt.link.Broker;
import io.fascia.mqtt.link.BrokerLink;
import io.fascia.mqtt.link.Receipt;
import io.fascia.mqtt.link.Redialer;
import io.fascia.mqtt.message.BrokerMessage;
import io.fascia.mqtt.message.JsonPayloads;
import io.fascia.mqtt.message.Topics;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** A visit over a link of its own, so that a panel hears the fleet's traffic only while a command asks for it. */
public final class BrokerVisit implements Visit {
    /** MQTT has no mark for the end of the retained messages. */
    private static final Duration QUIET = Duration.ofMillis(300);

    private static final Duration PING_PATIENCE = Duration.ofSeconds(3);
    private static final Duration TRANSFER_PATIENCE = Duration.ofMinutes(2);
    private static final long LOOK_EVERY_MILLIS = 20;
    private static final int ID_LENGTH = 12;
    private static final int MOST_PROBES = 100;

    private final Broker broker;
    private final String group;
    private final Topics own;
    private final Time time;
    private final PanelList panels;
    private final Map<String, Optional<Change>> answers = new ConcurrentHashMap<>();
    private final Semaphore news = new Semaphore(0);
    private final BrokerLink link;
    private volatile long lastRetainedAt;
    private volatile boolean probing;
    private volatile boolean lossProved;

    private BrokerVisit(BrokerLink.Dialer dialer, Broker broker, String group, Topics own, Time time)
            throws IOException {
        this.broker = broker;
        this.group = group;
        this.own = own;
        this.time = time;
        this.panels = new PanelList(time);
        this.link = dialer.dial(new BrokerLink.Call(
                broker,
                "fasciafleet" + newId(),
                Optional.empty(),
                PanelList.LARGEST_MESSAGE,
                this::take,
                news::release));
    }

    /** The panels are the children of the group's topic. */
    public static Visit open(BrokerLink.Dialer dialer, Broker broker, String group, Topics own, Time time)
            throws IOException {
        var visit = new BrokerVisit(dialer, broker, group, own, time);
        try {
            visit.count();
            return visit;
        } catch (IOException | RuntimeException failure) {
            visit.close();
            throw failure;
        }
    }

    @Override
    public String topic() {
        return group;
    }

    @Override
    public List<Member> members() throws IOException {
        check();
        return panels.members(name -> topicsOf(name).equals(own));
    }

    @Override
    public Request send(String panel, byte[] jar, Duration validFor) throws IOException {
        String ticket =
                panels.ticket(panel).orElseThrow(() -> new IOException(panel + " is offline, or takes no updates"));
        String id = RequestDeadlines.addTo(newId(), panels.timeAt(panel).plus(validFor));
        String key = panel + "/" + id;
        answers.put(key, Optional.empty());
        finish(link.publish(topicsOf(panel).update(ticket, id), jar, BrokerLink.Delivery.AT_LEAST_ONCE));
        return () -> {
            Optional<Change> answer = answers.getOrDefault(key, Optional.empty());
            if (answer.isEmpty()) {
                check();
            }
            return answer;
        };
    }

    @Override
    public void close() {
        link.close();
    }

    private void count() throws IOException {
        if (!waitFor(link::isOpen, Redialer.PATIENCE)) {
            throw new IOException(Redialer.silence(broker.address()));
        }
        Topics any = topicsOf("+");
        // A broker answers in order, so the answer to each subscription comes after the last one's retained messages.
        for (String filter : List.of(any.status(), any.bundles(), any.updated())) {
            List<String> refused = new CopyOnWriteArrayList<>();
            finish(link.subscribe(List.of(filter), refused::add));
            if (!refused.isEmpty()) {
                throw new IOException(
                        broker.address() + " refuses a subscription to " + filter + "; check its access rules");
            }
        }
        awaitQuiet();
        probeForLosses();
        for (String panel : panels.silent()) {
            link.publish(topicsOf(panel).ping(), new byte[0], BrokerLink.Delivery.AT_MOST_ONCE);
        }
        waitFor(() -> panels.silent().isEmpty(), PING_PATIENCE);
    }

    /**
     * A broker drops retained messages without a word when too many wait for one client. Each panel has two, so ask again, by name, for
     * some that are missing: if one comes now, the count cannot be trusted.
     */
    private void probeForLosses() throws IOException {
        List<String> filters = panels.halfKnown().stream()
                .limit(MOST_PROBES)
                .map(this::topicsOf)
                .flatMap(topics -> Stream.of(topics.status(), topics.bundles()))
                .toList();
        if (filters.isEmpty()) {
            return;
        }
        probing = true;
        finish(link.subscribe(filters, refused -> {}));
        awaitQuiet();
        if (lossProved) {
            throw new IOException(
                    broker.address()
                            + " dropped some of the panels' messages, so the list would be incomplete; let it queue more messages than there are panels (max_queued_messages in Mosquitto)");
        }
    }

    private void awaitQuiet() throws IOException {
        lastRetainedAt = time.nanos();
        waitFor(() -> time.nanos() - lastRetainedAt > QUIET.toNanos(), TRANSFER_PATIENCE);
    }

    private void take(BrokerMessage message) {
        int end = message.topic().lastIndexOf('/');
        if (end < group.length() + 1) {
            return;
        }
        String panel = message.topic().substring(group.length() + 1, end);
        Topics topics = topicsOf(panel);
        boolean wasWhole = panels.isWhole(panel);
        if (message.topic().equals(topics.status())) {
            panels.status(panel, message);
        } else if (message.topic().equals(topics.bundles())) {
            panels.bundles(panel, message);
        } else {
            answered(panel, message);
        }
        if (message.isRetained()) {
            if (probing && !wasWhole && panels.isWhole(panel)) {
                lossProved = true;
            }
            lastRetainedAt = time.nanos();
        }
    }

    private void answered(String panel, BrokerMessage message) {
        try {
            JsonObject fields = JsonPayloads.object(JsonPayloads.parse(message.text(PanelList.LARGEST_MESSAGE)));
            answers.replace(
                    panel + "/" + JsonPayloads.require(fields, "id"),
                    Optional.empty(),
                    Optional.of(UpdateAnswers.read(fields)));
        } catch (InvalidValueException unreadable) {
            System.getLogger("fascia")
                    .log(
                            System.Logger.Level.WARNING,
                            Wording.printable("The answer of " + panel + " " + unreadable.getMessage()));
        }
    }

    private void finish(Receipt receipt) throws IOException {
        receipt.whenDone(news::release);
        if (!waitFor(receipt::isDone, TRANSFER_PATIENCE)) {
            throw new IOException(broker.address() + " has not answered for " + Durations.format(TRANSFER_PATIENCE)
                    + "; check the network and the broker");
        }
    }

    private boolean waitFor(BooleanSupplier condition, Duration patience) throws IOException {
        long start = time.nanos();
        try {
            while (!condition.getAsBoolean()) {
                check();
                if (time.nanos() - start > patience.toNanos()) {
                    return false;
                }
                news.tryAcquire(LOOK_EVERY_MILLIS, TimeUnit.MILLISECONDS);
            }
            return true;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IOException("the command was interrupted", interrupted);
        }
    }

    private void check() throws IOException {
        Optional<String> failure = link.failure();
        if (failure.isPresent()) {
            throw new IOException(failure.get());
        }
        if (panels.hasOverflowed()) {
            throw new IOException("more than " + PanelList.MOST_PANELS + " panels are under " + group
                    + "; split them into several fleets");
        }
    }

    private Topics topicsOf(String panel) {
        return new Topics(group + "/" + panel);
    }

    private static String newId() {
        return UUID.randomUUID().toString().replace("-", "").substring(0, ID_LENGTH);
    }
}
