package io.fascia.fleet;

import com.google.gson.JsonObject;
import io.fascia.api.ComponentId;
import io.fascia.api.fleet.Member;
import io.fascia.api.status.State;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Types;
import io.fascia.kit.time.Time;
import io.fascia.mqtt.message.BrokerMessage;
import io.fascia.mqtt.message.JsonPayloads;
import io.fascia.mqtt.message.Topics;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What the panels' retained messages say, boiled down as they come so that thousands fit in memory. For any thread. */
final class PanelList {
    static final int LARGEST_MESSAGE = 256 * 1024;
    static final int MOST_PANELS = 10_000;

    /** A status that is older than this, or as far in the future, does not show that its panel lives. */
    private static final Duration BELIEVABLE = Topics.STATUS_REPEAT.plusSeconds(30);

    private static final int MOST_TROUBLED = 10;
    private static final Sighting UNREADABLE = Sighting.of(Member.Presence.UNREADABLE);

    private final Time time;
    private final SortedMap<String, Sighting> sightings = new TreeMap<>();
    private final Map<String, Map<String, String>> bundles = new HashMap<>();
    private final Map<Map<String, String>, Map<String, String>> shared = new HashMap<>();
    private boolean overflowed;

    private record Sighting(
            Member.Presence presence, Optional<Member.State> state, Optional<String> ticket, Optional<Stamp> stamp) {
        static Sighting of(Member.Presence presence) {
            return new Sighting(presence, Optional.empty(), Optional.empty(), Optional.empty());
        }
    }

    /** The time in a status, and when that came by the steady clock. */
    private record Stamp(Instant time, long heardAt, boolean retained) {}

    PanelList(Time time) {
        this.time = time;
    }

    synchronized void status(String panel, BrokerMessage message) {
        if (message.size() == 0) {
            sightings.remove(panel);
        } else if (hasRoom(sightings, panel)) {
            sightings.put(panel, sighting(message));
        }
    }

    synchronized void bundles(String panel, BrokerMessage message) {
        Map<String, String> versions = new HashMap<>();
        try {
            for (JsonObject bundle : JsonPayloads.objects(JsonPayloads.parse(message.text(LARGEST_MESSAGE)))) {
                versions.put(
                        JsonPayloads.require(bundle, "name").intern(),
                        JsonPayloads.require(bundle, "version").intern());
            }
        } catch (InvalidValueException unreadable) {
            versions.clear();
        }
        if (hasRoom(bundles, panel)) {
            // Most panels run the same versions.
            bundles.put(panel, shared.computeIfAbsent(Map.copyOf(versions), same -> same));
        }
    }

    /** The panels of which only one of the two messages has come. */
    synchronized List<String> halfKnown() {
        return Stream.concat(sightings.keySet().stream(), bundles.keySet().stream())
                .filter(panel -> !isWhole(panel))
                .toList();
    }

    synchronized boolean isWhole(String panel) {
        return sightings.containsKey(panel) && bundles.containsKey(panel);
    }

    synchronized boolean hasOverflowed() {
        return overflowed;
    }

    synchronized List<String> silent() {
        return sightings.entrySet().stream()
                .filter(entry -> entry.getValue().presence() == Member.Presence.SILENT)
                .map(Map.Entry::getKey)
                .toList();
    }

    synchronized Optional<String> ticket(String panel) {
        return sightings.getOrDefault(panel, UNREADABLE).ticket();
    }

    /** What the panel's clock says now. That is ours, as far as the panel's last status allows. */
    synchronized Instant timeAt(String panel) {
        Instant ours = time.now();
        return sightings
                .getOrDefault(panel, UNREADABLE)
                .stamp()
                .map(stamp -> {
                    Instant earliest = stamp.time().plusNanos(time.nanos() - stamp.heardAt());
                    Instant latest = stamp.retained() ? earliest.plus(Topics.STATUS_REPEAT) : earliest;
                    return Collections.max(List.of(earliest, Collections.min(List.of(ours, latest))));
                })
                .orElse(ours);
    }

    synchronized List<Member> members(Predicate<String> own) {
        List<Member> members = new ArrayList<>();
        sightings.forEach((name, seen) -> members.add(
                new Member(name, own.test(name), seen.presence(), seen.state(), bundles.getOrDefault(name, Map.of()))));
        return members;
    }

    private boolean hasRoom(Map<String, ?> known, String panel) {
        boolean room = known.size() < MOST_PANELS || known.containsKey(panel);
        overflowed |= !room;
        return room;
    }

    private Sighting sighting(BrokerMessage message) {
        try {
            JsonObject status = JsonPayloads.object(JsonPayloads.parse(message.text(LARGEST_MESSAGE)));
            if (!Types.flag().parse(JsonPayloads.require(status, "online"))) {
                // A panel's will has nothing else in it.
                return status.size() == 1 ? Sighting.of(Member.Presence.OFFLINE) : UNREADABLE;
            }
            Optional<String> ticket =
                    JsonPayloads.find(status, "ticket").filter(text -> text.matches("[A-Za-z0-9-]{1,64}"));
            var state = new Member.State(troubled(status), activeAlarms(status), ticket.isPresent());
            var stamp =
                    new Stamp(Instant.parse(JsonPayloads.require(status, "time")), time.nanos(), message.isRetained());
            Duration age = Duration.between(stamp.time(), time.now());
            return message.isRetained() && age.abs().compareTo(BELIEVABLE) > 0
                    ? Sighting.of(Member.Presence.SILENT)
                    : new Sighting(Member.Presence.ONLINE, Optional.of(state), ticket, Optional.of(stamp));
        } catch (InvalidValueException | DateTimeException unreadable) {
            return UNREADABLE;
        }
    }

    private static List<String> troubled(JsonObject status) throws InvalidValueException {
        List<String> troubled = new ArrayList<>();
        for (JsonObject component : JsonPayloads.objects(status.get("components"))) {
            String state = JsonPayloads.require(component, "state");
            if (!state.equals(Types.label(State.OK)) && troubled.size() < MOST_TROUBLED) {
                troubled.add(new ComponentId(
                                JsonPayloads.require(component, "kind"), JsonPayloads.require(component, "name"))
                        + ": " + state);
            }
        }
        return troubled;
    }

    private static OptionalInt activeAlarms(JsonObject status) throws InvalidValueException {
        return status.get("alarms") instanceof JsonObject alarms
                ? OptionalInt.of(Types.whole(0, Integer.MAX_VALUE).parse(JsonPayloads.require(alarms, "active")))
                : OptionalInt.empty();
    }
}
