package io.fascia.web.api;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.fascia.kit.route.Role;
import io.fascia.kit.route.Route;
import io.fascia.kit.settings.Types;
import io.fascia.web.http.PageFiles;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The description in {@code openapi.json}, with the routes that other bundles bring. */
final class OpenApi {
    private static final Map<String, String> TEXT = Map.of("type", "string");

    private OpenApi() {}

    static String with(List<Route> brought) throws IOException {
        String own = PageFiles.resource("/openapi.json").orElseThrow();
        if (brought.isEmpty()) {
            return own;
        }
        JsonObject description = JsonParser.parseString(own).getAsJsonObject();
        JsonObject paths = description.getAsJsonObject("paths");
        for (Route route : brought) {
            paths.asMap()
                    .computeIfAbsent(route.path(), unused -> new JsonObject())
                    .getAsJsonObject()
                    .asMap()
                    .putIfAbsent(route.method().toLowerCase(Locale.ROOT), new Gson().toJsonTree(operation(route)));
        }
        return description.toString();
    }

    private static Map<String, Object> operation(Route route) {
        Map<String, Object> operation = new TreeMap<>();
        operation.put(
                "security",
                Stream.of(Role.values())
                        .filter(role -> role.includes(route.role()))
                        .map(role -> Map.of(Types.label(role), List.of()))
                        .toList());
        if (route.method().equals("GET")) {
            operation.put(
                    "parameters",
                    route.fields().stream()
                            .map(field -> Map.of("name", field, "in", "query", "schema", TEXT))
                            .toList());
        } else {
            Map<String, Object> properties = new TreeMap<>();
            route.fields().forEach(field -> properties.put(field, TEXT));
            var schema = Map.of("type", "object", "additionalProperties", false, "properties", properties);
            operation.put("requestBody", Map.of("content", Map.of("application/json", Map.of("schema", schema))));
        }
        operation.put(
                "responses",
                Map.of(
                        "2XX",
                        Map.of("description", "Done"),
                        "default",
                        Map.of("$ref", "#/components/responses/Refusal")));
        return operation;
    }
}
