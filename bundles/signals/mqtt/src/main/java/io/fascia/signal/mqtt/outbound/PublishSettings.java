package io.fascia.signal.mqtt.outbound;

import java.time.Duration;
import java.util.List;

/**
 * Which signals are published, and how often.
 *
 * @param names each a name, or the start of names and a star
 */
public record PublishSettings(List<String> names, Duration interval, Duration repeat) {
    boolean includes(String signal) {
        return names.stream()
                .anyMatch(name -> name.endsWith("*")
                        ? signal.startsWith(name.substring(0, name.length() - 1))
                        : name.equals(signal));
    }
}
