package io.fascia.tests.soak;

import io.fascia.tests.Installation;
import io.fascia.tests.Mosquitto;
import io.fascia.tests.Plc;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The panel's configuration: every sort of chip, application and source. */
final class PanelFiles {
    static final Duration REFRESH = Duration.ofSeconds(2);
    static final List<String> SIGNALS = List.of("file", "hwmon", "plc", "broker");
    static final String TICKER = "fascia.ht1632c-ticker.cfg";
    static final String LAMPS = "fascia.dm632c-lamps.cfg";
    static final String GAMMA = "fascia.g1632-gamma.cfg";

    private static final String EVERY_CHIP = "refresh = " + REFRESH.toSeconds() + "s\n";
    private static final String SHARED_LINES = "wr = 6\ndata = 13\n" + EVERY_CHIP;

    private final Installation panel;
    private final Map<String, String> texts = new HashMap<>();
    private volatile int volts;

    PanelFiles(Installation panel, Path folder, Plc plc, Mosquitto broker) throws IOException {
        this.panel = panel;
        describeChips();
        describeSources(folder, plc, broker);
        describeApplications();
        put("fascia.updates.cfg", "timeout = 4s\nsteady = 200ms");
        saveProfiles(12);
    }

    /** Saves a file as it was at the start, with these lines after it. */
    void save(String name, String more) throws IOException {
        panel.save(name, texts.get(name), more);
    }

    /** What the first channel of both gamma chips should give. */
    int volts() {
        return volts;
    }

    void saveProfiles(int first) throws IOException {
        panel.save("gamma.csv", "channel,volts", "1," + first, "2,9");
        panel.save("tft.csv", "channel,volts", "A," + first, "B,9");
        volts = first;
    }

    /** Some have a read line and some have none, since the drivers then recover in different ways. */
    private void describeChips() throws IOException {
        put("fascia.ht1632c-sign.cfg", SHARED_LINES + "cs = 5\nrd = 12");
        put(TICKER, SHARED_LINES + "cs = 7, 8\nscroll.speed = 100");
        put("fascia.gn1621-time.cfg", SHARED_LINES + "cs = 4\nrd = 15");
        int select = 30;
        for (String signal : SIGNALS) {
            put("fascia.gn1621-" + signal + "-lcd.cfg", SHARED_LINES + "cs = " + select++);
        }
        put(LAMPS, EVERY_CHIP + "dck = 20\ndai = 21\nlat = 22\ndao = 23");
        put(GAMMA, EVERY_CHIP + "i2c = 1\naddress = 0x74\nstatic.hi = 16\nprofile = gamma.csv");
        put("fascia.el5625-tft.cfg", EVERY_CHIP + "spi = 0.1\nvrefh = 16\nvrefl = 0\nprofile = tft.csv");
    }

    private void describeSources(Path folder, Plc plc, Mosquitto broker) throws IOException {
        String often = "\npoll = 100ms";
        put("fascia.sensor-file.cfg", "file = " + folder.resolve("count") + "\nscale = 0.1\nmax.age = 2s" + often);
        put("fascia.sensor-hwmon.cfg", "hwmon = lm75/temp1\nsysfs = " + folder.resolve("sys") + often);
        put("fascia.sensor-contact.cfg", "file = " + folder.resolve("contact") + often);
        put("fascia.sensor-pulse.cfg", "gpio = 26\npull = down\ndebounce = 0ms");
        put("fascia.sensor-wave.cfg", "wave = sine");
        put("tags.csv", "name,table,address,scale\nplc,holding," + Sources.REGISTER + ",0.1");
        put("fascia.modbus-line.cfg", plc.settings() + "\ntags = tags.csv" + often);
        put("topics.csv", "name,topic,max.age,scale\nbroker," + Sources.TOPIC + ",2s,0.1");
        put("fascia.mqtt-plant.cfg", "url = " + broker.url() + "\ntopic = soak\nsubscriptions = topics.csv");
    }

    private void describeApplications() throws IOException {
        put("fascia.clock-time.cfg", "display = time\nzone = UTC\nformat = HHmmss");
        put("fascia.clock-ticker.cfg", "display = ticker\nformat = EEEE d MMMM yyyy HH:mm");
        for (String signal : SIGNALS) {
            put(
                    "fascia.thermometer-" + signal + ".cfg",
                    "display = " + signal + "-lcd\nsignal = " + signal + "\nunit.text = no");
        }
        put("alarms.csv", """
                name,signal,when,limit,lamp
                standing,wave,above,0,0
                never,wave,below,0,1
                flashing,wave,above,1,2
                contact,contact,on,,3
                pulse,pulse,on,,
                plc-lost,plc,bad,,4
                broker-lost,broker,bad,,5""");
        // The smallest journal, so that it has reached its full size before growth is measured.
        put("fascia.monitor-panel.cfg", "alarms = alarms.csv\nlamps = lamps\npanel.lamp = 6\njournal.size = 1000");
    }

    private void put(String name, String text) throws IOException {
        texts.put(name, text);
        save(name, "");
    }
}
