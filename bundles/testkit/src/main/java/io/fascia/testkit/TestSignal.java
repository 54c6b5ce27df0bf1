package io.fascia.testkit;

import io.fascia.api.Subscription;
import io.fascia.api.signal.Observation;
import io.fascia.api.signal.Reading;
import io.fascia.api.signal.Signal;
import io.fascia.api.signal.SignalDescription;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * A signal that a test sets; see {@link Rig#signal}. It starts bad, and a value that is set does not age. Each call
 * lets the rig settle.
 */
public final class TestSignal {
    private final Rig rig;
    private final String name;
    private String unit = "";
    private SignalDescription description = SignalDescription.PLAIN;
    private Service service;
    private Subscription publication;

    TestSignal(Rig rig, String name) {
        this.rig = rig;
        this.name = name;
        this.service = new Service(observe(Reading.bad("", rig.time().now(), "has not been set")));
        this.publication = rig.publish(Signal.class, service);
    }

    /** Takes effect with the next value. */
    public TestSignal withUnit(String text) {
        unit = text;
        return this;
    }

    /** Takes effect with the next value. */
    public TestSignal describedAs(SignalDescription described) {
        description = described;
        return this;
    }

    /** Reports the values one after the other, with no step between them. */
    public TestSignal set(double... values) {
        for (double value : values) {
            service.report(observe(Reading.of(value, unit, rig.time().now())));
        }
        return settle();
    }

    public TestSignal set(String text) {
        description = description.holdingText();
        service.report(Observation.ofText(text, rig.time().now()));
        return settle();
    }

    public TestSignal setBad(String reason) {
        service.report(observe(Reading.bad(unit, rig.time().now(), reason)));
        return settle();
    }

    /** Calls no listener, as a signal need not when its value merely grows old. */
    public TestSignal growStale() {
        service.present = observe(Reading.stale(unit, rig.time().now(), "no new value for too long"));
        return settle();
    }

    /** As stopping its source's bundle does. */
    public TestSignal withdraw() {
        publication.close();
        return settle();
    }

    /** As starting that bundle again does: a new service, with the last value. */
    public TestSignal republish() {
        publication.close();
        service = new Service(service.present);
        publication = rig.publish(Signal.class, service);
        return settle();
    }

    private Observation observe(Reading reading) {
        return Observation.of(reading, description);
    }

    private TestSignal settle() {
        rig.settle();
        return this;
    }

    private final class Service implements Signal {
        private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
        private volatile Observation present;

        Service(Observation first) {
            present = first;
        }

        void report(Observation next) {
            present = next;
            listeners.forEach(Runnable::run);
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public Reading read() {
            return present.asReading();
        }

        @Override
        public Observation observe() {
            return present;
        }

        @Override
        public SignalDescription description() {
            return description;
        }

        @Override
        public Subscription onChange(Runnable listener) {
            listeners.add(listener);
            return () -> listeners.remove(listener);
        }
    }
}
