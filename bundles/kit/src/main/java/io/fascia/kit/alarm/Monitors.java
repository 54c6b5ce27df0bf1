package io.fascia.kit.alarm;

import io.fascia.api.alarm.Alarm;
import io.fascia.api.alarm.AlarmEvent;
import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.api.alarm.Phase;
import io.fascia.kit.host.Directory;
import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.settings.Wording;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Some monitors, taken as one. */
public record Monitors(List<AlarmMonitor> all) {
    /** What nobody has acknowledged comes first, however urgent the rest is; then by priority, and the first out. */
    public static final Comparator<Alarm> BY_URGENCY = Comparator.comparingInt(Monitors::rank)
            .thenComparing(Alarm::priority)
            .thenComparing(alarm -> !alarm.phase().isFirstOut());

    /** As {@link #BY_URGENCY}, and then the oldest first, by the calendar. */
    public static final Comparator<Alarm> BY_ATTENTION = BY_URGENCY.thenComparing(
            alarm -> alarm.phase() == Phase.NORMAL ? Instant.MAX : alarm.since().orElse(Instant.MAX));

    public Monitors {
        all = List.copyOf(all);
    }

    /** Something of one monitor's, with that monitor's name. */
    public record Of<T>(String monitor, T item) {}

    /** An operation on one monitor, which answers how many alarms it changed. */
    @FunctionalInterface
    public interface Operation {
        int on(AlarmMonitor monitor) throws IOException;
    }

    /** The monitor of that name, or else all that are running. No monitor must not pass for no alarm. */
    public static Monitors select(List<AlarmMonitor> running, Optional<String> name) throws RefusedException {
        if (running.isEmpty()) {
            throw new RefusedException("no monitor is running; add a file such as fascia.monitor-panel.cfg,"
                    + " or see what fascia status says of it");
        }
        var byName = new Directory<AlarmMonitor>("monitor");
        running.forEach(byName::add);
        if (name.isEmpty()) {
            return new Monitors(byName.all());
        }
        return new Monitors(List.of(
                byName.find(name.get()).orElseThrow(() -> new RefusedException(byName.describeMissing(name.get())))));
    }

    /** Reads "no alarm is called 'hto'; did you mean hot?". */
    public static String describeMissing(String alarm, Collection<String> known) {
        return "no alarm is called " + Wording.quote(alarm) + "; "
                + (known.isEmpty() ? "there are none" : Wording.remedy(alarm, known));
    }

    /** Those that most need attention first. One monitor's stay in their order, whatever its clock did. */
    public List<Of<Alarm>> alarms() {
        return merge(AlarmMonitor::alarms, BY_ATTENTION);
    }

    /** The newest events, the oldest of them first. One monitor's stay in their order, whatever its clock did. */
    public List<Of<AlarmEvent>> lastEvents(int most) {
        List<Of<AlarmEvent>> merged = merge(
                monitor -> monitor.eventsAfter(Math.max(0, monitor.lastEvent() - most), most),
                Comparator.comparing(AlarmEvent::time));
        return List.copyOf(merged.subList(Math.max(0, merged.size() - most), merged.size()));
    }

    /** Does it to every monitor, even if one fails, and answers how many alarms changed. */
    public int each(Operation operation) throws RefusedException {
        int changed = 0;
        List<String> failures = new ArrayList<>();
        for (AlarmMonitor monitor : all) {
            try {
                changed += operation.on(monitor);
            } catch (IOException | IllegalArgumentException failure) {
                failures.add(String.valueOf(failure.getMessage()));
            }
        }
        if (!failures.isEmpty()) {
            throw new RefusedException(String.join("; ", failures));
        }
        return changed;
    }

    /** The one monitor that has an alarm of this name. */
    public Monitors having(String alarm) throws RefusedException {
        List<AlarmMonitor> owners = all.stream()
                .filter(monitor -> names(monitor).anyMatch(alarm::equals))
                .toList();
        if (owners.isEmpty()) {
            throw new RefusedException(describeMissing(
                    alarm, all.stream().flatMap(Monitors::names).distinct().toList()));
        }
        if (owners.size() > 1) {
            throw new RefusedException("more than one monitor has an alarm called " + Wording.quote(alarm)
                    + "; name the monitor: "
                    + Wording.oneOf(owners.stream().map(AlarmMonitor::name).toList()));
        }
        return new Monitors(owners);
    }

    private static Stream<String> names(AlarmMonitor monitor) {
        return monitor.alarms().stream().map(Alarm::name);
    }

    private <T> List<Of<T>> merge(Function<AlarmMonitor, List<T>> items, Comparator<T> order) {
        return OrderedMerge.of(
                all.stream()
                        .map(monitor -> items.apply(monitor).stream()
                                .map(item -> new Of<>(monitor.name(), item))
                                .toList())
                        .toList(),
                Comparator.comparing(Of::item, order));
    }

    private static int rank(Alarm alarm) {
        if (!alarm.acknowledged()) {
            return 0;
        }
        if (alarm.phase() != Phase.NORMAL) {
            return alarm.active() ? 1 : 2;
        }
        return alarm.shelved() ? 3 : 4;
    }
}
