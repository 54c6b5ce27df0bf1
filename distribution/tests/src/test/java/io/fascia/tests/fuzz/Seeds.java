package io.fascia.tests.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.signal.modbus.server.ModbusServerTarget;
import io.fascia.tests.Archive;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Sound inputs to start from: the demo's files, every kind's keys, the built-in glasses and some commands. */
final class Seeds {
    private static final Pattern LIST = Pattern.compile("(?m)^[a-z.]+ = (\\S+\\.csv)$");
    private static final List<String> COMMANDS = List.of(
            "status --json",
            "show front",
            "text front 12:34",
            "text lcd -1.5",
            "pixels front 3,4 5,6,red",
            "pixels lcd 0,1",
            "levels lamps 0=65535 1=4000",
            // Jazzer makes no input much longer than the longest seed.
            "text front " + "A text that has to scroll. ".repeat(6).replace(' ', '_'),
            "message front Lunch --for 30s",
            "test lamps",
            "release front",
            "simulate report",
            "trace front --help",
            "shelve air-high 5m",
            "help gamma");

    /** For the kinds that the demo lacks. They are only checked, so nothing is connected to. */
    private static final List<String> LINKS = List.of(
            "fascia.modbus-plc.cfg\fhost = 192.0.2.10\ntags = tags.csv\npoll = 250ms\nheartbeat = oil\n\f"
                    + "name,table,address,type,order,bit,scale,unit\noil,holding,0,int16,,,0.1,C\n"
                    + "flow,holding,1,float32,CDAB,,,l/min\ndoor,holding,7,,,2,,\npump,coil,10,,,,,\n",
            "fascia.modbus-hmi.cfg\flisten = 192.0.2.1:1502\nallow = 192.0.2.10, ::1\ntags = tags.csv\n\f"
                    + "name,table,address,type,bit,invalid,value\noil,holding,0,int16,,,\n"
                    + "hot,input,0,,3,1,oil > 80\nhalf,input,1,float32,,0x7FC00000,oil / 2\n",
            "fascia.mqtt-plant.cfg\furl = mqtt://broker.example:1883\ntopic = plant/press\nsubscriptions = t.csv\n\f"
                    + "name,topic,field,max.age,unit\noil,plc/press,oil.temperature,10s,C\ndoor,plc/door,,5m,\n");

    /** Pieces that parsers tend to trip over. */
    static final List<String> AWKWARD = List.of(
            "\n|\r|,|;|\"|=|:|-|.|\\|%|#| |\0|\u00FF|\\uD800|\\u0000|0|-1|2147483647|99999999999999999999|1e999|NaN"
                    .split("\\|"));

    private Seeds() {}

    static List<byte[]> of(Parser parser, ClassLoader bundles) throws IOException {
        List<byte[]> seeds = new ArrayList<>();
        switch (parser) {
            case CONFIGURATION -> {
                for (String folder : List.of("config", "examples/pump-skid/config", "examples/andon/config")) {
                    addFilesOf(Archive.ROOT.resolve(folder), seeds);
                }
                LINKS.forEach(link -> seeds.add(link.getBytes(UTF_8)));
                ServiceLoader.load(Kind.class, bundles).forEach(kind -> seeds.add(everyKey(kind)));
            }
            case FORMULA -> FormulaTarget.SEEDS.forEach(formula -> seeds.add(formula.getBytes(UTF_8)));
            case MODBUS -> seeds.addAll(ModbusServerTarget.SEEDS);
            case SEGMENT_MAP -> {
                for (String glass : List.of("pdc-6x1", "sonoff")) {
                    try (InputStream map =
                            bundles.getResourceAsStream("io/fascia/driver/gn1621/internal/" + glass + ".csv")) {
                        seeds.add(map.readAllBytes());
                    }
                }
            }
            case FRAMES, COMMANDS -> {
                for (String command : COMMANDS) {
                    byte[] lines = command.replace(' ', '\n').getBytes(UTF_8);
                    seeds.add(parser == Parser.FRAMES ? Parser.framed(lines) : lines);
                }
            }
        }
        return seeds;
    }

    private static void addFilesOf(Path folder, List<byte[]> seeds) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(any -> any.toString().endsWith(".cfg"))
                    .sorted()
                    .toList()) {
                // Comments would soak up most mutations; the settings that they suggest are worth having.
                String text = Files.readString(file).replaceAll("(?m)^(#(?! [a-z.]+ = ).*)?\n", "");
                Matcher list = LIST.matcher(text);
                String attached = list.find() ? Files.readString(file.resolveSibling(list.group(1))) : "";
                seeds.add(String.join("\f", file.getFileName().toString(), text, attached)
                        .getBytes(UTF_8));
            }
        }
    }

    private static byte[] everyKey(Kind<?> kind) {
        var text = new StringBuilder(kind.pid() + (kind.isSingle() ? "" : "-one") + ".cfg\f");
        for (Key<?> key : kind.keys()) {
            text.append(key.name() + " = " + key.defaultText().orElse("1") + "\n");
        }
        return text.toString().getBytes(UTF_8);
    }
}
