package io.fascia.web.http;

import io.fascia.kit.route.Refusal;
import io.fascia.kit.route.Response;
import io.fascia.kit.settings.Wording;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.System.Logger.Level;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;

/** Carries requests from the whiteboard to the site, and puts the security headers on every answer. */
public final class SiteServlet extends HttpServlet {
    /** Larger than any answer that needs no token. */
    static final int BUFFER_BYTES = 32 * 1024;

    /** Jetty gathers only small writes in its buffer. */
    private static final int PIECE_CHARS = 1024;

    private static final int MOST_LONG_ANSWERS = 3;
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

    /** Each holds a thread for as long as its reader takes. */
    private final Semaphore longAnswers = new Semaphore(MOST_LONG_ANSWERS);

    private final transient Answerer site;
    private final transient ConnectionLimits limits;

    /** Whatever answers the requests. */
    @FunctionalInterface
    public interface Answerer {
        Response answer(HttpRequest request) throws IOException;
    }

    public SiteServlet(Answerer site, ConnectionLimits limits) {
        this.limits = limits;
        this.site = site;
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        var peer = new InetSocketAddress(request.getRemoteAddr(), request.getRemotePort());
        Runnable idle = () -> limits.setBusy(peer, false);
        limits.setBusy(peer, true);
        try {
            ON_EVERY_ANSWER.forEach(response::setHeader);
            Response answer = JsonText.written(answer(request));
            response.setStatus(answer.status());
            answer.headers().forEach(response::setHeader);
            if (answer.body() instanceof Response.PlainText whole) {
                send(whole.text(), response.getOutputStream());
            } else if (answer.body() instanceof Response.Streamed body
                    && !request.getMethod().equals("HEAD")) {
                stream(body, response);
            } else if (answer.body() instanceof EventsBody events
                    && request.getMethod().equals("GET")) {
                events.onOpen().accept(openStream(request, response, idle));
            }
        } finally {
            if (!request.isAsyncStarted()) {
                idle.run();
            }
        }
    }

    private void stream(Response.Streamed body, HttpServletResponse response) throws IOException {
        if (!longAnswers.tryAcquire()) {
            response.setStatus(503);
            response.setHeader("Retry-After", "1");
            response.setHeader("Content-Disposition", null);
            response.setContentType("application/json");
            send(
                    JsonText.write(Map.of("error", MOST_LONG_ANSWERS + " downloads are under way; try again")),
                    response.getOutputStream());
            return;
        }
        try {
            body.writeTo(response.getOutputStream());
        } finally {
            longAnswers.release();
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

    /**
     * In pieces, so that a slow reader ties up no second copy of a long answer. The stream is neither flushed nor closed:
     * Jetty then sends a short answer with no thread waiting, and a stranger who never reads holds none.
     */
    private static void send(String text, OutputStream out) throws IOException {
        for (int start = 0, end; start < text.length(); start = end) {
            end = Math.min(text.length(), start + PIECE_CHARS);
            if (end < text.length() && Character.isLowSurrogate(text.charAt(end))) {
                end++;
            }
            out.write(text.substring(start, end).getBytes(StandardCharsets.UTF_8));
        }
    }

    private static EventStream openStream(HttpServletRequest request, HttpServletResponse response, Runnable onEnd)
            throws IOException {
        AsyncContext async = request.startAsync();
        async.setTimeout(0);
        ServletOutputStream out = response.getOutputStream();
        var stream = new ServletStream(out, () -> {
            onEnd.run();
            async.complete();
        });
        out.setWriteListener(stream);
        return stream;
    }
}
