package io.fascia.updater;

import io.fascia.api.update.Change;
import io.fascia.api.update.Updates;
import java.time.Instant;
import java.util.List;
import java.util.Set;

/**
 * Who asks for a change, and on what terms.
 *
 * @param file the jar's name in the deploy folder; empty if it came another way
 * @param mayRestart whether other bundles may be restarted for it now
 * @param again whether this very file has been refused since the start
 */
record ChangeRequest(String origin, String file, Set<Updates.Option> options, boolean mayRestart, boolean again) {
    static ChangeRequest of(String origin, Updates.Option... options) {
        Set<Updates.Option> given = Set.copyOf(List.of(options));
        return new ChangeRequest(origin, "", given, given.contains(Updates.Option.FORCE), false);
    }

    /** A change that was made while the runtime was stopped need not wait for yet another start. */
    static ChangeRequest ofFile(String file, boolean atStart) {
        return new ChangeRequest("deploy/" + file, file, Set.of(), atStart, false);
    }

    /** A file that gets another turn must not displace a higher version that has come since. */
    static ChangeRequest ofRefusedFile(String file) {
        return new ChangeRequest("deploy/" + file, file, Set.of(Updates.Option.NOT_OLDER), false, true);
    }

    boolean has(Updates.Option option) {
        return options.contains(option);
    }

    /** The answer where not even the bundle is known. */
    Change refused(Change.Action action, String reason) {
        return new Change(Instant.now(), action, "", "", "", origin, Change.Result.REFUSED, reason);
    }
}
