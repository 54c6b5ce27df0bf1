package io.fascia.kit.gamma;

import io.fascia.api.gamma.Bank;
import io.fascia.api.gamma.GammaLayout;
import io.fascia.api.gamma.Output;
import io.fascia.api.gamma.Profile;
import io.fascia.kit.device.Adjustment;
import io.fascia.kit.host.HandOver;
import io.fascia.kit.host.Surroundings;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The codes that a driver keeps on its chip: the configured profile, and what has been applied since. For each output
 * the later of the two wins. They are kept in the component's notes, so they outlive a swap but not the runtime.
 */
public final class Wanted {
    private static final int NOTES_VERSION = 1;
    private static final String CHIP = "gamma.chip";
    private static final String CONTROL = "control.wanted";

    private final HandOver notes;
    private final Adjustment<Profile> codes;

    public Wanted(Surroundings surroundings) {
        this.notes = new HandOver(surroundings, NOTES_VERSION);
        this.codes = new Adjustment<>(surroundings, "gamma.codes", Wanted::print, Wanted::parse);
        if (notes.get(CHIP).isEmpty()) {
            forget();
        }
    }

    /**
     * Takes the settings. A profile that has not changed does not undo what was applied after it.
     *
     * @param chip says which chip is meant; what was applied to one is not carried over to another
     */
    public void configure(String chip, Profile profile) {
        if (!notes.put(CHIP, chip).equals(Optional.of(chip))) {
            codes.set(profile);
            notes.take(CONTROL);
        }
        codes.configure(profile, this::add);
    }

    /** Goes back to the configured VCOM, or to none, if new limits rule out the one that was applied. */
    public void keepWithin(VcomLimits limits, Profile configured) {
        if (limits.objection(codes.get()).isPresent()) {
            Map<Output, Integer> kept = new HashMap<>(codes.get().codes());
            kept.compute(Output.VCOM, (vcom, ruledOut) -> configured.code(vcom).orElse(null));
            codes.set(new Profile(kept));
        }
    }

    public void add(Profile profile) {
        codes.set(codes.get().with(profile));
    }

    public void forget() {
        codes.set(Profile.EMPTY);
    }

    public Profile profile(GammaLayout layout) {
        Map<Output, Integer> known = new HashMap<>(codes.get().codes());
        known.keySet().retainAll(layout.outputs());
        return new Profile(known);
    }

    /** Until somebody asks for something, a driver leaves even the chip's control register as it was found. */
    public void takeControl() {
        notes.put(CONTROL, "yes");
    }

    public boolean hasControl() {
        return notes.get(CONTROL).isPresent();
    }

    /** A line for each output, with its bank, code and channel. */
    private static String print(Profile profile) {
        return profile.codes().entrySet().stream()
                .map(code -> code.getKey().bank() + " " + code.getValue() + " "
                        + code.getKey().channel())
                .sorted()
                .collect(Collectors.joining("\n"));
    }

    private static Profile parse(String note) {
        return new Profile(note.lines()
                .map(line -> line.split(" ", 3))
                .collect(Collectors.toMap(
                        words -> new Output(words[2], Bank.valueOf(words[0])), words -> Integer.valueOf(words[1]))));
    }
}
