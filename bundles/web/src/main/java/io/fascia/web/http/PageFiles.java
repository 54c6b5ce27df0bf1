package io.fascia.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fascia.kit.route.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The page's own files. They tell nothing of the panel, and the page is what asks for a token, so they need none. */
public final class PageFiles {
    private static final Pattern PATH = Pattern.compile("(?:/[a-z-]{1,32}){1,2}\\.(html|css|js|svg)");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

    private PageFiles() {}

    public static Optional<Response> find(HttpRequest request) throws IOException {
        Matcher path = PATH.matcher(request.path().equals("/") ? "/index.html" : request.path());
        if (!request.onlyReads() || !path.matches()) {
            return Optional.empty();
        }
        String type = Objects.requireNonNull(TYPES.get(path.group(1)));
        return resource("/page" + path.group()).map(text -> Response.text(type, text));
    }

    /** A text file in this bundle. */
    public static Optional<String> resource(String path) throws IOException {
        try (InputStream in = PageFiles.class.getResourceAsStream(path)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
        }
    }
}
