package io.fascia.app.readout;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.display.ReadoutPages;
import io.fascia.testkit.Rig;
import io.fascia.testkit.TestDisplay;
import io.fascia.testkit.TestSignal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PagesTest extends ReadoutFixture {
    private TestDisplay front;

    @BeforeEach
    void addDisplay() {
        front = rig.addDisplay("front", 16, 4);
    }

    private Rig.Started pages(String... lines) {
        rig.save("pages.csv", String.join("\n", lines));
        return readout("pages = pages.csv");
    }

    /** What shows at the start of each of the next seconds. */
    private String film(int seconds) {
        var shown = new StringBuilder();
        for (int second = 0; second < seconds; second++) {
            shown.append(front.shown());
            pass(1000);
        }
        return shown.toString();
    }

    @Test
    void eachPageShowsForItsTime() {
        pages("text,for", "A,1s", "B", "C,2s");

        assertThat(film(8)).isEqualTo("ABBBCCAB");
    }

    @Test
    void linesOfOnePageFillTheRowsAndLeaveNothingBehind() {
        pages("page,text,row", "one,A", "two,C,2", "One,B", "two,D");
        assertThat(front.shown()).isEqualTo("A\nB");

        pass(3000);
        assertThat(front.shown()).isEqualTo("\n\nC\nD");
    }

    @Test
    void aReadoutThatStartsLaterTurnsAtTheSameMoment() {
        TestDisplay side = rig.addDisplay("side", 16, 1);
        pages("text", "A", "B");
        pass(4700);
        rig.start("b", "display = side\npages = pages.csv", ReadoutComponent::new);

        pass(1299);
        assertThat(front.shown() + side.shown()).isEqualTo("BB");
        pass(1);
        assertThat(front.shown() + side.shown()).isEqualTo("AA");
    }

    @Test
    void aSkippedPageGoesAtOnceAndAnotherKeepsItsTurnWhenItReturns() {
        TestSignal late = rig.signal("late").set(1);
        pages("text,when", "A,late", "B", "C");
        assertThat(film(1)).isEqualTo("A");

        late.set(0);
        assertThat(film(3)).isEqualTo("BBC");
        late.set(1);
        assertThat(film(8)).isEqualTo("CCCCCAAA");
    }

    @Test
    void withNoPageDueTheRowIsFreeAndWithADeadConditionItIsDashes() {
        TestSignal late = rig.signal("late").set(0);
        Rig.Started readout = pages("text,when", "Late,late");
        assertThat(front.shown()).isEmpty();

        late.setBad("no answer");
        assertThat(front.shown()).isEqualTo("----");
        assertThat(readout.status().reason()).isEqualTo("signal 'late' is bad: no answer");
    }

    @Test
    void theStatusNamesADeadInputOfAPageThatIsNotShowing() {
        rig.signal("n").setBad("no answer");

        assertThat(pages("text", "A", "N {n}").status().reason()).contains("'n' is bad");
    }

    @Test
    void nextGivesThePageAfterItsWholeTimeAndAnUpdateKeepsThePlace() {
        Rig.Started readout = pages("text", "A", "B", "C");
        pass(1000);
        rig.service(ReadoutPages.class, "a").next();
        assertThat(film(2)).isEqualTo("BB");

        front.takeHistory();
        readout.swap();
        assertThat(front.takeHistory()).isEmpty();
        assertThat(film(5)).isEqualTo("BCCCA");

        rig.service(ReadoutPages.class, "a").next();
        rig.service(ReadoutPages.class, "a").next();
        assertThat(film(4)).isEqualTo("CCCA");
    }

    @Test
    void aLongTurnEndsWhenItsPageIsEditedAway() {
        Rig.Started readout = pages("text,for", "A,1h", "B,1h");
        rig.save("pages.csv", "text,for\nC,1s\nD,1s");
        readout.configure("display = front\npages = pages.csv");

        assertThat(film(3)).isEqualTo("CDC");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            text                             | pages.csv:1: has no pages
            page,text,row&a,A,1&a,B,1        | pages.csv:3: row: this page already has row 1, on line 2
            page,text,for&a,A,1s&a,B,2s      | pages.csv:3: for: differs from an earlier line
            page,text,when&a,A,x&a,B,y       | pages.csv:3: when: differs from an earlier line
            text&A&B {x:y}                   | pages.csv:3: text: character 6: 'y' is not a number's format
            """)
    void aWrongListIsRefused(String list, String message) {
        assertThat(pages(list.split("&", -1)).status().reason()).contains(message);
    }
}
