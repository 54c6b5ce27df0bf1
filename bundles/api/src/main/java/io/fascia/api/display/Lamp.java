package io.fascia.api.display;

import java.util.Locale;
import java.util.Optional;

/**
 * What one lamp is to do.
 *
 * @param brightness percent of full brightness as the eye judges it: 50 looks half as bright as 100, and 0 is off
 * @param legend what the lamp stands for, shown beside it on screens; may be empty
 * @param winking whether it gives one short flash every two seconds, the sign of a dead input. This replaces {@code
 *     flash}, which is then only for drivers that cannot wink
 */
public record Lamp(int brightness, Flash flash, String legend, boolean winking, Optional<LampColour> colour) {
    public static final Lamp OFF = new Lamp(0, Flash.STEADY, "");
    public static final Lamp ON = new Lamp(100, Flash.STEADY, "");
    public static final Lamp WINKING = new Lamp(100, Flash.SLOW, "", true, Optional.empty());

    public Lamp {
        if (brightness < 0 || brightness > 100) {
            throw new IllegalArgumentException("a lamp's brightness goes from 0 to 100, not " + brightness);
        }
    }

    public Lamp(int brightness, Flash flash, String legend) {
        this(brightness, flash, legend, false, Optional.empty());
    }

    /** At full brightness. */
    public static Lamp flashing(Flash flash) {
        return new Lamp(100, flash, "");
    }

    public Lamp withBrightness(int percent) {
        return new Lamp(percent, flash, legend, winking, colour);
    }

    public Lamp withLegend(String text) {
        return new Lamp(brightness, flash, text, winking, colour);
    }

    public Lamp withColour(LampColour lens) {
        return new Lamp(brightness, flash, legend, winking, Optional.of(lens));
    }

    /** The same lamp without its flash or wink. */
    public Lamp steady() {
        return new Lamp(brightness, Flash.STEADY, legend, false, colour);
    }

    /** The word that users see: off, steady, slow, fast, intermittent or wink. */
    public String mode() {
        if (isOff()) {
            return "off";
        }
        return winking ? "wink" : flash.name().toLowerCase(Locale.ROOT);
    }

    public boolean isOff() {
        return brightness == 0;
    }
}
