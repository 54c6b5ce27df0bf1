package io.fascia.driver.g1632.internal;

import io.fascia.api.gamma.Output;
import io.fascia.api.gamma.Profile;
import io.fascia.kit.gamma.Curves;
import io.fascia.kit.host.HandOver;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.store.StoredFile;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Keeps the driver from writing to a chip that it may have misread. Reading back cannot prove the packing of the
 * registers, but a curve that somebody else wrote can: it must be monotonic.
 */
final class FactoryCurveCheck {
    private static final System.Logger LOG = System.getLogger("fascia");
    private static final int NOTES_VERSION = 1;
    private static final String WRITTEN = "written.chip";

    private final Surroundings surroundings;
    private final HandOver notes;

    FactoryCurveCheck(Surroundings surroundings) {
        this.surroundings = surroundings;
        this.notes = new HandOver(surroundings, NOTES_VERSION);
    }

    /** Why nothing may be written to a chip with these codes; empty if it may. */
    Optional<String> objection(G1632Settings settings, Profile found) {
        // Codes that are the profile's may have come from it, and say nothing of the factory.
        Map<Output, Integer> others = new HashMap<>(found.codes());
        others.entrySet().removeAll(settings.profile().codes().entrySet());
        return settings.layout().banks().stream()
                .flatMap(bank -> Curves.warning(settings.layout(), new Profile(others), bank).stream())
                .findFirst()
                .filter(turn -> settings.checksFactoryCurve() && !hasBeenWritten(settings))
                .map(turn -> "nothing is written, because " + turn + "; if the factory programmed the chip, it is no"
                        + " G1632 or this driver has its register layout wrong; if not, set factory.check = no");
    }

    /** From now on, also after a restart, the chip's curve may be the user's own. */
    void markWritten(G1632Settings settings) {
        String chip = settings.i2c().toString();
        if (!notes.put(WRITTEN, chip).equals(Optional.of(chip))) {
            try {
                new StoredFile(file(settings, ".written"), "g1632-written", 1).write("");
            } catch (IOException failure) {
                LOG.log(Level.WARNING, surroundings.id() + ": " + failure.getMessage());
            }
        }
    }

    private boolean hasBeenWritten(G1632Settings settings) {
        return notes.get(WRITTEN).equals(Optional.of(settings.i2c().toString()))
                || Files.exists(file(settings, ".written"))
                || Files.exists(file(settings, ".nvm"));
    }

    private Path file(G1632Settings settings, String suffix) {
        return surroundings.dataFolder().resolve(NvmWriteRecord.fileStem(settings.i2c()) + suffix);
    }
}
