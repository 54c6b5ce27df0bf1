package io.fascia.mqtt.message;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.ValueType;
import io.fascia.kit.settings.Wording;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;

/** The topics of one panel, under its prefix. */
public record Topics(String prefix) {
    /** An unchanged status is repeated, so that its time shows when a broker has kept it past the panel's end. */
    public static final Duration STATUS_REPEAT = Duration.ofMinutes(1);

    private static final int LONGEST = 256;

    /** The client library takes no character from here on, and none that needs a surrogate pair. */
    private static final char FIRST_UNUSABLE = '\uFDD0';

    /** One topic, with no wildcard. */
    public static ValueType<String> type() {
        return new ValueType<>("a topic such as plant/line1/press", List.of(), text -> {
            if (text.contains("+") || text.contains("#")) {
                throw new InvalidValueException(
                        Wording.quote(text) + " has a wildcard; name one topic, without + or #");
            }
            if (text.length() > LONGEST || !isUsable(text)) {
                throw InvalidValueException.expected(
                        "a topic of at most " + LONGEST + " characters, without control characters or emoji", text);
            }
            return text;
        });
    }

    /** A topic that others go under. */
    public static ValueType<String> prefixType() {
        return type().map(text -> {
            String prefix = text.replaceFirst("/+$", "");
            if (prefix.isEmpty() || prefix.startsWith("$")) {
                throw InvalidValueException.expected("a topic to publish under, such as plant/line1/press", text);
            }
            return prefix;
        });
    }

    public static boolean isUsable(String topic) {
        return topic.codePoints().allMatch(Topics::isUsable);
    }

    /** A name as exactly one level. What could leave the level is percent-encoded, so no two names meet. */
    public static String level(String name) {
        var level = new StringBuilder();
        name.codePoints().forEach(character -> {
            if (isUsable(character) && "/+#%".indexOf(character) < 0) {
                level.appendCodePoint(character);
            } else {
                level.append(HexFormat.of()
                        .withPrefix("%")
                        .withUpperCase()
                        .formatHex(Character.toString(character).getBytes(UTF_8)));
            }
        });
        return level.toString();
    }

    public String status() {
        return prefix + "/status";
    }

    public String bundles() {
        return prefix + "/bundles";
    }

    public String signal(String name) {
        return prefix + "/signals/" + level(name);
    }

    public String events() {
        return prefix + "/events";
    }

    public String ping() {
        return prefix + "/ping";
    }

    public String command(String name) {
        return prefix + "/commands/" + name;
    }

    public String replies() {
        return prefix + "/replies";
    }

    public String update(String ticket, String id) {
        return updates() + ticket + "/" + id;
    }

    /** What every {@link #update} topic starts with. */
    public String updates() {
        return prefix + "/update/";
    }

    public String updated() {
        return prefix + "/updated";
    }

    private static boolean isUsable(int character) {
        return character < FIRST_UNUSABLE
                && !Character.isISOControl(character)
                && !Character.isSurrogate((char) character);
    }
}
