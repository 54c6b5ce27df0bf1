package io.fascia.tests.panels;

import static io.fascia.tests.Installation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.tests.Archive;
import io.fascia.tests.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** One of the archive's example panels, as its user sees it in {@code fascia show}. */
final class ExamplePanel implements AutoCloseable {
    private static final int ROW_HEIGHT = 8;

    final Installation installation;
    private final String name;

    ExamplePanel(Path home, String name) throws IOException {
        this.name = name;
        this.installation = new Installation(home).withExample(name);
    }

    /** Does what the manual says: removes the made-up files, and copies in those for the PLC. */
    void changeToPlc(String address) throws IOException {
        try (Stream<Path> files = Files.list(installation.config())) {
            for (Path file : files.toList()) {
                if (Files.readString(file).contains("made-up")) {
                    Files.delete(file);
                }
            }
        }
        Path plc = Archive.ROOT.resolve("examples").resolve(name).resolve("plc");
        Files.copy(plc.resolve("tags.csv"), installation.config().resolve("tags.csv"));
        String link = Files.readString(plc.resolve("fascia.modbus-plc.cfg"));
        installation.save("fascia.modbus-plc.cfg", link.replace("host = 192.0.2.10", address));
    }

    /** Starts with one more matrix, on which {@link #awaitText} has the expected text drawn. */
    void start() throws IOException {
        installation
                .save("fascia.ht1632c-model.cfg", "cs = 40, 41, 42", "wr = 43", "data = 44")
                .simulate();
    }

    /** On a slow machine the press can last long enough to repeat. */
    void press(String button) {
        for (String level : List.of("low", "high")) {
            installation.ask("simulate", "input", button, "gpio", level).succeeded();
            String signal = "\n" + button + (level.equals("low") ? " +1 " : " +0 ");
            eventually(() -> assertThat(installation.ask("status").out()).containsPattern(signal));
        }
    }

    String drawing(String device) {
        return installation.ask("show", device).succeeded();
    }

    /** Waits until a row of a matrix has the pixels of this text, in any place and in this colour. */
    void awaitText(String matrix, int row, String text, char colour) {
        installation.ask("text", "model", "--", text).succeeded();
        List<String> expected = letters(drawing("model"), 0).stream()
                .map(line -> line.replaceAll("[^.]", String.valueOf(colour)))
                .toList();
        eventually(() -> assertThat(letters(drawing(matrix), row)).as(text).isEqualTo(expected));
    }

    void awaitDrawing(String device, String... parts) {
        eventually(() -> assertThat(drawing(device)).contains(parts));
    }

    @Override
    public void close() {
        installation.close();
    }

    private static List<String> letters(String drawing, int row) {
        List<String> lines = drawing.lines()
                .skip(1 + (long) ROW_HEIGHT * row)
                .limit(ROW_HEIGHT)
                .map(line -> line.replaceAll("[| ]", ""))
                .toList();
        int left = lines.stream()
                .mapToInt(line -> line.length() - line.replaceFirst("^\\.+", "").length())
                .min()
                .orElseThrow();
        return lines.stream()
                .map(line -> line.substring(left).replaceFirst("\\.+$", ""))
                .toList();
    }
}
