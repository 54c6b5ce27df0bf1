package io.fascia.api.display;

import java.util.OptionalDouble;

/**
 * A bar within a row of {@link Text}. The bars of a row share the room that its characters leave.
 *
 * @param index where in the text it sits: before the {@code char} with this index, or at the text's end
 * @param share how much of it is filled, from 0 to 1; empty if that is not known, which shows as dashes
 */
public record Bar(int index, OptionalDouble share) {
    public Bar {
        double filled = share.orElse(0);
        if (index < 0 || Double.isNaN(filled) || filled < 0 || filled > 1) {
            throw new IllegalArgumentException("a bar needs an index from 0 and a share from 0 to 1");
        }
    }

    /** A share beyond 0 or 1 counts as that end, and one that is not a number as unknown. */
    public static Bar of(int index, double share) {
        return Double.isNaN(share)
                ? unknown(index)
                : new Bar(index, OptionalDouble.of(Math.max(0, Math.min(1, share))));
    }

    public static Bar unknown(int index) {
        return new Bar(index, OptionalDouble.empty());
    }
}
