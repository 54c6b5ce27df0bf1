package io.fascia.signal.formulas.memory;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fascia.kit.store.StoredFile;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;

/** The totals of one formula list on the disk: a line for each, with a checksum, so that damage costs only its line. */
public final class TotalsFile {
    private static final Pattern LINE =
            Pattern.compile("((\\S+) (-?[0-9.]{1,60}(?:E[+-]?[0-9]{1,3})?) (true|false)) ([0-9a-f]{1,8})");

    private final StoredFile file;

    /**
     * What could be read.
     *
     * @param loss what could not, for the user
     */
    public record Contents(Map<String, StoredTotal> totals, Optional<String> loss) {}

    public TotalsFile(Path dataFolder, String listName) {
        this.file = new StoredFile(
                dataFolder.resolve("totals").resolve(URLEncoder.encode(listName, UTF_8) + ".totals"),
                "formula-totals",
                1);
    }

    public Contents read() {
        Map<String, StoredTotal> totals = new LinkedHashMap<>();
        if (!Files.exists(file.path(), LinkOption.NOFOLLOW_LINKS)) {
            return new Contents(totals, Optional.empty());
        }
        try {
            List<String> lines = file.read().orElse("").lines().toList();
            lines.stream()
                    .map(LINE::matcher)
                    .filter(line -> line.matches() && checksum(line.group(1)).equals(line.group(5)))
                    .forEach(line -> totals.put(
                            URLDecoder.decode(line.group(2), UTF_8),
                            new StoredTotal(new BigDecimal(line.group(3)), Boolean.parseBoolean(line.group(4)))));
            int damaged = lines.size() - totals.size();
            return new Contents(
                    totals,
                    damaged == 0
                            ? Optional.empty()
                            : Optional.of(damaged + " of " + lines.size() + " stored totals could not be read"
                                    + keepDamagedFile()));
        } catch (IOException unreadable) {
            return new Contents(totals, Optional.of("the stored totals could not be read" + keepDamagedFile()));
        }
    }

    /** The exception's message is for the user. */
    public void write(Map<String, StoredTotal> totals) throws IOException {
        file.write(totals.entrySet().stream()
                .map(entry -> URLEncoder.encode(entry.getKey(), UTF_8) + " "
                        + entry.getValue().amount() + " " + entry.getValue().resetWasTrue())
                .map(line -> line + " " + checksum(line) + "\n")
                .collect(Collectors.joining()));
    }

    /** A copy, so that the readable lines stay where the next start looks for them. */
    private String keepDamagedFile() {
        String consequence = ", and start from 0; ";
        try {
            Path copy = Files.createTempFile(
                    Objects.requireNonNull(file.path().getParent()), file.path().getFileName() + ".", ".unread");
            Files.write(copy, Files.readAllBytes(file.path()));
            return consequence + "the damaged file is kept as " + copy;
        } catch (IOException uncopied) {
            return consequence + "check " + file.path() + " and its disk";
        }
    }

    private static String checksum(String text) {
        var sum = new CRC32();
        sum.update(text.getBytes(UTF_8));
        return Long.toHexString(sum.getValue());
    }
}
