package io.fascia.signal.mqtt.inbound;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.ValueType;
import io.fascia.kit.settings.Wording;
import io.fascia.mqtt.message.BrokerMessage;
import io.fascia.mqtt.message.JsonPayloads;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One message, parsed at most once however many signals read it. Exceptions' messages follow "the message". */
final class Payload {
    static final int LARGEST = 64 * 1024;

    private static final int LONGEST_TEXT = 256;
    private static final int LONGEST_SUGGESTION = 60;
    private static final Map<String, Double> STATES =
            Map.of("true", 1.0, "on", 1.0, "online", 1.0, "false", 0.0, "off", 0.0, "offline", 0.0);
    private static final ValueType<Double> NUMBER = Types.number();
    private static final Pattern INDEX = Pattern.compile("[0-9]{1,5}");

    /** What senders leave as their last will. */
    private static final Set<String> ABSENT = Set.of("offline", "false", "off", "0", "lost", "disconnected");

    private static final List<String> PRESENCE_FIELDS = List.of("online", "state", "status", "connected");

    private final BrokerMessage message;
    private @Nullable JsonElement json;

    Payload(BrokerMessage message) {
        this.message = message;
    }

    double value(Optional<String> field) throws InvalidValueException {
        String text = field.isPresent() ? member(field.get()).strip() : plain();
        Double state = STATES.get(text.toLowerCase(Locale.ROOT));
        try {
            return state != null ? state : NUMBER.parse(text);
        } catch (InvalidValueException noNumber) {
            throw new InvalidValueException(
                    "has " + Wording.quote(text)
                            + field.map(path -> " in " + path).orElse("")
                            + ", which is not a number, true, false, on, off, online or offline; for a text, set the row's type");
        }
    }

    /** Safe to print. An empty text is a value, such as that of no order. */
    String text(Optional<String> field) throws InvalidValueException {
        String text = field.isPresent() ? member(field.get()) : unquoted(message.text(LARGEST));
        if (text.length() > LONGEST_TEXT) {
            throw new InvalidValueException(
                    "has a text of " + text.length() + " characters; the limit is " + LONGEST_TEXT);
        }
        return Wording.printable(text);
    }

    Instant time(String field, ZoneId zone, Instant now) throws InvalidValueException {
        String text = member(field);
        return MessageTimes.parse(text, zone, now)
                .orElseThrow(() -> new InvalidValueException("has " + Wording.quote(text) + " in " + field
                        + ", which is neither a possible time, such as 2030-06-15T12:00:00Z, nor seconds since 1970"));
    }

    /** Says so if the message is JSON without this field. */
    Optional<String> lackOf(String field) throws InvalidValueException {
        JsonElement root = json();
        try {
            descend(root, field, field);
            return Optional.empty();
        } catch (InvalidValueException lacking) {
            return Optional.ofNullable(lacking.getMessage());
        }
    }

    /** Whether it says that its sender is gone, as a bare word or in one of the usual fields. */
    boolean saysOffline() {
        try {
            String text = message.text(LARGEST);
            Optional<String> word = text.startsWith("{") && json() instanceof JsonObject object
                    ? PRESENCE_FIELDS.stream()
                            .flatMap(name -> JsonPayloads.find(object, name).stream())
                            .findFirst()
                    : Optional.of(unquoted(text));
            return ABSENT.contains(word.orElse("").toLowerCase(Locale.ROOT));
        } catch (InvalidValueException unreadable) {
            return false;
        }
    }

    private String plain() throws InvalidValueException {
        String text = message.text(LARGEST);
        if (text.startsWith("{") || text.startsWith("[")) {
            throw new InvalidValueException("is JSON; give the value's path in the list's field column");
        }
        if (text.isEmpty()) {
            throw new InvalidValueException("is empty");
        }
        return unquoted(text);
    }

    private static String unquoted(String text) {
        return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
                ? text.substring(1, text.length() - 1)
                : text;
    }

    private JsonElement json() throws InvalidValueException {
        if (json == null) {
            json = JsonPayloads.parse(message.text(LARGEST));
        }
        return json;
    }

    private String member(String path) throws InvalidValueException {
        JsonElement found = descend(json(), path, path);
        if (found instanceof JsonPrimitive value) {
            return value.getAsString();
        }
        throw new InvalidValueException(
                found.isJsonNull()
                        ? "has null in " + path
                        : "has several values in " + path + "; add a dot and the name or index of one");
    }

    /** A name may have dots of its own, so the longest that fits is taken. */
    private static JsonElement descend(JsonElement parent, String rest, String path) throws InvalidValueException {
        for (int end = rest.length(); end > 0; end = rest.lastIndexOf('.', end - 1)) {
            JsonElement child = child(parent, rest.substring(0, end));
            if (child != null) {
                return end == rest.length() ? child : descend(child, rest.substring(end + 1), path);
            }
        }
        List<String> names = parent instanceof JsonObject object
                ? object.keySet().stream()
                        .filter(name -> name.length() <= LONGEST_SUGGESTION)
                        .map(Wording::printable)
                        .toList()
                : List.of();
        String remedy = names.isEmpty() ? "" : "; " + Wording.remedy(rest, names);
        throw new InvalidValueException("has no field " + path + remedy);
    }

    private static @Nullable JsonElement child(JsonElement parent, String name) {
        if (parent instanceof JsonArray array && INDEX.matcher(name).matches()) {
            int index = Integer.parseInt(name);
            return index < array.size() ? array.get(index) : null;
        }
        return parent instanceof JsonObject object ? object.get(name) : null;
    }
}
