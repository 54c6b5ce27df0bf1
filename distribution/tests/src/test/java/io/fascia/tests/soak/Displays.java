package io.fascia.tests.soak;

import com.google.gson.JsonParser;
import io.fascia.tests.Installation;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Holds each chip's model to what it should show. Those that show a signal are left to {@link Values}. */
final class Displays {
    private static final DateTimeFormatter FACE =
            DateTimeFormatter.ofPattern("HHmmss").withZone(ZoneOffset.UTC);
    private static final Instant EARLIEST_TIME = Instant.parse("2025-01-01T00:00:00Z");
    private static final int WIDTH = 32;
    private static final int HEIGHT = 8;

    private final Installation panel;
    private final Enclosure enclosure;
    private final PanelFiles files;
    private final Watch watch;
    private final Random pictures = new Random(0);
    private List<String> lastTicker = List.of();

    Displays(Installation panel, Enclosure enclosure, PanelFiles files, Watch watch) {
        this.panel = panel;
        this.enclosure = enclosure;
        this.files = files;
        this.watch = watch;
    }

    static void judge(Watch watch, String device, Card card, boolean right, String... bundles) {
        var subject = new Watch.Subject(device, "display", PanelFiles.REFRESH, List.of(bundles));
        watch.saw(subject, card.at(), right ? Optional.empty() : Optional.of(card.text()));
    }

    /** Draws a new picture, which must be on the chip when the command returns. */
    void drawAndLook() {
        Set<String> wanted = new TreeSet<>();
        pictures.ints(24, 0, WIDTH * HEIGHT).forEach(place -> wanted.add(place % WIDTH + "," + place / WIDTH));
        List<String> command = new ArrayList<>(List.of("pixels", "sign"));
        command.addAll(wanted);
        panel.ask(command.toArray(String[]::new));

        Card card = Card.of(panel, "sign");
        Set<String> lit = new TreeSet<>();
        for (int y = 0; y < card.rows().size(); y++) {
            String row = card.rows().get(y);
            for (int x = row.indexOf('#'); x >= 0; x = row.indexOf('#', x + 1)) {
                lit.add(x + "," + y);
            }
        }
        judge(watch, "sign", card, lit.equals(wanted) && card.rows().size() == HEIGHT, "driver.ht1632c");
    }

    void look() {
        Card time = Card.of(panel, "time");
        judge(watch, "time", time, isTheTime(time), "driver.gn1621", "app.clock");

        Card ticker = Card.of(panel, "ticker");
        boolean moves = !ticker.rows().equals(lastTicker) || enclosure.now().isBefore(EARLIEST_TIME);
        boolean lit = ticker.has(".{0,31}#.*") && ticker.has(".{32,}#.*");
        judge(watch, "ticker", ticker, moves && lit, "driver.ht1632c", "app.clock");
        lastTicker = ticker.rows();

        // The first alarm stands and is acknowledged, the second never rises, and the last nine lamps are spare.
        Card lamps = Card.of(panel, "lamps");
        judge(watch, "lamps", lamps, lamps.has(" 0 # \\.( .){5}( \\.){9} *"), "driver.dm632c", "app.monitor");

        Card gamma = Card.of(panel, "gamma");
        boolean driven = !gamma.has(".*floating.*");
        judge(watch, "gamma", gamma, driven && gamma.has(curve("1", "2")), "driver.g1632");

        Card tft = Card.of(panel, "tft");
        judge(watch, "tft", tft, tft.has(curve("A", "B")), "driver.el5625");
    }

    /** The datasheets' rules that were broken since the start. */
    List<String> protocolFaults() {
        return JsonParser.parseString(panel.ask("simulate", "report", "--json").out())
                .getAsJsonObject()
                .getAsJsonArray("violations")
                .asList()
                .stream()
                .map(rule -> rule.getAsString())
                .toList();
    }

    private String curve(String first, String second) {
        return " " + first + " +" + files.volts() + "\\.00 +" + second + " +9\\.00 .*";
    }

    /** Any time at which the look was under way will do, and the second before. */
    private boolean isTheTime(Card card) {
        String reading = card.reading();
        Instant now = enclosure.now();
        if (now.isBefore(EARLIEST_TIME)) {
            return reading.matches("[- .]+");
        }
        return IntStream.rangeClosed(
                        0,
                        1
                                + (int) Duration.ofNanos(System.nanoTime() - card.at())
                                        .toSeconds())
                .anyMatch(late -> reading.equals(FACE.format(now.minus(Duration.ofSeconds(late)))));
    }
}
