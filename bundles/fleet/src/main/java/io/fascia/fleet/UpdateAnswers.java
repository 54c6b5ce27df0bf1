package io.fascia.fleet;

import com.google.gson.JsonObject;
import io.fascia.api.update.Change;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Types;
import io.fascia.mqtt.message.JsonPayloads;
import java.time.DateTimeException;
import java.time.Instant;

/** A panel's answer to an update, as the panel writes it and the fleet command reads it. */
public final class UpdateAnswers {
    private UpdateAnswers() {}

    public static byte[] write(String id, Change change) {
        var fields = new JsonObject();
        fields.addProperty("id", id);
        fields.addProperty("time", JsonPayloads.time(change.time()));
        fields.addProperty("bundle", change.bundle());
        fields.addProperty("from", change.from());
        fields.addProperty("to", change.to());
        fields.addProperty("result", Types.label(change.result()));
        fields.addProperty("reason", change.reason());
        return JsonPayloads.bytes(fields);
    }

    public static Change read(JsonObject fields) throws InvalidValueException {
        try {
            return new Change(
                    Instant.parse(JsonPayloads.require(fields, "time")),
                    Change.Action.UPDATE,
                    JsonPayloads.require(fields, "bundle"),
                    JsonPayloads.require(fields, "from"),
                    JsonPayloads.require(fields, "to"),
                    "the jar",
                    Types.choice(Change.Result.class).parse(JsonPayloads.require(fields, "result")),
                    JsonPayloads.require(fields, "reason"));
        } catch (DateTimeException wrong) {
            throw new InvalidValueException("has no valid time");
        }
    }
}
