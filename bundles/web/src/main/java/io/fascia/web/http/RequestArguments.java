package io.fascia.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import io.fascia.kit.route.Arguments;
import io.fascia.kit.route.Refusal;
import io.fascia.kit.settings.TextFiles;
import io.fascia.kit.settings.Wording;
import java.io.IOException;
import java.io.StringReader;
import java.net.URLDecoder;
import java.util.List;

/** Reads the fields of a query or of a flat JSON object. */
final class RequestArguments {
    static final int LARGEST_BODY = 4096;

    private RequestArguments() {}

    static Arguments ofQuery(String query, List<String> known) throws Refusal {
        var arguments = new Arguments(known);
        try {
            for (String pair : query.isEmpty() ? new String[0] : query.split("&", -1)) {
                String[] parts = pair.split("=", 2);
                arguments.put(
                        URLDecoder.decode(parts[0], UTF_8), parts.length > 1 ? URLDecoder.decode(parts[1], UTF_8) : "");
            }
        } catch (IllegalArgumentException malformed) {
            throw new Refusal(400, "the query has a broken escape; write a percent sign as %25");
        }
        return arguments;
    }

    static Arguments ofBody(HttpRequest request, List<String> known) throws IOException, Refusal {
        byte[] body = request.openBody(LARGEST_BODY).readNBytes(LARGEST_BODY + 1);
        if (body.length > LARGEST_BODY) {
            throw Refusal.tooLarge(LARGEST_BODY);
        }
        var arguments = new Arguments(known);
        try {
            String text = TextFiles.decode(body);
            if (!text.isBlank()) {
                read(arguments, new JsonReader(new StringReader(text)));
            }
        } catch (IOException | IllegalStateException malformed) {
            throw new Refusal(400, "the body is not a JSON object; send one such as {\"name\": \"air-high\"}");
        }
        return arguments;
    }

    private static void read(Arguments arguments, JsonReader json) throws IOException, Refusal {
        json.setStrictness(Strictness.STRICT);
        json.beginObject();
        while (json.hasNext()) {
            String field = json.nextName();
            switch (json.peek()) {
                case STRING, NUMBER -> arguments.put(field, json.nextString());
                case BOOLEAN -> arguments.put(field, Boolean.toString(json.nextBoolean()));
                default -> throw new Refusal(400, Wording.quote(field) + " needs a text, a number, true or false");
            }
        }
        json.endObject();
        if (json.peek() != JsonToken.END_DOCUMENT) {
            throw new IOException("something follows the object");
        }
    }
}
