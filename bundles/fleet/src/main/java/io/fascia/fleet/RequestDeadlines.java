package io.fascia.fleet;

import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The time after which a panel must not start on a request, since the roll-out has stopped without it. It is part of
 * the request's id, so panels and commands that know no deadlines work with those that do.
 */
final class RequestDeadlines {
    private static final Pattern ENDING = Pattern.compile("\\.until-([0-9]{1,18})$");

    private RequestDeadlines() {}

    /** The deadline is by the panel's clock. */
    static String addTo(String id, Instant deadline) {
        return id + ".until-" + deadline.getEpochSecond();
    }

    static boolean hasPassed(String id, Instant now) {
        Matcher deadline = ENDING.matcher(id);
        return deadline.find() && now.getEpochSecond() > Long.parseLong(deadline.group(1));
    }
}
