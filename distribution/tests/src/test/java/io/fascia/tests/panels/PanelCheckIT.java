package io.fascia.tests.panels;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.tests.Installation;
import io.fascia.tests.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code fascia check} finds by comparing readouts and indicators with the other files. */
class PanelCheckIT {
    @Test
    void eachMistakeIsFoundWithItsPlace(@TempDir Path home) throws IOException {
        try (var panel = new Installation(home)) {
            panel.save("fascia.gn1621-lcd.cfg", "glass = sonoff", "cs = 4", "wr = 6", "data = 13")
                    .save("fascia.ht1632c-front.cfg", "cs = 5", "wr = 6", "data = 13")
                    .save("fascia.dm632c-lamps.cfg", "dck = 20", "dai = 21", "lat = 22")
                    .save("fascia.modbus-plc.cfg", "host = 127.0.0.1", "tags = tags.csv")
                    .save(
                            "tags.csv",
                            "name,table,address,range.low,range.high,states",
                            "count,holding,0,0,50000,",
                            "mode,holding,1,,,0=STOP; 1=AUTO")
                    .save("fascia.formulas-line.cfg", "list = formulas.csv")
                    .save("formulas.csv", "name;formula", "order;IF(count > 0, \"A\", \"B\")")
                    .save("fascia.clock-time.cfg", "display = front")
                    .save("fascia.thermometer-oil.cfg", "display = front", "signal = count", "row = 1")
                    .save("fascia.readout-cut.cfg", "display = front", "text = Pump #1 {count}")
                    .save("fascia.readout-pages.cfg", "display = lcd", "pages = pages.csv")
                    .save(
                            "pages.csv",
                            "text,row,when",
                            "C {cuont},,",
                            "{order:0.0},,",
                            "{count},2,",
                            "{count},,",
                            "Pressure {count:0} bar,,",
                            "The count is now {count},,",
                            "日 1,,",
                            "{count} {count} {count},,",
                            "A,,\"mode = \"\"HAND\"\"\"")
                    .save("fascia.monitor-panel.cfg", "alarms = alarms.csv", "lamps = lamps")
                    .save("alarms.csv", "name,signal,when,limit,lamp", "many,count,above,9,5")
                    .save("fascia.indicators-a.cfg", "lamps = lamps", "list = a.csv")
                    .save("a.csv", "lamp,when,value,to,count", "0,order,,,", "2,,count,9,4", "12,,count,9,8")
                    .save("fascia.indicators-b.cfg", "lamps = lamps", "list = b.csv")
                    .save("b.csv", "lamp,when", "0,count");

            Outcome check = panel.fascia("check");

            assertThat(check.status()).isOne();
            assertThat(check.out())
                    .contains(
                            "pages.csv:2: text: character 4: no signal is called 'cuont'; did you mean count?",
                            "pages.csv:3: text: character 2: 'order' holds a text, and a number is needed",
                            "pages.csv:4: row: display 'lcd' has no row 2; use 0 to 1",
                            "pages.csv:5: text: warning: does not fit row 0 of 'lcd' at the end of its signal's range",
                            "pages.csv:6: text: warning: does not fit row 0 of 'lcd', which has room only for 'P 0'",
                            "pages.csv:7: text: warning: does not fit row 0 of 'lcd', and will scroll",
                            "pages.csv:8: text: warning: display 'lcd' cannot draw '日'",
                            "pages.csv:9: text: cannot fit row 0 of 'lcd' with any value",
                            "pages.csv:10: when: character 8: 'HAND' is not a state of 'mode'",
                            "fascia.readout-cut.cfg:2: text: warning: ends before '#1 {count}', which is a comment",
                            "fascia.readout-cut.cfg:1: display: warning: clock time covers row 0 of 'front'",
                            "fascia.thermometer-oil.cfg:3: row: display 'front' has no row 1; use 0",
                            "a.csv:2: when: character 1: 'order' holds a text",
                            "a.csv:2: lamp: lamp 0 of 'lamps' is also used by indicators b, at b.csv:2",
                            "a.csv:3: lamp: lamp 5 of 'lamps' is also used by monitor panel, at alarms.csv:2",
                            "a.csv:4: lamp: the bar ends at lamp 19, but lamp bank 'lamps' has no lamp 16; use 0 to 15");
        }
    }
}
