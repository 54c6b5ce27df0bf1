package io.fascia.driver.gn1621.internal;

import io.fascia.driver.gn1621.Gn1621;
import io.fascia.driver.holtek.Ram;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.host.Directory;
import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.RejectedException;
import io.fascia.kit.settings.TextFiles;
import io.fascia.kit.settings.Wording;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code fascia lcd-map}. The file is saved after each answer, so the command can be stopped at any time. */
@Command(
        name = "lcd-map",
        description = "Finds a segment LCD's map: lights each bit, asks what it is, and writes the map.")
final class LcdMapCommand implements Action {
    private static final Pattern GO = Pattern.compile("go +([0-9]|[12][0-9]|3[01])(?:[ ,]+([0-3]))?");
    private static final List<String> HELP = List.of(
            " aaa    Type what is lit. Digits count from 0 at the left, and rows from 0 at the top.",
            "f   b     g 2        segment g of digit 2; g 2 1 is in row 1, and bc 0 is two segments",
            " ggg      point 2    or colon 2: the mark after digit 2",
            "e   c     celsius    an icon, by any name; minus is the sign before a row",
            " ddd      Enter      nothing is lit, or the answer in brackets stays; none removes it",
            "          back, go ADDRESS, done");

    @Parameters(index = "0", paramLabel = "DEVICE", description = "The NAME in fascia.gn1621-NAME.cfg.")
    private String device = "";

    @Parameters(
            index = "1",
            paramLabel = "FILE",
            description = "The map to write. If it exists, the command goes on where it ends.")
    private String file = "";

    @Override
    public int run(Session session) throws IOException, RefusedException {
        Gn1621 chip = chip(session);
        try {
            var map = new MapDraft(file, savedText(session));
            try {
                askAll(session, map);
            } finally {
                chip.release();
            }
            return report(session, map);
        } catch (RejectedException wrong) {
            throw new RefusedException(String.valueOf(wrong.getMessage()));
        }
    }

    private void askAll(Session session, MapDraft map) throws IOException, RefusedException, RejectedException {
        var answers = new BufferedReader(new InputStreamReader(session.caller().in(), StandardCharsets.UTF_8));
        save(session, map);
        session.println(HELP);
        int bit = Math.min(map.resumeAt(), MapDraft.BITS - 1);
        while (bit < MapDraft.BITS) {
            byte[] cells = new byte[Gn1621.ADDRESSES];
            cells[bit / Ram.CELL_BITS] = (byte) (1 << bit % Ram.CELL_BITS);
            // The driver may be updated while the user thinks.
            chip(session).write(0, cells);
            String known = map.answerFor(bit).map(answer -> " [" + answer + "]").orElse("");
            session.printRaw(Wording.printable(
                    "address " + bit / Ram.CELL_BITS + ", bit " + bit % Ram.CELL_BITS + known + ": "));
            String answer = Objects.requireNonNullElse(answers.readLine(), "done");
            bit = take(session, map, bit, answer.strip().toLowerCase(Locale.ROOT));
        }
        session.println("");
    }

    /** Gives the bit to ask about next. */
    private int take(Session session, MapDraft map, int bit, String answer) throws IOException {
        Matcher go = GO.matcher(answer);
        if (go.matches()) {
            return Ram.CELL_BITS * Integer.parseInt(go.group(1))
                    + Integer.parseInt(Objects.requireNonNullElse(go.group(2), "0"));
        }
        return switch (answer.split(" ", 2)[0]) {
            case "" -> bit + 1;
            case "back" -> Math.max(0, bit - 1);
            case "done", "quit", "exit" -> MapDraft.BITS;
            case "go", "help", "?" -> {
                session.println(HELP);
                yield bit;
            }
            default -> note(session, map, bit, answer) ? bit + 1 : bit;
        };
    }

    private boolean note(Session session, MapDraft map, int bit, String answer) throws IOException {
        try {
            if (answer.equals("none")) {
                map.forget(bit);
            } else {
                map.answer(bit, answer);
            }
        } catch (InvalidValueException wrong) {
            session.println("  " + wrong.getMessage());
            return false;
        }
        save(session, map);
        return true;
    }

    private int report(Session session, MapDraft map) throws IOException {
        try {
            for (String doubt : SegmentMap.read(map.text()).doubts()) {
                session.warn("warning: " + doubt);
            }
            session.println("Saved " + file + ". Name it with the key glass, and try it with: fascia test " + device);
            return ExitStatus.DONE;
        } catch (RejectedException unfinished) {
            session.warn(unfinished.problems().get(0).toString());
            session.println("Saved " + file + ", which is not complete yet. Run the same command to go on.");
            return ExitStatus.REFUSED;
        }
    }

    private String savedText(Session session) throws IOException, RefusedException {
        return TextFiles.decode(
                session.readFileIfThere(file, TextFiles.LARGEST_ATTACHMENT).orElse(new byte[0]));
    }

    private void save(Session session, MapDraft map) throws IOException {
        try (OutputStream out = session.caller().create(file)) {
            out.write(map.text().text().getBytes(StandardCharsets.UTF_8));
        }
    }

    private Gn1621 chip(Session session) throws RefusedException {
        var chips = new Directory<Gn1621>("gn1621");
        session.services(Gn1621.class).forEach(chips::add);
        return chips.find(device).orElseThrow(() -> new RefusedException(chips.describeMissing(device)));
    }
}
