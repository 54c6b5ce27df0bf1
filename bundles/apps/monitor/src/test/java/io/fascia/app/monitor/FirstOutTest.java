package io.fascia.app.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.alarm.Alarm;
import io.fascia.api.alarm.Phase;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The first out is the first since the last reset, or none: never just the first that was read. */
class FirstOutTest extends PanelTestCase {
    private static final String SEQUENCE = "sequence = F3A";
    private static final String LIST = "a,a,on\nb,b,on";

    @ParameterizedTest
    @CsvSource({"0, 0s", "30, 0s", "0, 3s"})
    void noneHasItOfSeveralThatAreFoundActiveAfterAStart(int secondsUntilRead, String delay) throws IOException {
        panel.start(SEQUENCE, "a,a,on,,," + delay + "\nb,b,on,,," + delay);
        panel.seconds(secondsUntilRead);
        panel.set("b", 1);
        panel.seconds(1);
        panel.set("a", 1);
        panel.seconds(5);
        assertThat(panel.standing()).contains("a", "b");
        assertThat(firstOut()).isEmpty();

        List.of("a", "b").forEach(signal -> panel.set(signal, 0));
        panel.service().acknowledgeAll("test");
        panel.service().reset("test");
        panel.set("a", 1);
        panel.seconds(5);
        assertThat(firstOut()).containsExactly("a");
    }

    @Test
    void aTripDoesNotHaveItWhileAnEarlierOneMayStillBeRead() {
        panel.start(SEQUENCE, LIST);
        panel.set("a", 0);
        panel.set("a", 1);
        panel.set("b", 1);

        assertThat(firstOut()).isEmpty();
    }

    @Test
    void theOnlyOneThatIsFoundActiveHasIt() {
        panel.start(SEQUENCE, LIST + "\nc,b,above,5");
        panel.set("a", 0);
        panel.set("b", 1);

        assertThat(firstOut()).containsExactly("b");
    }

    @Test
    void aSignalThatStaysDeadDoesNotTakeItFromATripThatWasSeen() {
        panel.start(SEQUENCE, LIST);
        panel.set("a", 0);
        panel.seconds(30);
        panel.set("a", 1);

        assertThat(firstOut()).containsExactly("a");
    }

    @Test
    void noneHasItOfSeveralThatTrippedWhileTheirLinkWasLost() {
        List.of("a", "b").forEach(signal -> panel.set(signal, 0));
        panel.start(SEQUENCE, LIST);
        List.of("a", "b").forEach(signal -> panel.signal(signal).bad("no answer"));
        panel.seconds(30);
        List.of("a", "b").forEach(signal -> panel.set(signal, 1));

        assertThat(panel.standing()).contains("a", "b");
        assertThat(firstOut()).isEmpty();
    }

    private List<String> firstOut() {
        return panel.service().alarms().stream()
                .filter(alarm -> alarm.phase() == Phase.FIRST_ALARM)
                .map(Alarm::name)
                .toList();
    }
}
