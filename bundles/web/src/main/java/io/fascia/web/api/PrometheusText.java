package io.fascia.web.api;

import java.util.StringJoiner;

/** Writes Prometheus's text format. A sample belongs to the family that was begun last. */
final class PrometheusText {
    static final String TYPE = "text/plain; version=0.0.4";

    private final StringBuilder text = new StringBuilder();
    private String family = "";

    void gauge(String name, String help) {
        begin(name, "gauge", help);
    }

    void counter(String name, String help) {
        begin(name, "counter", help);
    }

    /** The labels are given as name, value, name, value and so on. */
    void sample(Number value, String... labels) {
        var pairs = new StringJoiner(",", "{", "}").setEmptyValue("");
        for (int label = 0; label < labels.length; label += 2) {
            String escaped = labels[label + 1]
                    .replace("\\", "\\\\")
                    .replace("\"", "\\\"")
                    .replace("\n", "\\n");
            pairs.add(labels[label] + "=\"" + escaped + "\"");
        }
        text.append(family).append(pairs).append(' ').append(value).append('\n');
    }

    void sample(boolean value, String... labels) {
        sample(value ? 1 : 0, labels);
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private void begin(String name, String type, String help) {
        family = name;
        text.append("# HELP " + name + " " + help + "\n# TYPE " + name + " " + type + "\n");
    }
}
