package io.fascia.bus.kernel;

import io.fascia.api.bus.Pin;
import io.fascia.bus.kernel.GpioChip.Info;
import io.fascia.kit.bus.Board;
import io.fascia.kit.bus.BusKind;
import io.fascia.kit.bus.LineId;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;

/** Finds lines by what users call them. It asks the kernel each time, since chips come, go and change their numbers. */
public final class GpioChips {
    private static final Pattern KERNEL_NAME = Pattern.compile("gpiochip[0-9]+");

    private static final System.Logger LOG = System.getLogger("fascia");

    private final Kernel kernel;
    private final AtomicBoolean warned = new AtomicBoolean();
    private final String defaultChip;

    /** Where each located chip was found. In a container, a chip's file need not have the kernel's name for it. */
    private final Map<String, Path> paths = new ConcurrentHashMap<>();

    public GpioChips(Kernel kernel, String defaultChip) {
        this.kernel = kernel;
        this.defaultChip = defaultChip;
    }

    /** A line name with no chip is looked for on the default chip, and then on the others. */
    public LineId locate(Pin pin) throws IOException {
        Info chip = pin.chip().isPresent() ? find(pin.chip().get()) : findDefault(pin);
        if (pin.offset().isPresent()) {
            int offset = pin.offset().getAsInt();
            if (offset >= chip.lines()) {
                throw new IOException(chip + " has no line " + offset + "; choose one from 0 to " + (chip.lines() - 1)
                        + ", or another chip");
            }
            return idOf(chip, offset);
        }
        List<LineId> found = named(pin.line(), List.of(chip));
        if (found.isEmpty() && pin.chip().isEmpty()) {
            found = named(pin.line(), scan().chips());
        }
        if (found.isEmpty()) {
            throw new IOException(chip + " has no line named " + pin.line()
                    + (pin.chip().isEmpty() ? ", nor has any other chip that Fascia may open" : "")
                    + "; use a name that gpioinfo lists, or an offset");
        }
        if (found.size() > 1) {
            throw new IOException(
                    "several lines are named " + pin.line() + " " + found + "; give the pin as CHIP:OFFSET");
        }
        return found.get(0);
    }

    /** Takes lines of one chip, which {@link #locate} has found. */
    public Board.Port open(List<Board.Request> lines) throws IOException {
        String name = lines.get(0).id().chip();
        var config = new LineConfig(lines);
        try (GpioChip chip =
                GpioChip.open(kernel, paths.getOrDefault(name, kernel.devices().resolve(name)))) {
            return new LineRequest(chip.request(lines, config), lines, config, kernel.edges());
        }
    }

    private Info findDefault(Pin pin) throws IOException {
        if (!defaultChip.equals(BusKind.AUTOMATIC_CHIP)) {
            return find(defaultChip);
        }
        Scan scan = scan();
        Optional<Info> header = scan.chips().stream()
                .filter(chip -> ChipLabels.isHeader(chip.label()))
                .findFirst();
        if (header.isPresent()) {
            return header.get();
        }
        Info first = find(BusKind.FIRST_CHIP);
        if (ChipLabels.isBesideTheHeader(first.label())) {
            throw new IOException(first
                    + " is not the header, and no chip that Fascia may open is; run fascia doctor, or set gpio.chip");
        }
        if (pin.offset().isPresent() && ChipLabels.followsProbeOrder(first.label()) && !warned.getAndSet(true)) {
            LOG.log(Level.WARNING, "bus: pin " + pin + " is taken on " + first + ", but " + ChipLabels.USE_LINE_NAMES);
        }
        return first;
    }

    private Info find(String wanted) throws IOException {
        if (wanted.startsWith("/") || KERNEL_NAME.matcher(wanted).matches()) {
            return describe(kernel.devices().resolve(wanted));
        }
        Scan scan = scan();
        List<Info> labelled = scan.chips().stream()
                .filter(chip -> chip.label().equals(wanted))
                .toList();
        if (labelled.size() > 1) {
            throw new IOException("several GPIO chips are labelled " + wanted + " " + labelled
                    + "; give one a lasting path with a udev rule, and use that");
        }
        if (!labelled.isEmpty()) {
            return labelled.get(0);
        }
        if (!scan.failures().isEmpty()) {
            IOException failure = scan.failures().get(0);
            throw new IOException(
                    "no GPIO chip that Fascia can open is labelled " + wanted + ": " + failure.getMessage(), failure);
        }
        throw DeviceType.GPIO.missing(
                "no GPIO chip is labelled " + wanted,
                scan.chips().stream().map(Info::toString).toList());
    }

    private List<LineId> named(String name, List<Info> chips) throws IOException {
        List<LineId> found = new ArrayList<>();
        for (Info info : chips) {
            try (GpioChip chip = GpioChip.open(kernel, info.path())) {
                chip.offsetsOf(name).forEach(offset -> found.add(idOf(info, offset)));
            }
        }
        return found;
    }

    private LineId idOf(Info chip, int offset) {
        paths.put(chip.name(), chip.path());
        return new LineId(chip.name(), offset);
    }

    private Info describe(Path path) throws IOException {
        try (GpioChip chip = GpioChip.open(kernel, path)) {
            return chip.info();
        }
    }

    private Scan scan() throws IOException {
        // By name, since one chip can have two files: a Raspberry Pi 5 links gpiochip4 to gpiochip0.
        Map<String, Info> chips = new LinkedHashMap<>();
        List<IOException> failures = new ArrayList<>();
        for (Path path : DeviceType.GPIO.list(kernel.devices())) {
            try {
                Info chip = describe(path);
                chips.putIfAbsent(chip.name(), chip);
            } catch (IOException e) {
                failures.add(e);
            }
        }
        return new Scan(List.copyOf(chips.values()), failures);
    }

    /** The chips that could be opened, and why the others could not. */
    private record Scan(List<Info> chips, List<IOException> failures) {}
}
