package io.fascia.kit.signal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The three scales. Conversions are decimal, so that 21.25 °C is 70.25 °F and rounds as that. */
public enum TemperatureUnit {
    CELSIUS("°C", "1", "0"),
    FAHRENHEIT("°F", "1.8", "32"),
    KELVIN("K", "1", "273.15");

    private static final Pattern DEGREES = Pattern.compile("^([°o*]|deg(rees?)?\\.?)[ _]?");

    /** What keyboards and fonts offer for a degree sign: an ordinal, rings, raised zeros and circles. */
    private static final Pattern DEGREE_LOOK_ALIKES =
            Pattern.compile("[\u00BA\u02DA\u030A\u2070\u1D52\u2218\u25E6\u25CB\u309C]");

    private final String symbol;
    private final BigDecimal perKelvin;
    private final BigDecimal freezingPoint;

    TemperatureUnit(String symbol, String perKelvin, String freezingPoint) {
        this.symbol = symbol;
        this.perKelvin = new BigDecimal(perKelvin);
        this.freezingPoint = new BigDecimal(freezingPoint);
    }

    /** Knows C, °C, degC and Celsius, and the like for the others, in any letter case. Empty for any other unit. */
    public static Optional<TemperatureUnit> parse(String unit) {
        String plain = Normalizer.normalize(DEGREE_LOOK_ALIKES.matcher(unit).replaceAll("°"), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT);
        // A Cyrillic keyboard has a letter that looks like C.
        String word = DEGREES.matcher(plain.strip().replace("°\u0441", "°c")).replaceFirst("");
        return Stream.of(values())
                .filter(scale -> word.equalsIgnoreCase(scale.name()) || word.equalsIgnoreCase(scale.letter()))
                .findFirst();
    }

    public String symbol() {
        return symbol;
    }

    public String letter() {
        return name().substring(0, 1);
    }

    public BigDecimal convert(BigDecimal value, TemperatureUnit target) {
        return value.subtract(freezingPoint)
                .multiply(target.perKelvin)
                .divide(perKelvin, MathContext.DECIMAL128)
                .add(target.freezingPoint);
    }
}
