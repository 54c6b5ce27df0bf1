package io.fascia.kit.signal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fascia.kit.host.HandOver;
import io.fascia.kit.host.Surroundings;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The values that a source leaves for its successor in an update. */
final class SignalNotes {
    private static final String NOTE = "signals";
    private static final int VERSION = 2;

    /** Version 1 was a note for each signal, which a sensor, a Modbus link and an MQTT link each named differently. */
    private static final Pattern VERSION_1 =
            Pattern.compile("reading|signal (.+)|reading of Source\\[name=(.+?), topic=.*");

    private final Map<String, Note> byName = new HashMap<>();

    /**
     * One signal's note.
     *
     * @param origin empty if it is not known
     * @param value as {@link LiveSignal#handOver} gives it
     */
    record Note(String name, Optional<String> origin, String value) {}

    /** Takes the predecessor's notes, so that none is left to be read twice. */
    SignalNotes(Surroundings surroundings) {
        new HandOver(surroundings, VERSION)
                .take(NOTE).stream()
                        .flatMap(String::lines)
                        .map(line -> Stream.of(line.split(" ", -1))
                                .map(field -> URLDecoder.decode(field, UTF_8))
                                .toList())
                        .forEach(fields -> add(new Note(fields.get(0), Optional.of(fields.get(1)), fields.get(2))));
        Map<String, String> notes = surroundings.notes();
        for (String key : List.copyOf(notes.keySet())) {
            Matcher old = VERSION_1.matcher(key);
            if (old.matches()) {
                String name = Optional.ofNullable(old.group(1))
                        .or(() -> Optional.ofNullable(old.group(2)))
                        .orElse(surroundings.id().name());
                Optional.ofNullable(notes.remove(key)).ifPresent(value -> add(new Note(name, Optional.empty(), value)));
            }
        }
    }

    static void leave(Surroundings surroundings, Stream<Note> notes) {
        new HandOver(surroundings, VERSION)
                .put(
                        NOTE,
                        notes.map(note -> Stream.of(note.name(), note.origin().orElse(""), note.value())
                                        .map(field -> URLEncoder.encode(field, UTF_8))
                                        .collect(Collectors.joining(" ")))
                                .collect(Collectors.joining("\n")));
    }

    /** The value of that signal, unless it is known to have had another origin. */
    Optional<String> valueOf(String name, String origin) {
        return Optional.ofNullable(byName.get(name))
                .filter(note -> note.origin().orElse(origin).equals(origin))
                .map(Note::value);
    }

    private void add(Note note) {
        byName.put(note.name(), note);
    }
}
