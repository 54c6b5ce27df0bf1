package io.fascia.exam.bundles;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.ComponentId;
import io.fascia.api.display.ReadoutPages;
import io.fascia.api.display.SegmentPicture;
import io.fascia.exam.BundleExam;
import java.io.IOException;
import java.util.List;

/** A sensor's value goes through a page's template to a glass, and no swap blanks it. */
public final class ReadoutExam extends BundleExam {
    private static final ComponentId LCD = new ComponentId("gn1621", "lcd");

    /** 0 to 6, with segment a in the lowest bit. */
    private static final List<Integer> DIGITS = List.of(0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D);

    public ReadoutExam() {
        super("io.fascia.app.readout");
    }

    @Override
    protected void configure() throws IOException {
        save("count", "0");
        save("fascia.sensor-count.cfg", "file = count", "poll = 100ms");
        save("fascia.gn1621-lcd.cfg", "glass = pdc-6x1", "cs = 4", "wr = 6", "data = 13");
        save("pages.csv", "text,when", "C {count / 10:0.0},count > 0", "never,count < 0");
        save("fascia.readout-count.cfg", "display = lcd", "pages = pages.csv");
    }

    @Override
    protected void exercise(int round) throws IOException {
        if (round > 1) {
            assertThat(lastDigit()).isEqualTo(DIGITS.get(round - 1));
        }
        save("count", Integer.toString(round));
        eventually(() -> assertThat(lastDigit()).isEqualTo(DIGITS.get(round)));
        eventually(() -> assertThat(services(ReadoutPages.class)).hasSize(1));
    }

    private int lastDigit() {
        return picture(LCD, SegmentPicture.class).rows().get(0).stream()
                .map(SegmentPicture.Digit::segments)
                .reduce(0, (last, next) -> next == 0 ? last : next);
    }
}
