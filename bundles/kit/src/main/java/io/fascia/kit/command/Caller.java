package io.fascia.kit.command;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import org.osgi.annotation.versioning.ProviderType;

/** Whoever typed a command: a client on the control socket, or a Gogo session. */
@ProviderType
public interface Caller {
    Terminal terminal();

    /** The working folder. */
    Path folder();

    InputStream in();

    OutputStream out();

    OutputStream err();

    /** Opens a file that the command line names. */
    InputStream open(String file) throws IOException;

    /** Makes or replaces a file that the command line names. */
    OutputStream create(String file) throws IOException;

    /** Leaves control codes that put the terminal right when the command ends, even if it is cut short. */
    void onExit(String codes) throws IOException;

    /**
     * Lets time pass.
     *
     * @throws IOException if the caller has gone, or the shell is stopping
     */
    void pause(Duration duration) throws IOException;
}
