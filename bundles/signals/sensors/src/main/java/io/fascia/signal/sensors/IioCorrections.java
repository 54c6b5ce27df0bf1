package io.fascia.signal.sensors;

import io.fascia.kit.signal.Scaling;
import java.math.BigDecimal;

/**
 * For the kernel's drivers that do not count in thousandths, or leave an offset out. Each correction applies only while
 * the mistake shows, so a repaired driver reads right too.
 *
 * @param chip the device's name
 */
record IioCorrections(String chip) {
    private static final int THOUSANDTHS = 3;
    private static final BigDecimal FULL_HUMIDITY = BigDecimal.valueOf(100);

    /** An HTS221's count is worth about 0.02 °C or 0.004 %RH. */
    private static final double LEAST_SCALE_IN_THOUSANDTHS = 0.5;

    /** A MAX31865 counts 32 to a degree, from -256 °C. */
    private static final BigDecimal MAX31865_OFFSET = BigDecimal.valueOf(-256 * 32);

    private static final double LEAST_CORRECTING_SCALE = 500;
    private static final double HIGHEST_CORRECTING_OFFSET = -200;

    /** Whether the user's own scale or offset is so large that it must be such a correction. */
    static boolean areIn(Scaling scaling) {
        double offset = scaling.apply(0);
        return scaling.apply(1) - offset >= LEAST_CORRECTING_SCALE || offset <= HIGHEST_CORRECTING_OFFSET;
    }

    BigDecimal processed(String type, BigDecimal value) {
        boolean percent =
                chip.equals("bme680") && type.equals("humidityrelative") && value.compareTo(FULL_HUMIDITY) <= 0;
        return percent ? value.movePointRight(THOUSANDTHS) : value;
    }

    BigDecimal scale(BigDecimal given) {
        boolean wholeUnits = chip.equals("hts221") && given.abs().doubleValue() < LEAST_SCALE_IN_THOUSANDTHS;
        return wholeUnits ? given.movePointRight(THOUSANDTHS) : given;
    }

    /** In counts, for a channel that has no offset of its own. */
    BigDecimal missingOffset() {
        return chip.equals("max31865") ? MAX31865_OFFSET : BigDecimal.ZERO;
    }
}
