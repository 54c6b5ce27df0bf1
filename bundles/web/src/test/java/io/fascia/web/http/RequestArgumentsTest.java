package io.fascia.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.kit.route.Arguments;
import io.fascia.kit.route.Refusal;
import io.fascia.kit.settings.Types;
import io.fascia.web.Requests;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RequestArgumentsTest {
    private static final List<String> FIELDS = List.of("name", "place");

    @ParameterizedTest
    @ValueSource(strings = {"{\"place\": 3}", "{\"place\": \"3\"}\r\n", "\uFEFF{ \"place\":3 }"})
    void bodiesAsProgramsSendThemReadTheSame(String body) throws Exception {
        assertThat(read(body.getBytes(UTF_8)).get("place", Types.whole(0, 9))).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    {"nmae": "hot"}             | 'nmae' is not a field of this route; did you mean name?
                    {"name": null}              | 'name' needs a text
                    {"name": ["hot"]}           | 'name' needs a text
                    {"name": "a", "name": "b"}  | name: is given twice
                    {"name": "hot"} {}          | is not a JSON object
                    {"name": "hot"              | is not a JSON object
                    name=hot                    | is not a JSON object
                    []                          | is not a JSON object
                    """)
    void whatMightPassForNoNameIsRefused(String body, String message) {
        assertThatThrownBy(() -> read(body.getBytes(UTF_8)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }

    @Test
    void aBodyOfUnannouncedLengthStopsAtTheLimit() throws Exception {
        assertThat(read(" ".repeat(4096).getBytes(UTF_8)).find("name", Types.name()))
                .isEmpty();
        assertThatThrownBy(() -> read(" ".repeat(4097).getBytes(UTF_8))).hasMessageContaining("limit of 4096 bytes");
    }

    @Property(seed = "1")
    void anyTextArrivesAsItWasSent(@ForAll @StringLength(max = 100) String text) throws Exception {
        assertThat(read(JsonText.write(Map.of("name", text)).getBytes(UTF_8)).get("name", Types.text(100)))
                .isEqualTo(text);
        assertThat(RequestArguments.ofQuery("name=" + URLEncoder.encode(text, UTF_8), FIELDS)
                        .get("name", Types.text(100)))
                .isEqualTo(text);
    }

    @Property(seed = "2")
    void aDamagedBodyIsReadOrRefusedAsBad(@ForAll int place, @ForAll byte damage) throws IOException {
        byte[] body = "{\"name\": \"h\\u00f6t\", \"place\": 12}".getBytes(UTF_8);
        body[Math.floorMod(place, body.length)] = damage;
        try {
            assertThat(read(body).find("name", Types.text(100))).isPresent();
        } catch (Refusal refusal) {
            assertThat(refusal.response().status()).isEqualTo(400);
        }
    }

    private static Arguments read(byte[] body) throws IOException, Refusal {
        return RequestArguments.ofBody(Requests.of("POST", "/").body(body).build(), FIELDS);
    }
}
