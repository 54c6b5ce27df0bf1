package io.fascia.tests.soak;

import io.fascia.tests.Installation;
import io.fascia.tests.Mosquitto;
import io.fascia.tests.Outcome;
import io.fascia.tests.Plc;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;

/** Runs a panel under all its faults at once, and holds it to its promises. */
final class Soak {
    /** A failure of the code that neither the disk nor a broken jar explains. */
    private static final Pattern BUG = Pattern.compile(
            "has a defect|^java\\.(lang|util)\\.(?!ClassNotFound|NoClassDefFound)\\S*(Exception|Error)\\b(?!: Could not load implementation)");

    private Soak() {}

    /** Empties the folder, works in it, prints the report, and gives the breaches. */
    static List<String> run(Path folder, SoakedBus bus, Duration length, long seed) throws IOException {
        Outcome.of(new ProcessBuilder("rm", "-rf", folder.toString())).succeeded();
        Files.createDirectories(folder);
        try (var diary = new Diary(folder.resolve("diary"));
                var panel = bus.install(folder);
                var enclosure = new Enclosure(panel, bus);
                var plc = new Plc("tcp", folder);
                var broker = new Mosquitto(folder.resolve("broker"), "persistence true");
                var sources = new Sources(folder, plc, broker);
                var lanes = new Lanes(diary, seed)) {
            var files = new PanelFiles(panel, folder, plc, broker);
            var trail = new AlarmTrail(panel, enclosure, broker, folder.resolve("contact"), diary);
            var watch = new Watch(diary);
            var displays = new Displays(panel, enclosure, files, watch);
            var values = new Values(panel, sources.all(), watch, diary);
            var footprint = new Footprint(enclosure, folder, diary);
            var updates = new Updates(panel, files, folder, watch, diary);
            var faults = new Faults(panel, files, enclosure, watch, lanes);

            sources.all().forEach(source -> lanes.keep("feed " + source.name(), Sources.FEED, source::feed));
            enclosure.start();
            panel.awaitOk();
            trail.acknowledgeOnceActive("standing");
            if (Footprint.warmsUp(length)) {
                updates.fillTheStore();
            }

            lanes.look("draw", Watch.GLANCE, displays::drawAndLook);
            lanes.look("displays", Watch.GLANCE, displays::look);
            lanes.look("values", Watch.GLANCE, values::look);
            lanes.keep("journal", Duration.ofSeconds(5), trail::readJournal);
            lanes.disturb("footprint", Footprint.interval(length), random -> footprint.sample());
            lanes.disturb("alarms", Duration.ofMillis(100), trail::toggle);
            lanes.disturb("pulses", Duration.ZERO, random -> trail.pulse(random, lanes, watch));
            lanes.disturb("swaps", Duration.ofSeconds(15), random -> updates.swapUnderThePulses());
            lanes.deal("serial chips", faults.ofSerialChips());
            lanes.deal("I2C", faults.ofI2c());
            lanes.deal("time", faults.ofTime());
            lanes.deal("disk", faults.ofDisk());
            sources.all().forEach(source -> lanes.deal(source.name(), faults.of(source)));
            lanes.deal("edits", new Edits(panel, files, watch, lanes).all());
            lanes.deal("updates", updates.all());

            if (lanes.runFor(length, panel.runtime())) {
                lanes.attempt("the status at the end", panel::awaitOk);
                lanes.attempt("the alarms' account", trail::audit);
                displays.protocolFaults().forEach(rule -> diary.breach("protocol fault: " + rule));
                footprint.judge(length);
                lanes.stopLooking();
                new BadDiskStarts(panel, enclosure, sources.all().get(0), trail, updates, diary).run(length, lanes);
            } else {
                diary.breach("the runtime ended with status " + panel.runtime().exitValue());
            }
            reportBugs(panel, diary);
            System.out.printf("Soak of %d s on %s, seed %d%n%s", length.toSeconds(), bus, seed, diary.report());
            return diary.breaches();
        }
    }

    private static void reportBugs(Installation panel, Diary diary) throws IOException {
        panel.log()
                .lines()
                .filter(BUG.asPredicate())
                .filter(line -> !line.contains(Updates.PLANTED))
                .distinct()
                .forEach(line -> diary.breach("logged: " + line));
    }
}
