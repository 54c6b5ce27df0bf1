package io.fascia.kit.panel;

import io.fascia.api.ComponentId;
import io.fascia.api.signal.Observation;
import io.fascia.api.signal.Quality;
import io.fascia.api.signal.Signal;
import io.fascia.api.signal.SignalDescription;
import io.fascia.api.status.State;
import io.fascia.api.status.Status;
import io.fascia.kit.signal.SignalFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.startlevel.BundleStartLevel;

/** The state of the whole runtime. Its parts are named and typed as they appear in JSON. */
public record Report(List<ComponentRow> components, List<BundleRow> bundles, List<SignalRow> signals) {
    public Report {
        components = List.copyOf(components);
        bundles = List.copyOf(bundles);
        signals = List.copyOf(signals);
    }

    /** Whether every component is ok. */
    public boolean isHealthy() {
        return components.stream().allMatch(ComponentRow::isOk);
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** One configured component; its state is a {@link State} in lower case. */
    public record ComponentRow(String kind, String name, String state, String reason) {
        static ComponentRow of(Status status) {
            ComponentId id = status.component();
            return new ComponentRow(id.kind(), id.name(), word(status.state()), status.reason());
        }

        public ComponentId id() {
            return new ComponentId(kind, name);
        }

        public boolean isOk() {
            return state.equals(word(State.OK));
        }
    }

    /** One installed bundle, by its symbolic name. */
    public record BundleRow(String name, String version, String state) {
        static BundleRow of(Bundle bundle) {
            String state =
                    switch (bundle.getState()) {
                        case Bundle.ACTIVE -> "active";
                        case Bundle.STARTING -> "starting";
                        case Bundle.STOPPING -> "stopping";
                        case Bundle.RESOLVED -> "resolved";
                        case Bundle.INSTALLED -> isMeantToRun(bundle) ? "installed" : "unused";
                        default -> "uninstalled";
                    };
            String name = Objects.requireNonNullElse(bundle.getSymbolicName(), "bundle-" + bundle.getBundleId());
            return new BundleRow(name, bundle.getVersion().toString(), state);
        }

        private static boolean isMeantToRun(Bundle bundle) {
            try {
                return bundle.adapt(BundleStartLevel.class).isPersistentlyStarted();
            } catch (IllegalStateException uninstalledSince) {
                return false;
            }
        }

        /** Whether it is active, or is a library: those stay resolved, or unused until something needs them. */
        public boolean isSettled() {
            return state.equals("active") || state.equals("resolved") || state.equals("unused");
        }
    }

    /**
     * One signal. It has a value or a text only while its quality is good, and a reason only while it is not. What is
     * not known of it is null. Its JSON is that of {@link #fields}.
     */
    public record SignalRow(
            String name,
            @Nullable Double value,
            String unit,
            String quality,
            String reason,
            @Nullable String text,
            @Nullable String label,
            @Nullable Integer decimals,
            SignalDescription.@Nullable Range range,
            @Nullable Map<Long, String> states,
            SignalDescription.@Nullable WriteLimits write) {

        /** A plain number. */
        public SignalRow(String name, @Nullable Double value, String unit, String quality, String reason) {
            this(name, value, unit, quality, reason, null, null, null, null, null, null);
        }

        static SignalRow of(Signal signal) {
            try {
                Observation now = signal.observe();
                SignalDescription about = signal.description();
                return new SignalRow(
                        signal.name(),
                        now.value().isPresent() ? now.value().getAsDouble() : null,
                        now.unit(),
                        word(now.quality()),
                        now.reason(),
                        now.text().orElse(null),
                        about.label().isEmpty() ? null : about.label(),
                        about.decimals().isPresent() ? about.decimals().getAsInt() : null,
                        about.range().orElse(null),
                        about.states().isEmpty() ? null : about.states(),
                        about.writeLimits().orElse(null));
            } catch (RuntimeException failure) {
                return new SignalRow(signal.name(), null, "", word(Quality.BAD), "its source failed: " + failure);
            }
        }

        public boolean isGood() {
            return quality.equals(word(Quality.GOOD));
        }

        /** For people: its text, or its number in its decimals and with its unit. Empty unless it is good. */
        public Optional<String> shown() {
            if (text != null || value == null) {
                return Optional.ofNullable(text);
            }
            SignalDescription format =
                    decimals == null ? SignalDescription.PLAIN : SignalDescription.PLAIN.withDecimals(decimals);
            return Optional.of(SignalFormat.rounded(value, format).toPlainString() + " " + unit);
        }

        /** The present value for JSON. Only {@code value} can be null; {@code text} is left out if there is none. */
        public Map<String, @Nullable Object> valueFields() {
            Map<String, @Nullable Object> fields = new LinkedHashMap<>();
            fields.put("name", name);
            fields.put("value", value);
            putIfKnown(fields, "text", text);
            fields.put("unit", unit);
            fields.put("quality", quality);
            fields.put("reason", reason);
            return fields;
        }

        /** The {@link #valueFields}, and as much of the description as is known. */
        public Map<String, @Nullable Object> fields() {
            Map<String, @Nullable Object> fields = valueFields();
            putIfKnown(fields, "label", label);
            putIfKnown(fields, "decimals", decimals);
            putIfKnown(fields, "range", range);
            putIfKnown(fields, "states", states);
            putIfKnown(fields, "write", write);
            return fields;
        }

        private static void putIfKnown(Map<String, @Nullable Object> fields, String key, @Nullable Object field) {
            if (field != null) {
                fields.put(key, field);
            }
        }
    }
}
