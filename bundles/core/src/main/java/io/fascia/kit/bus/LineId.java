package io.fascia.kit.bus;

/**
 * A GPIO line, however the user named it.
 *
 * @param chip the kernel's name for its chip, such as {@code gpiochip0}
 */
public record LineId(String chip, int offset) {
    @Override
    public String toString() {
        return "line " + offset + " of " + chip;
    }
}
