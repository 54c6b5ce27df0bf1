package io.fascia.signal.modbus;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.signal.Quality;
import io.fascia.signal.modbus.link.SimulatedGateway;
import io.fascia.signal.modbus.link.SimulatedGateway.Asked;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The poller and the TCP transport together, against gateways and devices as they are found in plants. */
class GatewayTest extends LinkFixture {
    private SimulatedGateway gateway;
    private long lineFreeAt;
    private int requests;

    /** The answers on their way along a serial line, by the time of their arrival. */
    private final NavigableMap<Long, Asked> onTheLine = new TreeMap<>();

    @BeforeEach
    void buildGateway() {
        gateway = new SimulatedGateway(rig.time());
    }

    @ParameterizedTest
    @CsvSource({
        "1, 2, 2500, 11, queues",
        "2, 1, 2500, 11, queues",
        "1, 2, 4000, 10, queues",
        "1, 2, 300, 11, queues",
        "1, 2, 2500, 0, queues",
        "2, 1, 4000, 0, queues",
        "1, 2, 2500, 11, refuses",
        "1, 2, 2500, 0, refuses",
        "1, 2, 2500, 11, drops"
    })
    void aDeadUnitBehindASlowGatewayCostsTheOtherNothing(int live, int dead, int delay, int code, String whenBusy) {
        slowGateway(dead, delay, code, whenBusy);
        start("", "live," + live + ",holding,0", "dead," + dead + ",holding,0");
        pass(delay + 2000, () -> assertThat(reading("live").quality()).isNotEqualTo(Quality.BAD));

        pass(60_000, () -> assertReads("live", 1000 * live));
        assertBad("dead", "device " + dead);
    }

    @Test
    void aGatewayThatTakesLongerThanAValueLastsIsAllowedForFromThenOn() {
        slowGateway(2, 9000, 11, "queues");
        start("", "live,1,holding,0", "dead,2,holding,0");
        pass(12_000, () -> assertThat(reading("live").quality()).isNotEqualTo(Quality.BAD));

        pass(60_000, () -> assertReads("live", 1000));
    }

    @Test
    void aGatewayThatFreezesTakesEveryValueAway() {
        connect(asked -> {
            if (gateway.millis() < 5000) {
                answerAtOnce(asked);
            }
        });
        start("", "a,1,holding,0", "b,2,holding,0");
        pass(4900);
        assertReads("b", 2000);

        pass(7000);
        assertThat(List.of(reading("a"), reading("b")))
                .allMatch(reading -> reading.value().isEmpty());
    }

    @Test
    void anotherUnitsLateAnswerIsNotTaken() {
        connect(asked -> stampNextFrame(asked, asked.unit() == 2 ? 1200 : 400));
        start("", "a,1,holding,0", "b,2,holding,0");
        pass(1000);

        pass(60_000, () -> assertReads("a", 1000));
    }

    @ParameterizedTest
    @ValueSource(ints = {1100, 2200, 2900})
    void theSameUnitsLateAnswerIsNotTakenForItsNextRequest(int lateBy) {
        connect(asked -> stampNextFrame(asked, ++requests % 6 == 5 ? lateBy : 400));
        start("", "a,1,holding,0", "b,1,holding,500");

        assertGoodAtTimesAndNeverWrong("a", 1000);
        assertGoodAtTimesAndNeverWrong("b", 1500);
    }

    @ParameterizedTest
    @CsvSource({"1, 1, with another transaction id", "0, 7, as device 7"})
    void anAnswerThatIsPassedOverIsNamed(int transactionOffset, int unit, String reason) {
        connect(asked -> gateway.answer(5, asked.transaction() + transactionOffset, new Asked(0, unit, 0)));
        start("", "a,1,holding,0");
        pass(1500);

        pass(30_000, () -> assertBad("a", reason));
    }

    @Test
    void aDeviceThatWarmsUpIsReadOnTheSameConnection() {
        connect(warmsUpFor(500));
        start("", "a,1,holding,0");

        pass(5000);
        assertReads("a", 1000);
    }

    @Test
    void aLongerWarmUpNeedsTheDelayThatTheReasonNames() {
        connect(warmsUpFor(8000));
        start("", "a,1,holding,0");
        pass(30_000);
        assertBad("a", "raise connect.delay");

        transport = gateway.transport(Duration.ZERO, Duration.ofSeconds(9), warmsUpFor(8000));
        link.configure("host = plc\ntags = tags.csv\nconnect.delay = 9s");
        pass(20_000);
        assertReads("a", 1000);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 50})
    void aDeviceThatNeedsAPauseGetsItOrTheReasonNamesIt(int pause) {
        lineFreeAt = -1;
        transport = gateway.transport(Duration.ofMillis(pause), Duration.ZERO, asked -> {
            if (gateway.millis() > lineFreeAt) {
                answerAtOnce(asked);
                lineFreeAt = gateway.millis() + 45;
            }
        });
        start("", "a,1,holding,0", "b,1,holding,500");
        pass(1500);

        pass(
                60_000,
                () -> assertThat(List.of(reading("a").reason(), reading("b").reason()))
                        .allMatch(reason -> reason.matches(pause == 0 ? "|.*raise pause" : "")));
        assertThat(rig.accounts().get(0).faults() > 0).isEqualTo(pause == 0);
    }

    private void connect(Consumer<Asked> behaviour) {
        transport = gateway.transport(Duration.ZERO, Duration.ZERO, behaviour);
    }

    private void answerAtOnce(Asked asked) {
        gateway.answer(5, asked.transaction(), asked);
    }

    private Consumer<Asked> warmsUpFor(int millis) {
        return asked -> {
            if (gateway.millisConnected() > millis) {
                answerAtOnce(asked);
            }
        };
    }

    /** With a code of 0, it never reports the dead unit. */
    private void slowGateway(int dead, int delay, int code, String whenBusy) {
        connect(asked -> {
            long wait = Math.max(0, lineFreeAt - gateway.millis());
            if (wait > 0 && !whenBusy.equals("queues")) {
                if (whenBusy.equals("refuses")) {
                    gateway.refuse(1, asked, 6);
                }
                return;
            }
            long after = wait + (asked.unit() == dead ? delay : 5);
            lineFreeAt = gateway.millis() + after;
            if (asked.unit() != dead) {
                gateway.answer(after, asked.transaction(), asked);
            } else if (code != 0) {
                gateway.refuse(after, asked, code);
            }
        });
    }

    /** It gives the request's transaction id to whichever frame comes from the line within a second. */
    private void stampNextFrame(Asked asked, int delay) {
        onTheLine.headMap(gateway.millis(), true).clear();
        onTheLine.put(gateway.millis() + delay, asked);
        if (onTheLine.firstKey() < gateway.millis() + 1000) {
            Map.Entry<Long, Asked> next = onTheLine.pollFirstEntry();
            gateway.answer(next.getKey() - gateway.millis(), asked.transaction(), next.getValue());
        }
    }

    private void assertGoodAtTimesAndNeverWrong(String name, double value) {
        Set<Double> seen = new HashSet<>();
        pass(60_000, () -> reading(name).value().ifPresent(seen::add));
        assertThat(seen).containsExactly(value);
    }
}
