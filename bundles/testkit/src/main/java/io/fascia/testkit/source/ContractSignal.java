package io.fascia.testkit.source;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The signal that a source is to publish for the {@link SourceContract}, with the shared keys that it is to have. */
public record ContractSignal(String name, Map<String, String> keys) {
    public ContractSignal {
        keys = new TreeMap<>(keys);
    }

    /** The keys as lines of a {@code .cfg} file. */
    public String asLines() {
        return keys.entrySet().stream()
                .map(key -> key.getKey() + " = " + key.getValue() + "\n")
                .collect(Collectors.joining());
    }

    /** A list of one row, with the name, the source's own columns and cells (each between commas), and the keys. */
    public String asList(String columns, String cells) {
        return "name," + columns + "," + String.join(",", keys.keySet()) + "\n" + name + "," + cells + ","
                + String.join(",", keys.values()) + "\n";
    }
}
