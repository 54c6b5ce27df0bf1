package io.fascia.kit.gamma;

import io.fascia.api.gamma.Bank;
import io.fascia.api.gamma.GammaLayout;
import io.fascia.api.gamma.Output;
import io.fascia.api.gamma.Profile;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks on the shape of gamma curves. */
public final class Curves {
    private Curves() {}

    /** Whether the profile sets any channel of the bank. */
    public static boolean touches(GammaLayout layout, Profile profile, Bank bank) {
        return layout.curve(bank).stream().anyMatch(profile.codes()::containsKey);
    }

    /**
     * Checks a profile that is about to be applied.
     *
     * @throws IllegalArgumentException if the chip lacks an output, or a code is out of range or outside the limits
     */
    public static void check(GammaLayout layout, VcomLimits limits, Profile profile) {
        layout.check(profile);
        limits.objection(profile).ifPresent(objection -> {
            throw new IllegalArgumentException(objection);
        });
    }

    /** As {@link #warnings(GammaLayout, Profile, Profile)}, and a warning about VCOM. */
    public static List<String> warnings(GammaLayout layout, VcomLimits limits, Profile change, Profile result) {
        return Stream.concat(warnings(layout, change, result).stream(), limits.warning(change).stream())
                .toList();
    }

    /** The warnings for the banks that a change touches, given all that is known after it. */
    public static List<String> warnings(GammaLayout layout, Profile change, Profile result) {
        return layout.banks().stream()
                .filter(bank -> touches(layout, change, bank))
                .flatMap(bank -> warning(layout, result, bank).stream())
                .toList();
    }

    /** Says where a curve turns back, if it does. It may rise or fall, and stay level; unknown channels are skipped. */
    public static Optional<String> warning(GammaLayout layout, Profile profile, Bank bank) {
        List<Output> known =
                layout.curve(bank).stream().filter(profile.codes()::containsKey).toList();
        int[] codes = known.stream()
                .mapToInt(output -> profile.code(output).orElseThrow())
                .toArray();
        int[] steps = IntStream.range(1, codes.length)
                .map(index -> Integer.signum(codes[index] - codes[index - 1]))
                .toArray();
        // The way that most steps go is taken as meant, so that the odd one is named.
        int wrongWay = IntStream.of(steps).sum() > 0 ? -1 : 1;
        return IntStream.range(0, steps.length)
                .filter(step -> steps[step] == wrongWay)
                .mapToObj(step -> (layout.banks().size() > 1 ? "bank " + bank : "the curve")
                        + " is not monotonic: it " + (wrongWay > 0 ? "rises" : "falls") + " from channel "
                        + known.get(step).channel() + " to channel "
                        + known.get(step + 1).channel())
                .findFirst();
    }
}
