package io.fascia.kit.settings;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Optional;

/**
 * A setting that names a file with a {@link Secret} in it. Unlike an attachment, the file's content is no part of the
 * settings, so it reaches neither Config Admin nor the last good copies; it is read each time that it is needed.
 *
 * <p>Messages give the key and not the path, since someone may have written the password in the path's place.
 */
public record SecretFile(String key, Path path) {
    private static final int LARGEST = 32 * 1024;

    /** Declares such a setting. */
    public static Key<Optional<Path>> key(String name, String description) {
        ValueType<Path> path = Types.path();
        return Key.optional(
                name,
                new ValueType<>("the path of a file", List.of(), text -> {
                    try {
                        return path.parse(text);
                    } catch (InvalidValueException quotesTheText) {
                        throw new InvalidValueException("is not the path of a file");
                    }
                }),
                description);
    }

    /** An unreadable file is only a warning: it may come later, or be for the runtime's user alone. */
    public static Optional<SecretFile> of(Values values, Key<Optional<Path>> key) {
        Optional<SecretFile> file = values.get(key).map(path -> new SecretFile(key.name(), values.resolve(path)));
        file.flatMap(SecretFile::doubt).ifPresent(doubt -> values.warn(key, doubt));
        return file;
    }

    /**
     * The file's text, less the line ends that editors leave after it.
     *
     * @throws IOException with a message for the user
     */
    public Secret read() throws IOException {
        try {
            return new Secret(text());
        } catch (IOException unusable) {
            throw new IOException(key + " " + unusable.getMessage());
        }
    }

    @Override
    public String toString() {
        return key;
    }

    private String text() throws IOException {
        String text;
        try {
            text = TextFiles.read(path, LARGEST).replaceFirst("(?<!\n)\n++\\z", "");
        } catch (IOException unreadable) {
            // The system's own messages repeat the path.
            String why = unreadable instanceof FileSystemException ? "cannot be opened" : unreadable.getMessage();
            throw new IOException("names a file that " + why);
        }
        if (text.isBlank()) {
            throw new IOException("names a file that is empty");
        }
        return text;
    }

    private Optional<String> doubt() {
        try {
            text();
        } catch (IOException unusable) {
            return Optional.ofNullable(unusable.getMessage());
        }
        try {
            return Files.getPosixFilePermissions(path).contains(PosixFilePermission.OTHERS_READ)
                    ? Optional.of("names a file that every user may read; take that right away with chmod o-r")
                    : Optional.empty();
        } catch (IOException | UnsupportedOperationException noPermissions) {
            return Optional.empty();
        }
    }
}
