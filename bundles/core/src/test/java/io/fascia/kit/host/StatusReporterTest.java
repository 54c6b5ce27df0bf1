package io.fascia.kit.host;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.ComponentId;
import io.fascia.api.Subscription;
import io.fascia.kit.time.Scheduler;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StatusReporterTest implements Time, Scheduler {
    private final Logger logger = Logger.getLogger("fascia");
    private final List<String> log = new ArrayList<>();
    private final List<Runnable> timers = new ArrayList<>();
    private final StatusReporter reporter = new StatusReporter(new ComponentId("clock", "time"), this, this);

    @BeforeEach
    void listen() {
        logger.setFilter(entry -> !log.add(entry.getMessage()));
    }

    @AfterEach
    void stopListening() {
        logger.setFilter(null);
    }

    @Test
    void theBriefWaitsOfAStartOrAnUpdateShowInTheStatusButNotInTheLog() {
        steps(Outcome.waiting("no display"));
        assertThat(reporter.status().reason()).isEqualTo("no display");
        steps(Outcome.ok("ticks"), Outcome.waiting("no display"), Outcome.ok("ticks"));
        letTimePass();

        assertThat(log).containsExactly("clock time: ok: ticks");
    }

    @Test
    void aWaitThatLastsIsLoggedWithItsLatestReasonAndSoIsItsEnd() {
        steps(Outcome.ok(), Outcome.waiting("no display"), Outcome.waiting("no signal"));
        letTimePass();
        steps(Outcome.waiting("no signal"), Outcome.waiting("no time"), Outcome.ok(), Outcome.waiting("no display"));

        assertThat(log)
                .containsExactly(
                        "clock time: ok",
                        "clock time: waiting: no signal",
                        "clock time: waiting: no time",
                        "clock time: ok");
    }

    @Test
    void aFaultIsLoggedAtOnceAndNotAgainAtEachRetry() {
        steps(Outcome.fault("refused"), Outcome.waiting("connecting"), Outcome.fault("refused"));

        assertThat(log).containsExactly("clock time: fault: refused");
    }

    @Test
    void aComponentThatStopsWhileItWaitsLogsNothingAfterwards() {
        steps(Outcome.waiting("no display"));
        reporter.endWait();
        letTimePass();

        assertThat(log).isEmpty();
    }

    private void steps(Outcome... outcomes) {
        List.of(outcomes).forEach(outcome -> reporter.stepEnded(outcome, ComponentHealth.Condition.OK, null));
    }

    private void letTimePass() {
        List.copyOf(timers).forEach(Runnable::run);
    }

    @Override
    public Subscription after(Duration delay, Runnable task) {
        timers.add(task);
        return () -> timers.remove(task);
    }

    @Override
    public Instant now() {
        return Instant.EPOCH;
    }

    @Override
    public long nanos() {
        return 0;
    }
}
