package io.fascia.kit.signal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TemperatureUnitTest {
    @ParameterizedTest
    @CsvSource({
        "100,C,212,F",
        "-40,°F,-40,Celsius",
        "0,k,-459.67,degF",
        "21.25,\u2103,70.25,deg F",
        "212,\u02DAF,100,°\u0421",
        "212,\u2070F,100,oC",
        "32,ºF,273.15,kelvin"
    })
    void knownTemperaturesConvertExactlyInAnySpelling(BigDecimal value, String from, BigDecimal expected, String to) {
        assertThat(TemperatureUnit.parse(from)
                        .orElseThrow()
                        .convert(value, TemperatureUnit.parse(to).orElseThrow()))
                .isEqualByComparingTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "°", "kPa", "%RH", "deg"})
    void otherUnitsAreNoTemperatures(String unit) {
        assertThat(TemperatureUnit.parse(unit)).isEmpty();
    }
}
