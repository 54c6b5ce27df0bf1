package io.fascia.web.http;

import io.fascia.kit.route.Refusal;
import io.fascia.kit.route.Response;
import io.fascia.kit.settings.Wording;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.lang.System.Logger.Level;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Carries requests from the whiteboard to the site, and puts the security headers on every answer. */
public final class SiteServlet extends HttpServlet {
    private static final long serialVersionUID = 1L;
    private static final System.Logger LOG = System.getLogger("fascia");
    private static final Map<String, String> ON_EVERY_ANSWER = Map.of(
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
                    + " base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
                    + " require-trusted-types-for 'script'; trusted-types 'none'",
            "X-Content-Type-Options",
            "nosniff",
            "Cross-Origin-Resource-Policy",
            "same-origin",
            "Referrer-Policy",
            "same-origin",
            "Cache-Control",
            "no-store");

    private final transient Answerer site;

    /** Whatever answers the requests. */
    @FunctionalInterface
    public interface Answerer {
        Response answer(HttpRequest request) throws IOException;
    }

    public SiteServlet(Answerer site) {
        this.site = site;
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        ON_EVERY_ANSWER.forEach(response::setHeader);
        Response answer = JsonText.written(answer(request));
        response.setStatus(answer.status());
        answer.headers().forEach(response::setHeader);
        if (answer.body() instanceof Response.PlainText whole) {
            send(whole.text(), response);
        } else if (answer.body() instanceof EventsBody events
                && request.getMethod().equals("GET")) {
            events.onOpen().accept(openStream(request, response));
        }
    }

    private Response answer(HttpServletRequest request) throws IOException {
        try {
            return site.answer(new HttpRequest(
                    request.getMethod(),
                    request.getRequestURI(),
                    Objects.toString(request.getQueryString(), ""),
                    name -> Optional.ofNullable(request.getHeader(name)),
                    request.getRemoteAddr(),
                    request.getLocalAddr(),
                    request::getInputStream));
        } catch (RuntimeException | LinkageError defect) {
            LOG.log(Level.ERROR, "web: " + Wording.quote(request.getRequestURI()) + " met a defect", defect);
            return new Refusal(500, "a bundle has a defect; the log has the details").response();
        }
    }

    private static void send(String text, HttpServletResponse response) throws IOException {
        // Encoded piece by piece, so that a slow reader does not tie up a second copy of a long answer.
        try (var out = new BufferedWriter(new OutputStreamWriter(response.getOutputStream(), StandardCharsets.UTF_8))) {
            out.write(text);
        }
    }

    private static EventStream openStream(HttpServletRequest request, HttpServletResponse response) throws IOException {
        AsyncContext async = request.startAsync();
        async.setTimeout(0);
        ServletOutputStream out = response.getOutputStream();
        var stream = new ServletStream(out, async::complete);
        out.setWriteListener(stream);
        return stream;
    }
}
