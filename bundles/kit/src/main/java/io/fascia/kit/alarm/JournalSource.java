package io.fascia.kit.alarm;

import io.fascia.api.Subscription;
import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.api.journal.PanelHistory;
import java.util.List;

/** One numbered series of events: a monitor's, or the panel's own. Two for the same service are equal. */
public sealed interface JournalSource {
    static JournalSource of(AlarmMonitor monitor) {
        return new OfMonitor(monitor);
    }

    static JournalSource of(PanelHistory history) {
        return new OfPanel(history);
    }

    /** The monitor's name; empty for the panel's own events. */
    String name();

    /** The oldest events whose id is above the given one, in order. */
    List<JournalRow> eventsAfter(long id, int most);

    long lastEvent();

    /** After a power cut, the ids above this one are given out again. */
    long lastStoredEvent();

    /** The listener must not block. */
    Subscription onChange(Runnable listener);

    /** A monitor's events. */
    record OfMonitor(AlarmMonitor monitor) implements JournalSource {
        @Override
        public String name() {
            return monitor.name();
        }

        @Override
        public List<JournalRow> eventsAfter(long id, int most) {
            String name = name();
            return monitor.eventsAfter(id, most).stream()
                    .map(event -> JournalRow.of(name, event))
                    .toList();
        }

        @Override
        public long lastEvent() {
            return monitor.lastEvent();
        }

        @Override
        public long lastStoredEvent() {
            return monitor.lastStoredEvent();
        }

        @Override
        public Subscription onChange(Runnable listener) {
            return monitor.onChange(listener);
        }
    }

    /** The panel's own events. */
    record OfPanel(PanelHistory history) implements JournalSource {
        @Override
        public String name() {
            return "";
        }

        @Override
        public List<JournalRow> eventsAfter(long id, int most) {
            return history.eventsAfter(id, most).stream().map(JournalRow::of).toList();
        }

        @Override
        public long lastEvent() {
            return history.lastEvent();
        }

        @Override
        public long lastStoredEvent() {
            return history.lastStoredEvent();
        }

        @Override
        public Subscription onChange(Runnable listener) {
            return history.onChange(listener);
        }
    }
}
