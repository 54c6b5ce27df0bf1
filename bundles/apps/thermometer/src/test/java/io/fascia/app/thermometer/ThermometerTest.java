package io.fascia.app.thermometer;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.Subscription;
import io.fascia.api.display.MatrixPicture;
import io.fascia.api.display.SegmentPicture;
import io.fascia.api.display.Text;
import io.fascia.api.signal.Signal;
import io.fascia.api.status.State;
import io.fascia.driver.gn1621.internal.Gn1621Component;
import io.fascia.driver.gn1621.model.Gn1621Models;
import io.fascia.driver.ht1632c.internal.Ht1632cComponent;
import io.fascia.driver.ht1632c.model.Ht1632cModels;
import io.fascia.kit.signal.LiveSignal;
import io.fascia.testkit.Glasses;
import io.fascia.testkit.Rig;
import io.fascia.testkit.RigHost;
import io.fascia.testkit.app.ApplicationContract;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThermometerTest {
    private static final Duration LONG = Duration.ofDays(7);

    private Rig rig;
    private Rig.Started lcd;
    private LiveSignal oil;
    private Subscription published;

    @BeforeEach
    void buildRig(@TempDir Path folder) {
        rig = new Rig(folder).withModels(new Gn1621Models(), new Ht1632cModels());
    }

    @AfterEach
    void closeRig() {
        rig.close();
    }

    private Rig.Started start(String glass, double value, String unit, String settings) {
        lcd = RigHost.start(rig, "lcd", "cs = 5\nwr = 6\ndata = 13\nglass = " + glass, Gn1621Component::new);
        publishOil(value, unit);
        return thermometer("oil", "display = lcd\nsignal = oil\n" + settings.replace('&', '\n'));
    }

    private void publishOil(double value, String unit) {
        oil = new LiveSignal("oil", unit, rig.time());
        oil.good(value, LONG);
        published = rig.publish(Signal.class, oil);
    }

    private Rig.Started thermometer(String name, String settings) {
        return rig.start(name, settings, ThermometerComponent::new);
    }

    private void measure(double... values) {
        for (double value : values) {
            oil.good(value, LONG);
            rig.settle();
        }
    }

    private void pass(long millis) {
        rig.advance(Duration.ofMillis(millis));
    }

    private String row(int row) {
        return Glasses.read(lcd.picture(SegmentPicture.class), row).strip();
    }

    private List<String> icons() {
        return Glasses.litIcons(lcd.picture(SegmentPicture.class));
    }

    @TestFactory
    Stream<DynamicNode> keepsTheContract(@TempDir Path folder) {
        return ApplicationContract.of(ThermometerComponent::new).tests(folder, "display = front\nsignal = oil");
    }

    @Test
    void aTextIsNoTemperature() {
        Rig.Started thermometer = start("sonoff", 21.5, "°C", "");
        rig.signal("order").set("A-17");
        thermometer.configure("display = lcd\nsignal = order");

        assertThat(row(0)).isEqualTo("----");
        assertThat(thermometer.status().reason()).contains("holds a text");
    }

    @Test
    void oneThatIsCoveredByAnotherSaysSo() {
        Rig.Started lower = start("sonoff", 21.5, "°C", "");
        Rig.Started air = thermometer("air", "display = lcd\nsignal = oil");
        pass(1000);

        assertThat(air.status().reason()).isEqualTo("shows oil");
        assertThat(lower.status().reason())
                .isEqualTo("is covered by thermometer air on row 0 of 'lcd'; move one of the two");

        air.configure("display = lcd\nsignal = oil\nrow = 1");
        pass(1000);
        assertThat(lower.status().reason()).isEqualTo("shows oil");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -3.1    | °C  | ''                        | -3.1°C
            -12.5   | C   | ''                        | -12.5°C
            -0.5    | ''  | ''                        | -0.5°C
            -0.312  | °C  | ''                        | -0.3°C
            -0.04   | °C  | ''                        | 0.0°C
            -0.4    | °C  | decimals = 0              | 0°C
            0.05    | °C  | decimals = 2&unit.text=no | 0.05
            19.99   | °C  | ''                        | 20.0°C
            0.15    | °C  | ''                        | 0.2°C
            21.25   | °C  | unit = F                  | 70.3°F
            212     | °F  | ''                        | 100.0°C
            21.5    | °C  | unit = K&decimals = 2     | 294.65
            -12.46  | °C  | decimals = 2              | -12.46C
            12345.6 | °C  | decimals = 3              | 12345.6
            999999.4| °C  | ''                        | 999999
            1234567 | °C  | ''                        | ^^^^^^
            6.2     | kPa | unit.text = no            | 6.2
            """)
    void sixDigitsShowTheRoundedValueWithAsMuchAsFits(double value, String unit, String settings, String shown) {
        start("pdc-6x1", value, unit, settings);

        assertThat(row(0)).isEqualTo(shown);
        assertThat(icons()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"decimals = 2, 12.3, celsius", "unit = F, 54.2, fahrenheit"})
    void aGlassWithIconsAndOnePointUsesThem(String settings, String shown, String icon) {
        start("sonoff", 12.34, "°C", settings);

        assertThat(row(0)).isEqualTo(shown);
        assertThat(icons()).containsExactly(icon);
    }

    @Test
    void twoShareOneGlass() {
        start("sonoff", 21.5, "°C", "");
        var air = new LiveSignal("air", "%RH", rig.time());
        air.good(45.2, LONG);
        rig.publish(Signal.class, air);
        thermometer("air", "display = lcd\nsignal = air\nrow = 1");

        assertThat(List.of(row(0), row(1))).containsExactly("21.5", "45.2");
        assertThat(icons()).containsExactly(Text.CELSIUS, Text.HUMIDITY);
    }

    @Test
    void aMatrixDropsDecimalsRatherThanScroll() {
        Rig.Started matrix = RigHost.start(
                rig, "front", "board = firebeetle-24x8\ncs = 20\nwr = 21\ndata = 22", Ht1632cComponent::new);
        publishOil(-123.456, "°C");
        thermometer("oil", "display = front\nsignal = oil\ndecimals = 3");
        pass(4321);

        assertThat(matrix.picture(MatrixPicture.class).pixels()).hasToString("""
                ........................
                ....R..RRR.RRR...R.R.RRR
                ...RR....R...R...R.R.R..
                RR..R..RRR..RR...RRR.RRR
                ....R..R.....R.....R.R.R
                ...RRR.RRR.RRR.R...R.RRR
                ........................
                ........................
                """);
    }

    @Test
    void aBadReadingIsDashesAtOnceAndAStaleOneWithinASecond() {
        Rig.Started thermometer = start("sonoff", 21.5, "°C", "");

        oil.bad("the probe is unplugged");
        assertThat(row(0)).isEqualTo("----");
        assertThat(thermometer.status().reason()).isEqualTo("signal 'oil' is bad: the probe is unplugged");

        oil.good(22, Duration.ofMillis(2500));
        assertThat(row(0)).isEqualTo("22.0");
        pass(3000);
        assertThat(row(0)).isEqualTo("----");
        assertThat(thermometer.status().state()).isEqualTo(State.WAITING);
    }

    @Test
    void aSignalThatIsReplacedShowsNoDashesAndOneThatStaysAwayDoes() {
        Rig.Started thermometer = start("sonoff", 21.5, "°C", "");

        published.close();
        pass(1900);
        assertThat(row(0)).isEqualTo("21.5");
        publishOil(22, "°C");
        rig.settle();
        measure(23);
        assertThat(row(0)).isEqualTo("23.0");

        published.close();
        pass(2000);
        assertThat(row(0)).isEqualTo("----");
        assertThat(thermometer.status().reason()).startsWith("no signal is called 'oil'");
    }

    @Test
    void aSuccessorThatGetsItsDisplayBeforeItsSignalDoesNotFlashDashes() {
        Rig.Started thermometer = start("sonoff", 21.5, "°C", "");
        thermometer.stop();
        published.close();

        thermometer.resume();
        assertThat(row(0)).isEqualTo("21.5");
        pass(2000);
        assertThat(row(0)).isEqualTo("----");
    }

    @Test
    void anotherSignalsNameNeverKeepsTheOldValue() {
        start("sonoff", 21.5, "°C", "").configure("display = lcd\nsignal = water");

        assertThat(row(0)).isEqualTo("----");
    }

    @Test
    void aPressureIsNotConvertedToFahrenheit() {
        Rig.Started thermometer = start("sonoff", 6, "bar", "unit = F");

        assertThat(row(0)).isEqualTo("----");
        assertThat(thermometer.status().state()).isEqualTo(State.FAULT);
    }

    @Test
    void theExtremesTakeTurnsWithLabelsAndOutlastAnUpdate() {
        Rig.Started thermometer = start("sonoff", 20, "°C", "show = now, min, max");
        measure(18.2, 24.9, 21);
        thermometer.swap();

        for (String shown : List.of("21.0", "L18.2", "H24.9", "21.0")) {
            assertThat(row(0)).isEqualTo(shown);
            pass(3000);
        }
    }

    @Test
    void anExtremeWithNoRoomForItsLabelIsNotShown() {
        start("sonoff", 1200, "°C", "show = max, now");
        measure(20);

        assertThat(row(0)).isEqualTo("20.0");
    }

    @Test
    void anExtremeIsForgottenAfterItsPeriod() {
        start("sonoff", 90, "°C", "show = max&extremes.over = 48s");
        measure(20);

        pass(48_000);
        assertThat(row(0)).isEqualTo("90.0");
        pass(1000);
        assertThat(row(0)).isEqualTo("20.0");
    }

    @Test
    void aStoppedThermometerLeavesNoFrozenValue() {
        start("sonoff", 21.5, "°C", "").stop();

        assertThat(row(0)).isEqualTo("21.5");
        pass(5000);
        assertThat(row(0)).isEmpty();
        assertThat(icons()).isEmpty();
    }
}
