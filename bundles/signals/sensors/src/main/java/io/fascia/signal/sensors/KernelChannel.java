package io.fascia.signal.sensors;

import io.fascia.kit.settings.ValueType;
import io.fascia.kit.settings.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One input of a kernel device, as users write it: {@code lm75/temp1}. */
record KernelChannel(String device, String input) {
    static ValueType<KernelChannel> type(String example) {
        return ValueType.of(
                "a device's name and one of its inputs, such as " + example,
                text -> Optional.of(text.split("/", 2))
                        .filter(parts -> parts.length == 2 && !parts[0].isBlank() && !parts[1].isBlank())
                        .map(parts -> new KernelChannel(parts[0].strip(), parts[1].strip())));
    }

    /**
     * Finds the input by its name or its label.
     *
     * @param files matches the files that hold values, with the input's name as its first group
     * @param prefix what those files have before the input's name
     */
    String findIn(Path attributes, Pattern files, String prefix) throws IOException {
        Set<String> present = new TreeSet<>();
        for (String file : SmallFiles.namesIn(attributes)) {
            Matcher value = files.matcher(file);
            if (value.matches()) {
                if (Stream.of(file, value.group(1), prefix + value.group(1)).anyMatch(input::equalsIgnoreCase)) {
                    return value.group(1);
                }
                present.add(value.group(1));
            }
        }
        List<String> labelled = present.stream()
                .filter(name -> SmallFiles.label(attributes.resolve(prefix + name + "_label"))
                        .filter(input::equalsIgnoreCase)
                        .isPresent())
                .toList();
        if (labelled.size() == 1) {
            return labelled.get(0);
        }
        throw new IOException(
                labelled.isEmpty()
                        ? device + " has no input " + Wording.quote(input) + "; "
                                + SmallFiles.alternatives(input, present, "it has none that can be polled")
                        : device + " has more than one input labelled " + Wording.quote(input) + "; use "
                                + Wording.oneOf(labelled));
    }

    /** As in lm75/temp1 and coretemp/Core 0. */
    boolean isTemperature() {
        return toString().toLowerCase(Locale.ROOT).contains("temp");
    }

    @Override
    public String toString() {
        return device + "/" + input;
    }
}
