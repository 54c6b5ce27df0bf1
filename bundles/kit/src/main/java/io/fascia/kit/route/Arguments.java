package io.fascia.kit.route;

import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.ValueType;
import io.fascia.kit.settings.Wording;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The fields of a query or of a flat JSON object, read by the types that settings use. A field that is unknown, doubled
 * or null is refused, since leaving one out often means "all".
 */
public final class Arguments {
    private final List<String> known;
    private final Map<String, String> values = new HashMap<>();

    public Arguments(List<String> known) {
        this.known = List.copyOf(known);
    }

    public <T> T get(String field, ValueType<T> type) throws Refusal {
        return find(field, type)
                .orElseThrow(() -> new Refusal(400, field + ": is missing; add it, with " + type.expected()));
    }

    public <T> Optional<T> find(String field, ValueType<T> type) throws Refusal {
        String text = values.get(field);
        try {
            return text == null ? Optional.empty() : Optional.of(type.parse(text));
        } catch (InvalidValueException wrong) {
            throw new Refusal(400, field + ": " + wrong.getMessage());
        }
    }

    public void put(String field, String value) throws Refusal {
        if (!known.contains(field)) {
            throw new Refusal(
                    400, Wording.quote(field) + " is not a field of this route; " + Wording.remedy(field, known));
        }
        if (values.putIfAbsent(field, value) != null) {
            throw new Refusal(400, field + ": is given twice; keep one of the two");
        }
    }
}
