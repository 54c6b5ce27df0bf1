package io.fascia.kit.gamma;

import io.fascia.api.gamma.Bank;
import io.fascia.api.gamma.GammaLayout;
import io.fascia.api.gamma.GammaPicture;
import io.fascia.api.gamma.Output;
import io.fascia.api.gamma.Profile;
import io.fascia.api.gamma.Scale;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.RejectedException;
import io.fascia.kit.settings.TextFile;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.ValueType;
import io.fascia.kit.settings.Values;
import io.fascia.kit.table.Row;
import io.fascia.kit.table.SafeCsv;
import io.fascia.kit.table.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads and writes gamma profiles as lists. What {@link #write} gives, {@link #read} takes. */
public final class Profiles {
    /** The setting that names a chip's profile. */
    public static final Key<Optional<Path>> KEY = Key.optional(
            "profile",
            Types.path(),
            "A gamma profile, applied at the start and whenever it is saved. Without one, starting changes no output.");

    private static final int MOST_ROWS = 500;
    private static final Pattern PIN_NAME = Pattern.compile("^(OUT ?)?0*");
    private static final Key<Optional<Double>> VOLTS = Key.optional(
            "volts", ValueType.of("a voltage such as 7.5", Profiles::parseVolts), "The voltage, in place of the code.");

    private final GammaLayout layout;
    private final VcomLimits limits;
    private final Key<String> channel;
    private final Key<Optional<Integer>> code;
    private final Key<Bank> bank;

    private Profiles(GammaLayout layout, VcomLimits limits) {
        List<String> names = layout.channels();
        this.layout = layout;
        this.limits = limits;
        channel = Key.required(
                "channel",
                ValueType.of(
                        "a channel from " + names.get(0) + " to " + names.get(names.size() - 1) + ", or vcom",
                        this::parseChannel),
                "The output.");
        int topCode = Math.max(layout.gamma().topCode(), layout.vcom().topCode());
        code = Key.optional("code", Types.whole(0, topCode), "The number for the chip's converter.");
        bank = Key.withDefault("bank", Types.choice(layout.banks(), Bank::name), "A", "The curve.");
    }

    /** The profile that {@link #KEY} names; empty without one. */
    public static Profile attached(Values values, GammaLayout layout) {
        return attached(values, layout, VcomLimits.of(layout.vcom()));
    }

    /** The same, for a chip whose settings limit its VCOM. */
    public static Profile attached(Values values, GammaLayout layout, VcomLimits limits) {
        Profile profile = values.get(KEY)
                .map(path -> values.attachment(KEY, path, file -> read(file, layout, limits)))
                .orElse(Profile.EMPTY);
        Curves.warnings(layout, profile, profile).forEach(warning -> values.warn(KEY, warning));
        limits.warning(profile).ifPresent(warning -> values.warn(KEY, warning));
        return profile;
    }

    /**
     * Checks a profile whole. A voltage becomes the nearest code.
     *
     * @throws RejectedException with each wrong row
     */
    public static Profile read(TextFile file, GammaLayout layout) throws RejectedException {
        return read(file, layout, VcomLimits.of(layout.vcom()));
    }

    private static Profile read(TextFile file, GammaLayout layout, VcomLimits limits) throws RejectedException {
        var reader = new Profiles(layout, limits);
        var table = new Table("a gamma profile", List.of(reader.channel, reader.code, VOLTS, reader.bank), MOST_ROWS);
        return new Profile(table.read(file, reader::readAllowedRow).stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /** A row for each output whose code is known. */
    public static String write(GammaPicture picture) {
        GammaLayout layout = picture.layout();
        int columns = picture.readBack() ? 4 : 5;
        List<List<String>> rows = new ArrayList<>();
        for (Output output : layout.outputs()) {
            picture.profile()
                    .code(output)
                    .ifPresent(code -> rows.add(List.of(
                                    output.channel(),
                                    code.toString(),
                                    layout.scale(output)
                                            .volts(code)
                                            .map(Profiles::format)
                                            .orElse(""),
                                    output.isVcom() ? "" : output.bank().name(),
                                    "last written")
                            .subList(0, columns)));
        }
        return SafeCsv.write(List.of("channel", "code", "volts", "bank", "note").subList(0, columns), rows);
    }

    private Map.Entry<Output, Integer> readAllowedRow(Row row) {
        Map.Entry<Output, Integer> entry = readRow(row);
        limits.objection(new Profile(Map.ofEntries(entry)))
                .ifPresent(objection -> row.reject(row.has(code) ? code : VOLTS, objection));
        return entry;
    }

    private Map.Entry<Output, Integer> readRow(Row row) {
        var output = new Output(row.get(channel), row.get(bank));
        if (output.isVcom() && output.bank() != Bank.A) {
            throw row.abandon(bank, "does not apply to VCOM, which all banks share; leave it empty");
        }
        row.unique(channel, output);
        Scale scale = layout.scale(output);
        if (!row.has(code) && row.has(VOLTS)) {
            return Map.entry(output, codeOfVolts(row, output, scale));
        }
        int given = row.require(code, "give a code or volts");
        if (!scale.has(given)) {
            throw row.abandon(code, given + " is out of range for " + output + "; use 0 to " + scale.topCode());
        }
        // A spreadsheet may have rounded the volts that were printed beside the code.
        if (row.has(VOLTS) && Math.abs(nearestCode(row, output, scale) - given) > 1) {
            row.reject(
                    VOLTS,
                    "disagrees with code " + given + ", which gives "
                            + format(scale.volts(given).orElseThrow()) + " V; empty one of the two cells");
        }
        return Map.entry(output, given);
    }

    private static int codeOfVolts(Row row, Output output, Scale scale) {
        long nearest = nearestCode(row, output, scale);
        if (!scale.has(nearest)) {
            double first = scale.volts(0).orElseThrow();
            double last = scale.volts(scale.topCode()).orElseThrow();
            throw row.abandon(
                    VOLTS,
                    row.get(VOLTS).orElseThrow() + " V is out of range for " + output + "; use "
                            + format(Math.min(first, last)) + " to " + format(Math.max(first, last)));
        }
        return (int) nearest;
    }

    private static long nearestCode(Row row, Output output, Scale scale) {
        return scale.transfer()
                .orElseThrow(() -> row.abandon(
                        VOLTS,
                        "cannot be used for " + output + " until the device's settings give its supply and resistors;"
                                + " add those, or give only a code"))
                .nearestCode(row.get(VOLTS).orElseThrow());
    }

    /** Takes the pin's name too, as in OUT7 or OUTA. */
    private Optional<String> parseChannel(String text) {
        String name = PIN_NAME.matcher(text.toUpperCase(Locale.ROOT)).replaceFirst("");
        return name.equalsIgnoreCase(Output.VCOM.channel())
                ? Optional.of(Output.VCOM.channel())
                : layout.channels().stream().filter(name::equalsIgnoreCase).findFirst();
    }

    private static Optional<Double> parseVolts(String text) {
        try {
            return Optional.of(Types.number().parse(text.replaceFirst(" ?[Vv]$", "")));
        } catch (InvalidValueException notANumber) {
            return Optional.empty();
        }
    }

    /** Four decimals, since three could be taken for a group of thousands. */
    private static String format(double volts) {
        return String.format(Locale.ROOT, "%.4f", volts);
    }
}
