package io.fascia.mqtt.message;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Wording;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Payloads in JSON. Exceptions' messages follow "the message", and so describe it. */
public final class JsonPayloads {
    private static final Gson GSON = new GsonBuilder()
            .serializeNulls()
            .disableHtmlEscaping()
            .setStrictness(Strictness.STRICT)
            .create();

    private JsonPayloads() {}

    public static byte[] bytes(Object value) {
        return GSON.toJson(value).getBytes(UTF_8);
    }

    /** A record or a map as an object, to which more can be added. */
    public static JsonObject fields(Object value) {
        return GSON.toJsonTree(value).getAsJsonObject();
    }

    /** Times are written as in alarm events. */
    public static String time(Instant time) {
        return time.truncatedTo(ChronoUnit.MILLIS).toString();
    }

    public static JsonElement parse(String text) throws InvalidValueException {
        if (text.isEmpty()) {
            throw new InvalidValueException("is empty");
        }
        try {
            return GSON.fromJson(text, JsonElement.class);
        } catch (JsonParseException malformed) {
            throw new InvalidValueException("is not JSON: " + Wording.quote(text));
        }
    }

    public static JsonObject object(JsonElement element) throws InvalidValueException {
        if (element instanceof JsonObject object) {
            return object;
        }
        throw new InvalidValueException("is not a JSON object");
    }

    /** The objects in a list. */
    public static List<JsonObject> objects(@Nullable JsonElement element) throws InvalidValueException {
        if (!(element instanceof JsonArray array)) {
            throw new InvalidValueException("lacks a list");
        }
        List<JsonObject> objects = new ArrayList<>();
        for (JsonElement item : array) {
            objects.add(object(item));
        }
        return objects;
    }

    /** A member that is a string, a number or a boolean, as text. */
    public static Optional<String> find(JsonObject object, String member) {
        return object.get(member) instanceof JsonPrimitive value ? Optional.of(value.getAsString()) : Optional.empty();
    }

    public static String require(JsonObject object, String member) throws InvalidValueException {
        return find(object, member).orElseThrow(() -> new InvalidValueException("lacks \"" + member + "\""));
    }
}
