package io.fascia.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonIOException;
import com.google.gson.JsonSerializer;
import io.fascia.kit.command.Caller;
import io.fascia.kit.command.Session;
import io.fascia.kit.host.Home;
import io.fascia.kit.panel.Panel;
import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.panel.Report;
import io.fascia.kit.settings.Wording;
import io.fascia.shell.client.FileFailures;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A session on a caller's streams. */
public final class CallerSession implements Session {
    private final Caller caller;
    private final ServiceLookup services;

    public CallerSession(Caller caller, ServiceLookup services) {
        this.caller = caller;
        this.services = services;
    }

    @Override
    public Caller caller() {
        return caller;
    }

    @Override
    public Home home() throws RefusedException {
        return service(Home.class, "this runtime has no home folder");
    }

    @Override
    public Panel panel() throws RefusedException {
        return service(Panel.class, "the kit bundle is not running");
    }

    @Override
    public <T> T service(Class<T> type, String whenMissing) throws RefusedException {
        return services(type).stream().findFirst().orElseThrow(() -> new RefusedException(whenMissing));
    }

    @Override
    public <T> List<T> services(Class<T> type) {
        return services.all(type);
    }

    @Override
    public void println(String line) throws IOException {
        println(List.of(line));
    }

    @Override
    public void println(List<String> lines) throws IOException {
        write(
                caller.out(),
                lines.stream().map(line -> Wording.printable(line) + "\n").collect(Collectors.joining()));
    }

    @Override
    public void printRaw(String text) throws IOException {
        write(caller.out(), text);
    }

    @Override
    public void printJson(Object value) throws IOException {
        // Gson leaves some control characters in strings; the escapes that the writer gives them are JSON's too.
        try (var lines = new PrintableLineWriter(caller.out())) {
            Json.write(value, lines);
        }
    }

    @Override
    public void warn(String line) throws IOException {
        write(caller.err(), "fascia: " + Wording.printable(line) + "\n");
    }

    @Override
    public byte[] readFile(String file, int limit) throws IOException, RefusedException {
        try (InputStream in = caller.open(file)) {
            byte[] bytes = in.readNBytes(limit);
            if (in.read() >= 0) {
                throw new RefusedException(file + " is larger than the limit of " + limit + " bytes");
            }
            return bytes;
        }
    }

    @Override
    public Optional<byte[]> readFileIfThere(String file, int limit) throws IOException, RefusedException {
        try {
            return Optional.of(readFile(file, limit));
        } catch (IOException failure) {
            // Only the reason's text crosses the control socket.
            if (String.valueOf(failure.getMessage()).endsWith(FileFailures.reason(new NoSuchFileException(file)))) {
                return Optional.empty();
            }
            throw failure;
        }
    }

    static void write(OutputStream stream, String text) throws IOException {
        stream.write(text.getBytes(UTF_8));
        stream.flush();
    }

    /** Keeps Gson unloaded until somebody asks for JSON. */
    private static final class Json {
        static final Gson GSON = new GsonBuilder()
                .registerTypeAdapter(Report.SignalRow.class, (JsonSerializer<Report.SignalRow>)
                        (row, type, json) -> json.serialize(row.fields()))
                .serializeNulls()
                .disableHtmlEscaping()
                .setPrettyPrinting()
                .create();

        private Json() {}

        static void write(Object value, Appendable out) throws IOException {
            try {
                GSON.toJson(value, out);
            } catch (JsonIOException callerLeft) {
                throw new IOException(callerLeft.getMessage(), callerLeft);
            }
        }
    }
}
