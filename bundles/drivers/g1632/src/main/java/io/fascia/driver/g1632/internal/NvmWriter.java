package io.fascia.driver.g1632.internal;

import io.fascia.api.gamma.GammaMemory.Stored;
import io.fascia.driver.g1632.G1632;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;

/** Guards the NVM's few writes. */
final class NvmWriter {
    private final G1632Settings settings;
    private final NvmWriteRecord writeRecord;

    NvmWriter(G1632Settings settings, Path dataFolder) {
        this.settings = settings;
        this.writeRecord = new NvmWriteRecord(dataFolder, settings.i2c());
    }

    int writes() throws IOException {
        return entry().writes();
    }

    String describe(int writes) {
        return "NVM writes: " + writes + " of " + G1632.NVM_ENDURANCE + " (budget " + settings.nvmBudget() + ")";
    }

    /** Succeeds only if the NVM is seen to hold the codes. Either way the chip is left with the same contents. */
    Stored store(G1632Protocol chip, RegisterContents contents, boolean force) throws IOException {
        NvmWriteRecord.Entry last = entry();
        String image = settings.layout().outputs().stream()
                .map(output -> contents.codes().code(output).orElseThrow().toString())
                .collect(Collectors.joining(","));
        // The record may be of a chip that has been replaced since.
        if (!force && image.equals(last.image())) {
            if (holds(chip, contents)) {
                return new Stored(
                        false,
                        "skipped: the NVM already holds these codes (--force repeats it); " + describe(last.writes()));
            }
            restore(chip, contents);
        }
        if (!force && last.writes() >= settings.nvmBudget()) {
            throw new IOException("not stored: the budget is used up; " + describe(last.writes())
                    + "; raise nvm.budget, or use --force");
        }
        int writes = last.writes() + 1;
        try {
            writeRecord.begin(writes);
        } catch (IOException uncounted) {
            throw new IOException(
                    "not stored, since the write could not be counted: " + uncounted.getMessage(), uncounted);
        }
        if (!writeAndVerify(chip, contents)) {
            restore(chip, contents);
            throw new IOException("not stored: the NVM reads back other codes; "
                    + (settings.hasPin(G1632Kind.NWR)
                            ? "check the wire to nWR"
                            : "nWR has to be low, so name its pin with the key nwr")
                    + "; " + describe(writes));
        }
        writeRecord.finish(writes, image);
        return new Stored(true, "stored; " + describe(writes));
    }

    private static boolean writeAndVerify(G1632Protocol chip, RegisterContents contents) throws IOException {
        try {
            chip.writeNvm(contents.control());
            return holds(chip, contents);
        } catch (IOException failure) {
            throw new IOException(
                    "the store was counted, and could not be verified: " + failure.getMessage()
                            + "; then see what the NVM holds with fascia gamma reload and read",
                    failure);
        }
    }

    /** The chip has no other way to show its NVM than to load it. */
    private static boolean holds(G1632Protocol chip, RegisterContents contents) throws IOException {
        chip.loadFromNvm();
        RegisterContents loaded = chip.read();
        if (!loaded.codes().equals(contents.codes())) {
            return false;
        }
        chip.change(loaded, contents);
        return true;
    }

    private static void restore(G1632Protocol chip, RegisterContents contents) throws IOException {
        chip.change(chip.read(), contents);
    }

    private NvmWriteRecord.Entry entry() throws IOException {
        try {
            return writeRecord.read();
        } catch (IOException unreadable) {
            throw new IOException(
                    "the count of NVM writes is unknown, so nothing can be stored: " + unreadable.getMessage()
                            + " (without the file, the count starts again at 0)",
                    unreadable);
        }
    }
}
