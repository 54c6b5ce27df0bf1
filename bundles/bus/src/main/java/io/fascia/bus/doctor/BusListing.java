package io.fascia.bus.doctor;

import io.fascia.api.bus.SpiControllerType;
import io.fascia.bus.kernel.ChipLabels;
import io.fascia.bus.kernel.DeviceInventory;
import io.fascia.bus.kernel.SpiControllers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Reports the GPIO chips and the I2C and SPI buses, each beside the setting that selects it. */
record BusListing(DeviceInventory inventory, Path sysfs, RuntimeUser account, DoctorReport report) {
    private static final String NO_FILE = "in a container, pass it in with --device";

    void gpio() throws IOException {
        report.heading("GPIO");
        List<Path> files = sorted(inventory.gpioFiles());
        if (files.isEmpty()) {
            report.item("none");
            report.problem(
                    Sysfs.entries(sysfs.resolve("bus/gpio/devices"), "gpiochip.*")
                                    .isEmpty()
                            ? "There is no GPIO chip: enable its controller in the device tree, or load its driver."
                                    + " Without hardware, use 'fascia run --simulate'"
                            : "The kernel has a GPIO chip, but there is no /dev/gpiochip file: " + NO_FILE
                                    + "; otherwise the kernel needs CONFIG_GPIO_CDEV");
        }
        for (Path file : files) {
            if (Files.isWritable(file)) {
                describeChip(file);
            } else {
                report.item(file + ": run 'sudo fascia doctor' to see its lines");
            }
            checkAccess(file, "gpio");
        }
        if (!files.isEmpty()) {
            report.item("Give pins as line names, such as GPIO17: chip numbers and offsets can change with the kernel");
        }
    }

    void i2c() throws IOException {
        report.heading("I2C");
        Path devices = sysfs.resolve("bus/i2c/devices");
        List<Path> files = sorted(inventory.i2cFiles());
        if (files.isEmpty()) {
            report.item(
                    Sysfs.entries(devices, "i2c-[0-9]+").isEmpty()
                            ? "none; if a chip needs it, enable the controller in the device tree"
                                    + " (dtparam=i2c_arm=on on a Raspberry Pi) and load i2c-dev"
                            : "a controller is there, but no /dev/i2c file; if a chip needs it, run 'sudo modprobe"
                                    + " i2c-dev', and list i2c-dev in /etc/modules");
        }
        for (Path file : files) {
            String bus = Sysfs.name(file).substring("i2c-".length());
            String adapter = Sysfs.attribute(devices.resolve(Sysfs.name(file)), "name")
                    .map(name -> ", " + name)
                    .orElse("");
            report.item(file + adapter + " (i2c = " + bus + ")");
            checkAdapter(file);
            for (Path chip : Sysfs.entries(devices, "[0-9]+-[0-9a-f]{4}")) {
                if (Sysfs.name(chip).startsWith(bus + "-")) {
                    String address = Sysfs.name(chip).replaceFirst(".*-0{0,2}", "0x");
                    Sysfs.driver(chip)
                            .ifPresent(driver -> report.detail(address + " is held by the kernel's " + driver));
                }
            }
            checkAccess(file, "i2c-dev");
        }
    }

    void spi() throws IOException {
        report.heading("SPI");
        List<Path> files = sorted(inventory.spiFiles());
        for (Path file : files) {
            report.item(file + " (spi = " + Sysfs.name(file).substring("spidev".length()) + ")");
            SpiControllerType controller =
                    SpiControllers.of(sysfs, Sysfs.name(file).replaceAll("^spidev|[.].*", ""));
            if (controller.idleClock() == SpiControllerType.IdleClock.STAYS) {
                report.detail(
                        "its controller, " + controller.name() + ", cannot start a DM632C; give that chip GPIO pins");
            }
            checkAccess(file, "spidev");
        }
        for (Path device : Sysfs.entries(sysfs.resolve("bus/spi/devices"), "spi[0-9.]+")) {
            String node = Sysfs.name(device).replace("spi", "spidev");
            if (files.stream().map(Sysfs::name).noneMatch(node::equals)) {
                report.item(Sysfs.name(device) + " has no /dev/" + node + ": " + whyNoSpidev(device));
            }
        }
        if (files.isEmpty()) {
            report.item("no spidev; GPIO pins serve as well. For speed, enable it in the device tree"
                    + " (dtparam=spi=on on a Raspberry Pi)");
        }
    }

    private static String whyNoSpidev(Path device) {
        return Sysfs.driver(device)
                .map(driver -> driver.equals("spidev") ? NO_FILE : "it is held by the kernel's " + driver)
                .orElse("no driver is bound; run 'sudo modprobe spidev'");
    }

    private void describeChip(Path file) {
        try {
            DeviceInventory.Chip chip = inventory.chip(file);
            boolean unstable = ChipLabels.followsProbeOrder(chip.label());
            report.item(file + ", " + chip.lines() + " lines, " + chip.used().size() + " in use ("
                    + (unstable ? "label " : "gpio.chip = ") + chip.label() + ")");
            if (unstable) {
                report.detail(ChipLabels.USE_LINE_NAMES);
            } else if (ChipLabels.isHeader(chip.label())) {
                report.detail("this is the header, and the default chip");
            }
            for (DeviceInventory.UsedLine line : chip.used()) {
                report.detail("line " + line.offset() + (line.name().isEmpty() ? "" : " (" + line.name() + ")")
                        + " is an " + (line.output() ? "output" : "input") + " of "
                        + (line.consumer().isEmpty() ? "the kernel" : line.consumer()));
            }
        } catch (IOException failure) {
            report.item(file + " cannot be read");
            report.problem(String.valueOf(failure.getMessage()));
        }
    }

    /** Most PCs have an SMBus that no panel wants, so an unfit adapter is only remarked on. */
    private void checkAdapter(Path file) {
        try {
            if (Files.isWritable(file)) {
                inventory.checkI2c(file);
            }
        } catch (IOException unfit) {
            report.detail(String.valueOf(unfit.getMessage()));
        }
    }

    private void checkAccess(Path file, String subsystem) throws IOException {
        Optional<String> remedy = account.remedyFor(file, subsystem);
        remedy.ifPresent(how -> report.problem("The user " + account.name() + " cannot open " + file + ": " + how));
    }

    private static List<Path> sorted(List<Path> files) {
        return files.stream().filter(Files::exists).sorted(Sysfs.BY_NUMBER).toList();
    }
}
