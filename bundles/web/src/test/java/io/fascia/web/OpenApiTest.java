package io.fascia.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.fascia.kit.route.Role;
import io.fascia.web.api.Api;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Holds the description to the routes. The answers' schemas are held to a running panel, in the archive's tests. */
class OpenApiTest extends OnSite {
    private record Operation(String method, String path, Role role, Set<String> fields) {}

    @Test
    void itDescribesEveryRouteWithItsRoleAndFieldsAndNoOther() throws IOException {
        JsonObject paths = JsonParser.parseString(
                        answer(Requests.get("/api/openapi.json")).body())
                .getAsJsonObject()
                .getAsJsonObject("paths");
        List<Operation> described = new ArrayList<>();
        paths.asMap()
                .forEach((path, methods) -> methods.getAsJsonObject()
                        .asMap()
                        .forEach((method, operation) -> described.add(new Operation(
                                method.toUpperCase(Locale.ROOT),
                                path,
                                role(operation.getAsJsonObject()),
                                fields(operation.getAsJsonObject())))));

        assertThat(described)
                .containsExactlyInAnyOrderElementsOf(new Api(services, time, time)
                        .routes().stream()
                                .map(route -> new Operation(
                                        route.method(), route.path(), route.role(), Set.copyOf(route.fields())))
                                .toList());
    }

    private static Role role(JsonObject operation) {
        return operation.getAsJsonArray("security").asList().stream()
                .flatMap(scheme -> scheme.getAsJsonObject().keySet().stream())
                .map(name -> Role.valueOf(name.toUpperCase(Locale.ROOT)))
                .min(Comparator.naturalOrder())
                .orElse(Role.NOBODY);
    }

    private static Set<String> fields(JsonObject operation) {
        if (operation.has("parameters")) {
            return operation.getAsJsonArray("parameters").asList().stream()
                    .map(parameter -> parameter
                            .getAsJsonObject()
                            .get("$ref")
                            .getAsString()
                            .replaceAll(".*/", ""))
                    .collect(Collectors.toSet());
        }
        Optional<JsonObject> part = Optional.of(operation);
        for (String step : List.of("requestBody", "content", "application/json", "schema", "properties")) {
            part = part.map(object -> object.getAsJsonObject(step));
        }
        return part.map(properties -> Set.copyOf(properties.keySet())).orElse(Set.of());
    }
}
