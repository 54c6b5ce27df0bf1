package io.fascia.bus.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.bus.kernel.FakeLibc;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DoctorTest {
    private static final RuntimeUser ROOT = new RuntimeUser("root", List.of("root"));

    @TempDir
    Path dev;

    @TempDir
    Path sysfs;

    @Test
    void aWellEquippedControllerIsListedWithTheSettingsThatSelectEachPart() throws IOException {
        attribute("bus/i2c/devices/i2c-1/name", "bcm2835");
        bind("bus/i2c/devices/1-0068", "rtc-ds1307");
        bind("bus/i2c/devices/10-0050", "at24");
        bind("bus/spi/devices/spi0.0", "spidev");
        bind("bus/spi/devices/spi0.1", "mcp251x");
        attribute("bus/w1/devices/28-0316a2794aff/name", "");
        attribute("bus/w1/devices/00-800000000000/name", "");
        attribute("class/hwmon/hwmon3/name", "lm75");
        attribute("class/hwmon/hwmon3/temp1_input", "21500");
        attribute("class/hwmon/hwmon3/temp1_max", "80000");
        attribute("class/thermal/thermal_zone0/type", "cpu-thermal");
        attribute("bus/iio/devices/iio:device0/name", "ads1015");
        attribute("bus/iio/devices/iio:device0/in_voltage0_raw", "7");

        assertThat(examine(ROOT, "gpiochip0", "i2c-1", "i2c-10", "spidev0.0")).isEqualTo("""

                GPIO
                  /dev/gpiochip0, 4 lines, 1 in use (gpio.chip = pinctrl)
                    line 2 (GPIO2) is an output of spi0\\u001b CS0
                  Give pins as line names, such as GPIO17: chip numbers and offsets can change with the kernel

                I2C
                  /dev/i2c-1, bcm2835 (i2c = 1)
                    0x68 is held by the kernel's rtc-ds1307
                  /dev/i2c-10 (i2c = 10)
                    0x50 is held by the kernel's at24

                SPI
                  /dev/spidev0.0 (spi = 0.0)
                  spi0.1 has no /dev/spidev0.1: it is held by the kernel's mcp251x

                Probes, as lines for a fascia.sensor-NAME.cfg
                  w1 = 28-0316a2794aff
                  hwmon = lm75/temp1
                  iio = ads1015/voltage0
                  thermal = cpu-thermal

                Nothing to fix.""");
    }

    @Test
    void aBareMachineIsToldWhichOverlaysToEnable() throws IOException {
        assertThat(examine(ROOT))
                .contains("dtparam=i2c_arm=on", "dtparam=spi=on", "dtoverlay=w1-gpio")
                .contains("To fix\n  - There is no GPIO chip");
    }

    @Test
    void controllersWithoutDeviceFilesAreToldFromAbsentOnes() throws IOException {
        attribute("bus/gpio/devices/gpiochip0/dev", "254:0");
        attribute("bus/i2c/devices/i2c-1/name", "bcm2835");
        attribute("bus/spi/devices/spi0.0/modalias", "spi:spidev");
        attribute("bus/w1/devices/w1_bus_master1/w1_master_name", "");

        assertThat(examine(ROOT))
                .contains("--device", "modprobe i2c-dev", "modprobe spidev", "pull-up")
                .doesNotContain("dtparam=i2c_arm", "dtoverlay");
    }

    @Test
    void permissionsAreJudgedForTheRuntimesUser() throws IOException {
        Path chip = Files.createFile(dev.resolve("gpiochip0"));
        String group =
                Files.readAttributes(chip, PosixFileAttributes.class).group().getName();
        var member = new RuntimeUser("panel", List.of("panel", group));

        Files.setPosixFilePermissions(chip, PosixFilePermissions.fromString("rw-r-----"));
        assertThat(examine(member))
                .contains("The user panel cannot open /dev/gpiochip0: put 'SUBSYSTEM==\"gpio\", GROUP=\"panel\"");
        Files.setPosixFilePermissions(chip, PosixFilePermissions.fromString("rw-rw----"));
        assertThat(examine(member)).endsWith("Nothing to fix.");
        assertThat(examine(new RuntimeUser("panel", List.of("panel")))).contains("panel cannot open /dev/gpiochip0");
    }

    private String examine(RuntimeUser account, String... files) throws IOException {
        DoctorReport report = DoctorTool.examine(new FakeLibc(8, DoctorTest::answer).with(dev, files), sysfs, account);
        return String.join("\n", report.lines()).replace(dev.toString(), "/dev");
    }

    /** Knows only the three calls that ask; one that could move a pin fails the test. */
    private static int answer(FakeLibc libc, int request, ByteBuffer argument) {
        switch (request) {
            case 0x8044B401 -> argument.put(32, "pinctrl".getBytes(UTF_8)).putInt(64, 4);
            case 0xC100B405 -> {
                if (argument.getInt(64) == 2) {
                    argument.put(0, "GPIO2".getBytes(UTF_8))
                            .put(32, "spi0\033 CS0".getBytes(UTF_8))
                            .putLong(72, 0b1001);
                }
            }
            case 0x0705 -> argument.putLong(0, 1);
            default -> throw new AssertionError("ioctl " + Integer.toHexString(request));
        }
        return 0;
    }

    private void attribute(String file, String text) throws IOException {
        Files.createDirectories(sysfs.resolve(file).getParent());
        Files.writeString(sysfs.resolve(file), text + "\n");
    }

    private void bind(String device, String driver) throws IOException {
        Files.createSymbolicLink(
                Files.createDirectories(sysfs.resolve(device)).resolve("driver"), Path.of("../../drivers", driver));
    }
}
