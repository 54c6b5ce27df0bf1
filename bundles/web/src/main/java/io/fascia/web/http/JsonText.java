package io.fascia.web.http;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonSerializer;
import io.fascia.kit.panel.Report;
import io.fascia.kit.route.Response;

/** Writes records, lists and maps as JSON, on one line. */
public final class JsonText {
    private static final Gson GSON = new GsonBuilder()
            .registerTypeAdapter(Report.SignalRow.class, (JsonSerializer<Report.SignalRow>)
                    (row, type, json) -> json.serialize(row.fields()))
            .serializeNulls()
            .create();

    private JsonText() {}

    /** The same answer as text, which is smaller than its objects and holds on to no bundle. */
    public static Response written(Response response) {
        return response.body() instanceof Response.JsonValue json
                ? new Response(
                        response.status(), response.headers(), new Response.PlainText(write(json.value()) + "\n"))
                : response;
    }

    public static String write(Object value) {
        return GSON.toJson(value);
    }
}
