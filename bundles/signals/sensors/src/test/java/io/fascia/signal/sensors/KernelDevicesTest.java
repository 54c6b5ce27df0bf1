package io.fascia.signal.sensors;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.signal.Quality;
import io.fascia.kit.settings.ComponentProperties;
import io.fascia.kit.settings.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelDevicesTest extends SensorFixture {
    private static final String HWMON = "class/hwmon/hwmon";
    private static final String IIO = "bus/iio/devices/iio:device0";

    @ParameterizedTest
    @CsvSource({
        "temp1, temp1_input=-12500, -12.5, °C",
        "temp1_input, temp1_input=500, 0.5, °C",
        "in0, in0_input=23980, 23.98, V",
        "curr1, curr1_input=1500, 1.5, A",
        "power1, power1_average=2500000, 2.5, W",
        "energy1, energy1_input=7000000, 7, J",
        "humidity1, humidity1_input=45200, 45.2, %RH",
        "fan2, fan2_input=1200, 1200, rpm"
    })
    void hwmonInputsHaveTheKernelsUnits(String input, String attribute, double value, String unit) throws IOException {
        device(HWMON + 3, "name=chip", attribute);
        start("hwmon = chip/" + input);

        assertReads(value, unit);
    }

    @Test
    void aChipIsFollowedWhenTheKernelRenumbersIt() throws IOException {
        device(HWMON + 0, "name=lm75", "temp1_input=21000");
        device(HWMON + 1, "name=nvme", "temp1_input=60000");
        start("hwmon = lm75/temp1");
        assertReads(21, "°C");

        device(HWMON + 0, "name=nvme", "temp1_input=60000");
        device(HWMON + 1, "name=lm75", "temp1_input=22000");
        pass(1000);
        assertReads(22, "°C");
    }

    @Test
    void anInputIsFoundByItsLabelAlsoUnderAnOlderDriver() throws IOException {
        device(HWMON + "0/device", "name=coretemp", "temp1_input=1000", "temp2_input=2000", "temp2_label=Core 0");
        start("hwmon = coretemp/core 0");

        assertReads(2, "°C");
    }

    @Test
    void twoChipsOfOneNameAreToldApartByTheirAddresses() throws IOException {
        for (int chip = 0; chip < 2; chip++) {
            device(HWMON + chip, "name=lm75", "temp1_input=" + chip + "000");
            Path physical = Files.createDirectories(folder.resolve("devices/1-004" + (8 + chip)));
            Files.createSymbolicLink(folder.resolve(HWMON + chip + "/device"), physical);
        }
        start("hwmon = lm75/temp1");
        assertFails(Quality.BAD, "more than one hwmon chip is called 'lm75'; use lm75@0048 or lm75@0049");

        sensor.configure(withSysfs("hwmon = lm75@0049/temp1"));
        assertReads(1, "°C");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            hwmon = lm57/temp1       | no hwmon chip is called 'lm57'; did you mean lm75?
            hwmon = lm75/pressure    | lm75 has no input 'pressure'; use humidity1, temp1 or temp2
            hwmon = lm75/temp1       | reports a fault
            hwmon = lm75/temp2       | which is impossible
            hwmon = lm75/humidity1   | gives 119.0 %RH, which is impossible
            thermal = gpu            | gives -274.0 °C, which is impossible
            thermal = soc            | no thermal zone is called 'soc'; use gpu
            iio = ads1015/voltage0   | has none, so load the kernel's driver
            """)
    void whatCannotBeReadOrBelievedSaysWhy(String settings, String reason) throws IOException {
        device(
                HWMON + 0,
                "name=lm75",
                "temp1_input=127000",
                "temp1_fault=1",
                "temp2_input=2147483647",
                "humidity1_input=119000");
        device("class/thermal/thermal_zone0", "type=gpu", "temp=-274000");
        start(settings);

        assertFails(Quality.BAD, reason);
    }

    @Test
    void aThermalZoneIsChosenByItsTypeAndCoolingDevicesAreNoZones() throws IOException {
        device("class/thermal/cooling_device0", "type=cpu-thermal");
        device("class/thermal/thermal_zone0", "type=gpu-thermal", "temp=60000");
        device("class/thermal/thermal_zone1", "type=cpu-thermal", "temp=48312");
        start("thermal = cpu-thermal");

        assertReads(48.312, "°C");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            voltage0             | in_voltage0_raw=1000 in_voltage0_scale=2 in_voltage_scale=9            | 2      | V
            in_voltage1_raw      | in_voltage1_raw=2048 in_voltage_scale=0.500000000                      | 1.024  | V
            voltage0-voltage1    | in_voltage0-voltage1_raw=-8 in_voltage-voltage_scale=2 in_voltage_scale=9 | -0.016 | V
            temp                 | in_temp_raw=14000 in_temp_offset=-13657.5 in_temp_scale=20             | 6.85   | °C
            temp                 | in_temp_input=21340 in_temp_raw=1 in_temp_scale=9                      | 21.34  | °C
            pressure             | in_pressure_input=101.325000000                                        | 101.325 | kPa
            humidityrelative     | in_humidityrelative_input=40500                                        | 40.5   | %RH
            accel_x              | in_accel_x_raw=100 in_accel_scale=0.0098                               | 0.98   | ''
            Supply               | in_current2_raw=12 in_current2_label=supply in_current_scale=1         | 0.012  | A
            voltage3             | in_voltage3_raw=777                                                    | 777    | ''
            """)
    void anIioChannelIsOffsetThenScaled(String channel, String attributes, double value, String unit)
            throws IOException {
        device(IIO, "name=chip", "label=tank");
        device(IIO, attributes.split(" "));
        start("iio = tank/" + channel);

        assertReads(value, unit);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bme680   | humidityrelative | in_humidityrelative_input=45.200000000                      |               | 45.2 | %RH
            bme680   | humidityrelative | in_humidityrelative_input=45200                             |               | 45.2 | %RH
            bme680   | humidityrelative | in_humidityrelative_input=45.200000000                      | scale = 1000  | 45.2 | %RH
            bme680   | temp             | in_temp_input=50                                            |               | 0.05 | °C
            hts221   | temp             | in_temp_raw=100 in_temp_offset=1000 in_temp_scale=0.02      |               | 22   | °C
            hts221   | humidityrelative | in_humidityrelative_raw=-9000 in_scale=-0.004               |               | 36   | %RH
            max31865 | temp             | in_temp_raw=8192 in_temp_scale=31.250000                    |               | 0    | °C
            max31865 | temp             | in_temp_raw=8192 in_temp_scale=31.250000                    | offset = 0.5  | 0.5  | °C
            max31865 | temp             | in_temp_raw=8192 in_temp_scale=31.250000                    | offset = -256 | 0    | °C
            """)
    void aDriverThatBreaksTheKernelsRulesIsCorrectedOnce(
            String chip, String channel, String attributes, String settings, double value, String unit)
            throws IOException {
        device(IIO, "name=" + chip, "label=tank");
        device(IIO, attributes.split(" "));

        start("iio = tank/" + channel + "\n" + Objects.toString(settings, ""));

        assertReads(value, unit);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            w1 = 28-0316a2794aff;unit = F;scale = 1.01           | turns the conversion from °C off
            hwmon = lm75/temp1;unit = K;divisor = 1              | (scale 1, offset 273.15)
            thermal = cpu;unit = Farenheit                       | is not a unit of temperature
            thermal = cpu;unit = F;scale = 1.818;offset = 32     |
            thermal = cpu;unit = F;offset = 1                    |
            thermal = cpu;unit = C;scale = 2                     |
            iio = ads1015/voltage0;unit = F;scale = 50           |
            """)
    void aUnitThatIsNotConvertedToIsAWarning(String settings, String warning) {
        start(settings.replace(';', '\n'));

        List<Problem> warnings = new SensorKind()
                .inspect(new ComponentProperties(sensor.properties()).draft(folder))
                .warnings();

        assertThat(warnings)
                .hasSize(warning == null ? 0 : 1)
                .allMatch(found -> found.toString().contains(warning));
    }

    @ParameterizedTest
    @CsvSource({"unit = F, 212, F", "'unit = K\noffset = -0.15', 373, K", "'unit = F\nscale = 1.8\noffset = 32', 212, F"
    })
    void anotherTemperatureUnitIsConvertedToOnce(String settings, double value, String unit) throws IOException {
        device("class/thermal/thermal_zone0", "type=cpu", "temp=100000");
        start("thermal = cpu\n" + settings);

        assertReads(value, unit);
    }
}
