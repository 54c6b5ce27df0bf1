package io.fascia.driver.g1632.internal;

import io.fascia.api.gamma.GammaMemory.Stored;
import io.fascia.api.gamma.Profile;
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

    Stored store(G1632Protocol link, Profile codes, boolean force) throws IOException {
        NvmWriteRecord.Entry last = entry();
        String image = settings.layout().outputs().stream()
                .map(output -> codes.code(output).orElseThrow().toString())
                .collect(Collectors.joining(","));
        if (!force && image.equals(last.image())) {
            return new Stored(
                    false,
                    "skipped: the last store wrote these same codes (--force repeats it); " + describe(last.writes()));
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
        try {
            link.writeNvm();
            writeRecord.finish(writes, image);
        } catch (IOException failure) {
            throw new IOException(
                    "the store was counted, and may not have finished: " + failure.getMessage() + "; then store again",
                    failure);
        }
        String doubt = settings.hasPin(G1632Kind.NWR) ? "" : " if the board holds nWR low (no nwr pin is set)";
        return new Stored(true, "stored" + doubt + "; " + describe(writes));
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
