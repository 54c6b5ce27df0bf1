package io.fascia.tests.soak;

import static io.fascia.tests.Installation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.fascia.tests.Installation;
import io.fascia.tests.Mosquitto;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** Opens and closes a contact, gives short pulses on a pin, and finds each change again: in the journal's files, and at the broker. */
final class AlarmTrail {
    private static final String ALARM = "contact";
    private static final String PULSE = "pulse";
    private static final String MONITOR = "panel";
    private static final int PULSE_MILLIS = 150;

    private final Installation panel;
    private final Enclosure enclosure;
    private final Path contact;
    private final Diary diary;
    private final Supplier<List<JsonObject>> published;
    private final NavigableMap<Long, String> stored = new TreeMap<>();
    private int changes;
    private int pulses;

    AlarmTrail(Installation panel, Enclosure enclosure, Mosquitto broker, Path contact, Diary diary)
            throws IOException {
        this.panel = panel;
        this.enclosure = enclosure;
        this.contact = contact;
        this.diary = diary;
        this.published = broker.listen("soak/events", "--disable-clean-session", "--id", "historian");
        Sources.replace(contact, 0);
    }

    void acknowledgeOnceActive(String alarm) {
        eventually(() -> assertThat(activeAlarms()).contains(alarm));
        panel.ask("ack", alarm).succeeded();
    }

    /** Each change stands until the monitor has seen it, since a pulse between two polls is no event. */
    void toggle(Random random) throws IOException {
        toggle();
        if (random.nextInt(20) == 0) {
            panel.ask("ack", ALARM);
        }
    }

    void toggleTwice() throws IOException {
        toggle();
        toggle();
    }

    /** A pulse waits for nobody, so it also comes while its sensor or the monitor is away. */
    void pulse(Random random, Lanes lanes, Watch watch) {
        long at = System.nanoTime();
        boolean inASwap = Updates.OF_PULSES.stream().anyMatch(bundle -> watch.lastDisturbed(bundle, at) == at);
        panel.ask("simulate", "input", PULSE, "gpio", "high").succeeded();
        pulses++;
        diary.count("Pulses" + (inASwap ? " during an update of their sensor or monitor" : " at other times"));
        lanes.hold(random, PULSE_MILLIS, PULSE_MILLIS + 1);
        panel.ask("simulate", "input", PULSE, "gpio", "low").succeeded();
        lanes.hold(random, PULSE_MILLIS, 4 * PULSE_MILLIS);
    }

    private void toggle() throws IOException {
        boolean closed = ++changes % 2 == 1;
        Sources.replace(contact, closed ? 1 : 0);
        eventually(() -> assertThat(activeAlarms().contains(ALARM))
                .as("whether the contact's alarm is active")
                .isEqualTo(closed));
    }

    /** The journal forgets its oldest events, so it is followed. */
    synchronized void readJournal() throws IOException {
        for (String name : List.of("journal", "journal.1")) {
            String text = read(enclosure.panelData().resolve("monitor-" + MONITOR + "/" + name));
            text.substring(0, text.lastIndexOf('\n') + 1).lines().skip(1).forEach(line -> {
                String[] fields = line.split("\t");
                String event = fields[3] + " " + fields[4];
                String earlier = stored.put(Long.parseLong(fields[1]), event);
                if (earlier != null && !earlier.equals(event)) {
                    diary.breach("the event " + fields[1] + " was " + earlier + ", and is now " + event);
                }
            });
        }
    }

    /** For when the disk has room and the broker is up. */
    void audit() {
        // An acknowledgement is written at once, and with it the events of a chattering alarm.
        panel.ask("ack").succeeded();
        long last = ids(list("journal", "--monitor", MONITOR, "--json", "--last", "1"))
                .iterator()
                .next();
        eventually(() -> {
            readJournal();
            assertThat(missing(last, storedIds())).as("events not on the disk").isEmpty();
            assertThat(stored("RAISED", ALARM)).as("rises on the disk").isEqualTo((changes + 1) / 2);
            assertThat(stored("CLEARED", ALARM)).as("clearings on the disk").isEqualTo(changes / 2);
            assertThat(stored("RAISED", PULSE)).as("pulses on the disk").isEqualTo(pulses);
            assertThat(missing(last, ids(published.get())))
                    .as("events not published")
                    .isEmpty();
        });
        diary.figure("Alarm events on the disk and at the broker", "all " + last + ", " + changes + " of the contact");
    }

    private synchronized Set<Long> storedIds() {
        return Set.copyOf(stored.keySet());
    }

    private synchronized long stored(String type, String alarm) {
        return stored.values().stream().filter((type + " " + alarm)::equals).count();
    }

    private List<String> activeAlarms() {
        return list("alarms", "--json").stream()
                .filter(alarm -> alarm.get("active").getAsBoolean())
                .map(alarm -> alarm.get("name").getAsString())
                .toList();
    }

    private List<JsonObject> list(String... command) {
        return JsonParser.parseString(panel.ask(command).succeeded()).getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private static Set<Long> ids(List<JsonObject> events) {
        return events.stream()
                .filter(event -> !event.get("monitor").getAsString().isEmpty())
                .map(event -> event.get("id").getAsLong())
                .collect(Collectors.toSet());
    }

    private static List<Long> missing(long last, Set<Long> ids) {
        return LongStream.rangeClosed(1, last)
                .boxed()
                .filter(id -> !ids.contains(id))
                .toList();
    }

    private static String read(Path file) throws IOException {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (NoSuchFileException notYet) {
            return "";
        }
    }
}
