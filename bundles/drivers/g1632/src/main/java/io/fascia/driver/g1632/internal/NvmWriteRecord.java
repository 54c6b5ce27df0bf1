package io.fascia.driver.g1632.internal;

import io.fascia.api.bus.I2cLink;
import io.fascia.kit.store.StoredFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The record of one chip's NVM. It is filed under the chip's address, so renaming the device does not reset it.
 */
final class NvmWriteRecord {
    private static final String UNKNOWN_IMAGE = "unknown";
    private static final Pattern BODY = Pattern.compile("writes ([0-9]{1,9})\r?\nimage (unknown|[0-9,]+)\r?\n");

    private final StoredFile file;

    NvmWriteRecord(Path dataFolder, I2cLink chip) {
        file = new StoredFile(dataFolder.resolve(fileStem(chip) + ".nvm"), "g1632-nvm", 1);
    }

    static String fileStem(I2cLink chip) {
        return String.format(Locale.ROOT, "g1632-i2c%d-0x%02x", chip.bus(), chip.address());
    }

    /**
     * What is on record.
     *
     * @param image the codes last stored; unknown before the first store, and after one that did not finish
     */
    record Entry(int writes, String image) {}

    /** Only a missing file counts as no writes. */
    Entry read() throws IOException {
        Optional<String> body = file.read();
        if (body.isEmpty()) {
            return new Entry(0, UNKNOWN_IMAGE);
        }
        Matcher entry = BODY.matcher(body.get());
        if (!entry.matches()) {
            throw new IOException(file.path() + " is damaged; restore it from a backup, or move it away");
        }
        return new Entry(Integer.parseInt(entry.group(1)), entry.group(2));
    }

    /** Counts a write that is about to begin. */
    void begin(int writes) throws IOException {
        finish(writes, UNKNOWN_IMAGE);
    }

    void finish(int writes, String image) throws IOException {
        file.write("writes " + writes + "\nimage " + image + "\n");
    }
}
