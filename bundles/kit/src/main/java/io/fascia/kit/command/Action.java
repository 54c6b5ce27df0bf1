package io.fascia.kit.command;

import io.fascia.kit.panel.RefusedException;
import java.io.IOException;

/**
 * What a command does. A command is a class with picocli's annotations, which a {@link CommandSet} lists. Each run gets
 * an instance of its own.
 */
public interface Action {
    /** Returns the {@link ExitStatus}. The message of either exception goes to the user, with status 1. */
    int run(Session session) throws IOException, RefusedException;

    /** A command that only gathers {@code subcommands}, which are actions. To name none of them is wrong usage. */
    interface Group extends Action {
        @Override
        default int run(Session session) {
            return ExitStatus.WRONG_USAGE;
        }
    }

    /**
     * A command that needs no runtime. It always runs in the caller's process, with the caller's rights and with all
     * bundles as plain jars. Its services are those that the jars list in {@code META-INF/services}.
     */
    interface Offline extends Action {}
}
