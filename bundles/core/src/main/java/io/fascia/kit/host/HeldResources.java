package io.fascia.kit.host;

import io.fascia.api.ComponentId;
import io.fascia.api.Named;
import io.fascia.api.Subscription;
import io.fascia.api.bus.Bus;
import io.fascia.api.bus.Lease;
import io.fascia.api.bus.Wiring;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one running component holds: services and lines. Once they are released, it can take no more. */
final class HeldResources {
    private final Supervisor supervisor;
    private final ComponentId id;
    private final Supervisor.RetainedState retained;
    private final Publisher publisher;
    private final Set<Subscription> publications = ConcurrentHashMap.newKeySet();
    private volatile boolean released;
    private volatile boolean removed;
    private volatile boolean rewiringRefused;
    private volatile @Nullable Lease lease;

    HeldResources(Supervisor supervisor, ComponentId id, Supervisor.RetainedState retained, Publisher publisher) {
        this.supervisor = supervisor;
        this.id = id;
        this.retained = retained;
        this.publisher = publisher;
    }

    ComponentId id() {
        return id;
    }

    Supervisor.RetainedState retained() {
        return retained;
    }

    /** Whether its configuration is deleted, so that its settings no longer say which pins are its own. */
    boolean isRemoved() {
        return removed;
    }

    void setRemoved(boolean removed) {
        this.removed = removed;
    }

    Lease lease(Wiring wiring) throws IOException {
        return lease(wiring, bus -> bus.lease(wiring), false);
    }

    Lease rewire(Wiring wiring, boolean sameChip) throws IOException {
        // After a refusal the bus has to hear of it even if the wiring is the old one again.
        boolean again = rewiringRefused;
        rewiringRefused = true;
        Lease granted = lease(wiring, bus -> bus.rewire(wiring, sameChip), again);
        rewiringRefused = false;
        return granted;
    }

    private Lease lease(Wiring wiring, LeaseRequest request, boolean always) throws IOException {
        // The bus is fetched first: one that came after the removal may give the pins another meaning.
        Optional<Bus> bus = supervisor.bus();
        // A hung component that comes round must not take the lines from its successor.
        if (released || removed) {
            throw new WaitingException(id + " has stopped");
        }
        Lease held = lease;
        if (always || held == null || !held.isValid() || !held.wiring().equals(wiring)) {
            Bus lender = bus.orElseThrow(() -> new WaitingException("the bus is not running"));
            held = new CountedLease(request.sendTo(lender), retained.counters());
            lease = held;
        }
        return held;
    }

    boolean holdsLines() {
        return lease != null;
    }

    void blank() {
        if (!released) {
            supervisor.bus().ifPresent(bus -> bus.blank(id));
        }
    }

    void releaseLines() {
        if (!released) {
            lease = null;
            supervisor.bus().ifPresent(bus -> bus.release(id));
        }
    }

    Subscription publish(Named service, List<Class<?>> interfaces) {
        if (released) {
            return () -> {};
        }
        Subscription publication = publisher.publish(
                service,
                interfaces.stream()
                        .flatMap(HeldResources::withAncestors)
                        .distinct()
                        .toList());
        publications.add(publication);
        if (released) {
            withdraw(publication);
        }
        return () -> withdraw(publication);
    }

    void releaseAll() {
        released = true;
        publications.forEach(this::withdraw);
    }

    private static Stream<Class<?>> withAncestors(Class<?> type) {
        return Stream.concat(
                Stream.of(type),
                Stream.of(type.getInterfaces())
                        .filter(Named.class::isAssignableFrom)
                        .flatMap(HeldResources::withAncestors));
    }

    private void withdraw(Subscription publication) {
        if (publications.remove(publication)) {
            publication.close();
        }
    }

    private interface LeaseRequest {
        Lease sendTo(Bus bus) throws IOException;
    }
}
