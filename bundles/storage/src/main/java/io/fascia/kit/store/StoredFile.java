package io.fascia.kit.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A text file whose first line names its format and version, such as {@code # fascia alarm-states 1}.
 *
 * @param format lower-case words joined by hyphens
 */
public record StoredFile(Path path, String format, int version) {

    /**
     * Gives what follows the first line; empty if there is no such file.
     *
     * @throws IOException with a message for the user, if the file is unreadable or of another format or version
     */
    public Optional<String> read() throws IOException {
        String text;
        try {
            text = new String(Files.readAllBytes(path), StandardCharsets.UTF_8);
        } catch (NoSuchFileException absent) {
            return Optional.empty();
        } catch (IOException unreadable) {
            throw new IOException(
                    path + " cannot be read (" + DiskTrouble.reasonOf(unreadable)
                            + "); check the disk and the file's owner",
                    unreadable);
        }
        if (text.startsWith(header())) {
            return Optional.of(text.substring(header().length()));
        }
        throw new IOException(path
                + (text.startsWith(prefix())
                        ? " is not in version " + version + " of its format; run the Fascia that wrote it"
                        : " is damaged; restore it from a backup, or move it away"));
    }

    /** Replaces the file {@linkplain DurableFiles durably}. The exception's message is for the user. */
    public void write(String body) throws IOException {
        try {
            DurableFiles.replace(path, (header() + body).getBytes(StandardCharsets.UTF_8));
        } catch (IOException unwritable) {
            throw DiskTrouble.failedWrite(path, unwritable);
        }
    }

    /** The first line, with its line feed. */
    public String header() {
        return prefix() + version + "\n";
    }

    private String prefix() {
        return "# fascia " + format + " ";
    }
}
