package io.fascia.kit.command;

import io.fascia.kit.host.Home;
import io.fascia.kit.panel.Panel;
import io.fascia.kit.panel.RefusedException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** What one run of a command has to work with. */
@ProviderType
public interface Session {
    Caller caller();

    /** The folder with {@code config/} and {@code data/}. */
    Home home() throws RefusedException;

    Panel panel() throws RefusedException;

    /** The best service of a type; without one, the command is refused in the given words. */
    <T> T service(Class<T> type, String whenMissing) throws RefusedException;

    /** Those that are there now, the best ranked first. */
    <T> List<T> services(Class<T> type);

    /** Prints one line, with any control characters in it made visible. */
    void println(String line) throws IOException;

    void println(List<String> lines) throws IOException;

    /** Prints text as it is. Whatever in it came from users must have passed {@code Wording.printable}. */
    void printRaw(String text) throws IOException;

    /** Prints records, lists and maps as JSON. */
    void printJson(Object value) throws IOException;

    /** Prints one line on standard error. */
    void warn(String line) throws IOException;

    /** The whole of a file that the command line names; refused if it has more than {@code limit} bytes. */
    byte[] readFile(String file, int limit) throws IOException, RefusedException;

    /** As {@link #readFile}; empty if there is no such file. */
    Optional<byte[]> readFileIfThere(String file, int limit) throws IOException, RefusedException;
}
