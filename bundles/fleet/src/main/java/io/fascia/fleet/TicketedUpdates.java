package io.fascia.fleet;

import io.fascia.api.fleet.Visit;
import io.fascia.api.update.Change;
import io.fascia.api.update.Updates;
import io.fascia.kit.host.Surroundings;
import io.fascia.mqtt.fleet.UpdatePolicy;
import io.fascia.mqtt.fleet.UpdateReceiver;
import io.fascia.mqtt.link.BrokerLink;
import io.fascia.mqtt.link.Receipt;
import io.fascia.mqtt.message.BrokerMessage;
import io.fascia.mqtt.message.Topics;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Takes jars from the fleet to the updater, one at a time, and answers for each.
 *
 * <p>A request must bear the ticket in the panel's status. The ticket is random, good once, and made anew at each start,
 * so a recorded request is never good again, with no need for a clock or a file that could be lost.
 */
final class TicketedUpdates implements UpdateReceiver {
    private static final Pattern REQUEST = Pattern.compile("([^/]*)/([A-Za-z0-9._-]{1,64})");
    private static final String AWAITED_NOTE = "awaited update";
    private static final Duration TRUST_KNOWN_FOR = Duration.ofSeconds(5);
    private static final int MOST_ANSWERS = 16;

    private final Surroundings surroundings;
    private final Supplier<Optional<Updates>> updater;
    private final Executor worker;
    private final BooleanSupplier bundleStopped;
    private final Deque<Answer> answers = new ArrayDeque<>();
    private Optional<String> inherited;
    private String ticket = "";
    private boolean busy;
    private volatile @Nullable Trust trust;
    private volatile boolean stopped;

    private record Trust(boolean configured, long askedAt) {}

    private static final class Answer {
        private final String id;
        private final Change change;
        private @Nullable BrokerLink sentOn;
        private Receipt receipt = new Receipt();

        Answer(String id, Change change) {
            this.id = id;
            this.change = change;
        }
    }

    TicketedUpdates(
            Surroundings surroundings,
            Supplier<Optional<Updates>> updater,
            Executor worker,
            BooleanSupplier bundleStopped) {
        this.bundleStopped = bundleStopped;
        this.surroundings = surroundings;
        this.updater = updater;
        this.worker = worker;
        this.inherited = Optional.ofNullable(surroundings.notes().get(AWAITED_NOTE));
    }

    @Override
    public Optional<String> obstacle() {
        Optional<Updates> updates = updater.get();
        if (updates.isEmpty()) {
            return Optional.of("fleet.updates is on, but the updater is not running");
        }
        return demandsSignatures(updates.get())
                ? Optional.empty()
                : Optional.of(
                        "fleet.updates is on, but no trusted certificate is configured; set trust in fascia.updates.cfg");
    }

    @Override
    public Optional<String> ticket(UpdatePolicy policy) {
        return policy.enabled() && obstacle().isEmpty() ? Optional.of(currentTicket()) : Optional.empty();
    }

    @Override
    public void take(BrokerMessage message, Topics topics, UpdatePolicy policy) {
        if (!policy.enabled()
                || !message.topic().startsWith(topics.updates())
                || message.isRetained()
                || message.size() == 0) {
            return;
        }
        Matcher request =
                REQUEST.matcher(message.topic().substring(topics.updates().length()));
        if (request.matches()) {
            String id = request.group(2);
            obstacle()
                    .or(() -> admit(request.group(1), id, message.size(), policy))
                    .ifPresentOrElse(
                            reason -> answer(id, refusal(id, reason)),
                            () -> worker.execute(() -> update(id, message, policy)));
            surroundings.wake();
        }
    }

    @Override
    public void step(BrokerLink link, Topics topics) {
        // If this bundle or the MQTT source was updated, whoever took the request is gone, and only the updater knows
        // how it ended.
        inherited.ifPresent(id -> updater.get().stream()
                .flatMap(updates -> updates.history().stream())
                .filter(change -> change.origin().equals(origin(id)))
                .reduce((earlier, later) -> later)
                .ifPresent(change -> {
                    inherited = Optional.empty();
                    answer(id, change);
                }));
        for (Answer answer : unacknowledged()) {
            if (!link.equals(answer.sentOn)) {
                answer.sentOn = link;
                answer.receipt = link.publish(
                        topics.updated(),
                        UpdateAnswers.write(answer.id, answer.change),
                        BrokerLink.Delivery.AT_LEAST_ONCE);
            }
        }
    }

    @Override
    public void stop() {
        stopped = true;
    }

    /** Asking takes the updater some work. A late answer lets nothing in, since it checks each jar itself. */
    private boolean demandsSignatures(Updates updates) {
        long now = surroundings.time().nanos();
        Trust known = trust;
        if (known == null || now - known.askedAt() > TRUST_KNOWN_FOR.toNanos()) {
            known = new Trust(updates.demandsSignatures(), now);
            trust = known;
        }
        return known.configured();
    }

    private synchronized List<Answer> unacknowledged() {
        for (Answer answer : List.copyOf(answers)) {
            if (answer.receipt.isDone()) {
                answers.remove(answer);
                surroundings.notes().remove(AWAITED_NOTE, answer.id);
            }
        }
        return List.copyOf(answers);
    }

    private synchronized String currentTicket() {
        if (ticket.isEmpty()) {
            ticket = UUID.randomUUID().toString();
        }
        return ticket;
    }

    /** Gives the reason to refuse, or else spends the ticket. */
    private synchronized Optional<String> admit(String shown, String id, int size, UpdatePolicy policy) {
        if (!shown.equals(currentTicket()) && !policy.waivers().contains(UpdatePolicy.Waiver.REPLAY)) {
            return Optional.of("the request is a replay, or its ticket is out of date; ask again");
        }
        // Spent even on a refusal, or the same request could succeed later.
        ticket = "";
        if (RequestDeadlines.hasPassed(id, surroundings.time().now())) {
            return Optional.of("the request came after its sender had stopped waiting; ask again, and if that keeps"
                    + " happening, set both clocks or raise --timeout");
        }
        if (size > Visit.LARGEST_JAR) {
            return Optional.of("it is larger than the limit of " + Visit.LARGEST_JAR / 1024 + " KiB");
        }
        if (busy) {
            return Optional.of("another update is under way; ask again when it is over");
        }
        busy = true;
        return Optional.empty();
    }

    private void update(String id, BrokerMessage jar, UpdatePolicy policy) {
        surroundings.notes().put(AWAITED_NOTE, id);
        Change change;
        try {
            change = updater.get()
                    .map(updates -> updates.update(jar.content(), origin(id), policy.options()))
                    .orElseGet(() -> refusal(id, "the updater has stopped"));
        } finally {
            synchronized (this) {
                busy = false;
            }
        }
        // A bundle that has been replaced can load no more classes, not even that of an answer.
        if (!stopped && !bundleStopped.getAsBoolean()) {
            answer(id, change);
            surroundings.wake();
        }
    }

    private synchronized void answer(String id, Change change) {
        if (answers.size() == MOST_ANSWERS) {
            answers.remove();
        }
        answers.add(new Answer(id, change));
    }

    private Change refusal(String id, String reason) {
        return new Change(
                surroundings.time().now(), Change.Action.UPDATE, "", "", "", origin(id), Change.Result.REFUSED, reason);
    }

    private static String origin(String id) {
        return "fleet request " + id;
    }
}
