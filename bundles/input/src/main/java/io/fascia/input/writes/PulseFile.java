package io.fascia.input.writes;

import io.fascia.kit.store.DurableFiles;
import io.fascia.kit.store.StoredFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** The names of the signals that may still be at 1 because of a pulse. */
final class PulseFile {
    private static final String END = "end\n";
    private static final String PREFIX = "open ";

    private final StoredFile file;

    PulseFile(Path dataFolder) {
        this.file = new StoredFile(dataFolder.resolve("pulses"), "open-pulses", 1);
    }

    Path path() {
        return file.path();
    }

    List<String> read() throws IOException {
        String text = Files.exists(path()) ? file.read().orElse(END) : END;
        List<String> names = text.lines()
                .filter(line -> line.startsWith(PREFIX))
                .map(line -> line.substring(PREFIX.length()))
                .toList();
        if (!text.equals(format(names))) {
            throw new IOException(path() + " is damaged");
        }
        return names;
    }

    /** With no names the file is deleted, which works on a full disk too. */
    void write(List<String> names) throws IOException {
        if (names.isEmpty()) {
            DurableFiles.delete(path());
        } else {
            file.write(format(names));
        }
    }

    private static String format(List<String> names) {
        return names.stream().map(name -> PREFIX + name + "\n").collect(Collectors.joining()) + END;
    }
}
