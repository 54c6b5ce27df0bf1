package io.fascia.web.access;

import io.fascia.kit.route.Refusal;
import io.fascia.kit.route.Role;
import io.fascia.kit.route.Visitor;
import io.fascia.kit.time.Time;
import io.fascia.web.http.HttpRequest;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decides whether a request is meant for this server, and who has sent it. */
public final class AccessCheck {
    private static final Pattern BEARER = Pattern.compile("(?i)Bearer(?: +(.*))?");

    private final AllowedHosts hosts;
    private final Tokens tokens;
    private final FailedAttempts attempts;

    public AccessCheck(AllowedHosts hosts, Tokens tokens, Time time) {
        this.hosts = hosts;
        this.tokens = tokens;
        this.attempts = new FailedAttempts(time);
    }

    /** Refuses a foreign {@code Host} or {@code Origin}. */
    public void checkHeaders(HttpRequest request) throws Refusal {
        hosts.check(request);
    }

    /** Refuses a wrong token, even where none is needed, so that its owner learns of it before it matters. */
    public Visitor identify(HttpRequest request) throws Refusal {
        boolean local = hosts.isLocal(request);
        Optional<String> token = request.header("Authorization")
                .map(BEARER::matcher)
                .filter(Matcher::matches)
                .map(bearer -> Objects.toString(bearer.group(1), "").strip());
        if (token.isEmpty()) {
            return new Visitor(local ? Role.READER : Role.NOBODY, false, local, request.peer());
        }
        attempts.requireAllowed(request.peer());
        Optional<Role> role = tokens.roleOf(token.get());
        if (role.isEmpty()) {
            attempts.failed(request.peer(), token.get());
            throw Refusal.unauthorised("that token is wrong; take the one in data/" + Tokens.OPERATOR_FILE + " or data/"
                    + Tokens.READER_FILE);
        }
        return new Visitor(role.get(), true, local, request.peer());
    }
}
