package io.fascia.tests.wire;

import io.fascia.tests.Outcome;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** What Debian's luma drivers, which know nothing of Fascia, put on the wire. */
final class Luma {
    private static final Path SCRIPT = Path.of("src/test/resources/io/fascia/tests/wire/luma_wire.py");

    private Luma() {}

    /** One transaction, or with no bytes a pause. */
    static final class Event {
        final byte[] bytes;
        final int waitNanos;

        Event(byte[] bytes, int waitNanos) {
            this.bytes = bytes;
            this.waitNanos = waitNanos;
        }
    }

    /** The traffic of the set-up, and then that of each picture. The script explains the arguments. */
    static List<List<Event>> traffic(String device, List<String> pictures) {
        var command = new ProcessBuilder("/usr/bin/python3", SCRIPT.toString(), device);
        pictures.forEach(
                picture -> command.command().add(HexFormat.of().formatHex(picture.getBytes(StandardCharsets.UTF_8))));
        return Stream.of(Outcome.of(command).succeeded().split("picture\n", -1))
                .map(part -> part.lines().map(Luma::event).toList())
                .toList();
    }

    private static Event event(String line) {
        String[] words = line.split(" ", -1);
        if (words[0].equals("wait")) {
            return new Event(new byte[0], Integer.parseInt(words[1]));
        }
        return new Event(HexFormat.of().parseHex(words[1]), 0);
    }
}
