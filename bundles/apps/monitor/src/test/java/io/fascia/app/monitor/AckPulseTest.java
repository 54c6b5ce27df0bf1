package io.fascia.app.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.api.signal.SignalWrites;
import io.fascia.api.signal.WriteResult;
import io.fascia.api.status.State;
import io.fascia.testkit.Rig;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AckPulseTest extends PanelTestCase {
    private static final String SETTINGS = "ack.pulse = plc-ack\nbutton.ack = 16\npanel = no";

    private final List<String> pulses = new ArrayList<>();
    private WriteResult answer = WriteResult.DONE;
    private Rig.Started monitor;

    @BeforeEach
    void start() {
        panel.rig.publish(SignalWrites.class, new Plc());
        panel.set("t", 1);
        monitor = panel.start(SETTINGS, "a,t,on\nb,t,on");
    }

    @Test
    void eachAcknowledgementIsOnePulseAndNothingElseIsAny() throws IOException {
        panel.service().silence("test");
        panel.service().reset("test");
        monitor.swap();
        assertThatThrownBy(() -> panel.service().acknowledge("typo", "anna"))
                .isInstanceOf(IllegalArgumentException.class);
        panel.service().acknowledge("a", "anna");
        panel.press("button.ack");
        panel.service().acknowledgeAll("ben");

        assertThat(pulses).containsExactly("plc-ack 500 anna", "plc-ack 500 button", "plc-ack 500 ben");
    }

    @Test
    void aPulseThatFailsIsInTheStatusAndTheAlarmsAreAcknowledgedAllTheSame() throws IOException {
        answer = WriteResult.refused("the PLC does not answer");

        assertThat(panel.service().acknowledgeAll("anna")).isEqualTo(2);

        assertThat(monitor.status().reason()).isEqualTo("ack.pulse failed: the PLC does not answer");
        panel.seconds(61);
        assertThat(monitor.status().state()).isEqualTo(State.OK);
    }

    private final class Plc implements SignalWrites {
        @Override
        public CompletionStage<WriteResult> write(String signal, double value, String by) {
            throw new AssertionError("a monitor only pulses");
        }

        @Override
        public CompletionStage<WriteResult> write(String signal, String value, String by) {
            throw new AssertionError("a monitor only pulses");
        }

        @Override
        public CompletionStage<WriteResult> pulse(String signal, Duration length, String by) {
            pulses.add(signal + " " + length.toMillis() + " " + by);
            return CompletableFuture.completedStage(answer);
        }
    }
}
