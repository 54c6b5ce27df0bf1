package io.fascia.input.setpoint;

import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Types;
import io.fascia.kit.store.StoredFile;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A set point's value on the disk. It is there twice, so that a changed digit is not taken for another value. */
final class SetpointFile {
    private final StoredFile file;

    SetpointFile(Path dataFolder, String name) {
        this.file = new StoredFile(
                dataFolder.resolve("setpoints").resolve(URLEncoder.encode(name, StandardCharsets.UTF_8) + ".value"),
                "setpoint",
                1);
    }

    Path path() {
        return file.path();
    }

    /** Empty only if it is certain that no value was ever stored. */
    Optional<Double> read() throws IOException {
        if (Files.notExists(path(), LinkOption.NOFOLLOW_LINKS) || Files.isRegularFile(firstExistingFolder())) {
            return Optional.empty();
        }
        String text = file.read().orElse("");
        try {
            double value = Types.number().parse(text.lines().findFirst().orElse(""));
            if (text.equals(format(value))) {
                return Optional.of(value);
            }
            throw new IOException(path() + " is damaged");
        } catch (InvalidValueException noNumber) {
            throw new IOException(path() + " is damaged", noNumber);
        }
    }

    void write(double value) throws IOException {
        file.write(format(value));
    }

    private Path firstExistingFolder() {
        return Stream.iterate(path().getParent(), Objects::nonNull, Path::getParent)
                .filter(Files::exists)
                .findFirst()
                .orElse(path());
    }

    private static String format(double value) {
        return (BigDecimal.valueOf(value) + "\n").repeat(2);
    }
}
