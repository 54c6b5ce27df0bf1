package io.fascia.signal.modbus;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.status.State;
import org.junit.jupiter.api.Test;

class HeartbeatTest extends LinkFixture {
    private static final String[] TAGS = {"beat,1,holding,0", "oil,1,input,7", "other,2,holding,8"};

    @Test
    void aHaltedPlcThatStillAnswersIsBadUntilItRunsAgain() {
        start("heartbeat = beat", TAGS);
        run(3);
        pass(3500, () -> assertReads("oil", 7));

        pass(2000);
        assertBad("oil", "the heartbeat 'beat' has stood still for 5s");
        assertReads("other", 8);
        assertThat(link.status().state()).isEqualTo(State.FAULT);

        run(3);
        assertReads("oil", 7);
    }

    @Test
    void aCounterThatIsClearedInAHaltedPlcProvesNothing() {
        start("heartbeat = beat", TAGS);
        run(4);
        pass(7000);

        for (int download = 0; download < 3; download++) {
            plc.registers.put(0, 0);
            pass(1000, () -> assertBad("oil", "has stood still"));
            plc.registers.put(0, 100);
            pass(7000, () -> assertBad("oil", "has stood still"));
        }
    }

    @Test
    void oneChangeJustAfterTheStartProvesNothing() {
        start("heartbeat = beat", TAGS);
        pass(1500);
        plc.registers.put(0, 9);

        pass(10_000, () -> assertThat(reading("oil").value()).isEmpty());
    }

    @Test
    void aPlcThatWasHaltedFromTheStartIsNeverGood() {
        start("heartbeat = beat", TAGS);

        pass(10_000, () -> assertThat(reading("oil").value()).isEmpty());

        assertBad("oil", "has stood still");
    }

    @Test
    void aPlcThatHaltedWhileOutOfReachIsNeverGood() {
        start("heartbeat = beat", TAGS);
        run(3);
        plc.unplugged = true;
        run(3);
        plc.unplugged = false;

        pass(20_000, () -> assertThat(reading("oil").value()).isEmpty());

        assertBad("oil", "has stood still");
    }

    @Test
    void aRefusedHeartbeatVouchesForNothing() {
        start("heartbeat = beat", TAGS);
        run(3);
        plc.refuses = block -> block.address() == 0 ? 2 : 0;
        run(2);

        assertBad("oil", "the heartbeat 'beat' has no value");
    }

    @Test
    void anUpdateNeitherForgetsABeatNorForgivesAHalt() {
        start("heartbeat = beat", TAGS);
        run(3);
        link.swap();
        pass(2000, () -> assertReads("oil", 7));

        pass(5000);
        link.swap();
        pass(2000, () -> assertBad("oil", "has stood still"));
    }

    private void run(int seconds) {
        for (int second = 0; second < seconds; second++) {
            plc.registers.merge(0, 1, Integer::sum);
            pass(1000);
        }
    }
}
