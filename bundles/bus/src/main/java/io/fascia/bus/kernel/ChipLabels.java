package io.fascia.bus.kernel;

/** What a GPIO chip's label says about its board. */
public final class ChipLabels {
    public static final String USE_LINE_NAMES = "a kernel update can give this board's chips other numbers and labels;"
            + " give each pin as the line name that gpioinfo lists";

    private ChipLabels() {}

    /** A Raspberry Pi 5's header, which is gpiochip4 before Linux 6.6.45. */
    public static boolean isHeader(String label) {
        return label.equals("pinctrl-rp1");
    }

    /** The Raspberry Pi 5's other chips, whose lines run the board itself. */
    static boolean isBesideTheHeader(String label) {
        return label.startsWith("gpio-brcmstb@107d");
    }

    /** As on a BeagleBone, where the first chip that the kernel finds is called gpio-0-31. */
    public static boolean followsProbeOrder(String label) {
        return label.matches("gpio-[0-9]+-[0-9]+");
    }
}
