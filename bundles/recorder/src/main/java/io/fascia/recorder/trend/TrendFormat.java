package io.fascia.recorder.trend;

import com.google.gson.stream.JsonWriter;
import io.fascia.api.history.RecordedSample;
import io.fascia.kit.settings.Types;
import io.fascia.kit.table.SafeCsv;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Prints samples as they are read, one signal after the other. A text stands in the place of the value. */
enum TrendFormat {
    JSON,
    CSV;

    private static final List<String> FIELDS = List.of("name", "time", "value", "min", "max", "quality");

    void write(TrendRequest request, OutputStream bytes) throws IOException {
        var out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
        if (this == CSV) {
            writeCsv(request, out);
        } else {
            writeJson(request, out);
        }
        out.flush();
    }

    private static void writeCsv(TrendRequest request, Writer out) throws IOException {
        out.write(SafeCsv.write(FIELDS, List.of()));
        for (String signal : request.signals()) {
            String name = cell(signal);
            request.read(
                    signal,
                    sample -> out.write(String.join(
                                    ",",
                                    name,
                                    sample.time().toString(),
                                    sample.text()
                                            .map(TrendFormat::cell)
                                            .orElse(number(sample, RecordedSample.Numbers::last)
                                                    .orElse("")),
                                    number(sample, RecordedSample.Numbers::min).orElse(""),
                                    number(sample, RecordedSample.Numbers::max).orElse(""),
                                    Types.label(sample.quality()))
                            + "\n"));
        }
    }

    private static void writeJson(TrendRequest request, Writer out) throws IOException {
        JsonWriter json = new JsonWriter(out).beginArray();
        for (String signal : request.signals()) {
            request.read(signal, sample -> {
                json.beginObject()
                        .name("name")
                        .value(signal)
                        .name("time")
                        .value(sample.time().toString())
                        .name("value");
                if (sample.text().isPresent()) {
                    json.value(sample.text().get());
                } else {
                    json.jsonValue(number(sample, RecordedSample.Numbers::last).orElse("null"));
                }
                json.name("min")
                        .jsonValue(number(sample, RecordedSample.Numbers::min).orElse("null"));
                json.name("max")
                        .jsonValue(number(sample, RecordedSample.Numbers::max).orElse("null"));
                json.name("quality").value(Types.label(sample.quality())).endObject();
            });
        }
        json.endArray();
        out.write("\n");
    }

    private static String cell(String text) {
        return SafeCsv.write(List.of(text), List.of()).stripTrailing();
    }

    /** Exact, and with no fraction for a whole number. */
    private static Optional<String> number(RecordedSample sample, ToDoubleFunction<RecordedSample.Numbers> part) {
        return sample.values()
                .map(part::applyAsDouble)
                .map(value -> value == Math.rint(value) && Math.abs(value) < 1e15
                        ? Long.toString(value.longValue())
                        : value.toString());
    }
}
