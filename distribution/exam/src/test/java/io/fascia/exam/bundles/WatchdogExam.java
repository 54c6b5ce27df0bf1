package io.fascia.exam.bundles;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.ComponentId;
import io.fascia.exam.BundleExam;
import java.io.IOException;

/** The heartbeat pin rises. systemd's side needs a tool, and is tested on the archive. */
public final class WatchdogExam extends BundleExam {
    private static final ComponentId HEARTBEAT = new ComponentId("heartbeat", "heartbeat");

    public WatchdogExam() {
        super("io.fascia.watchdog");
    }

    @Override
    protected void configure() throws IOException {
        save("fascia.bus.cfg", "heartbeat = 17");
    }

    @Override
    protected void exercise(int round) {
        for (boolean level : new boolean[] {false, true}) {
            eventually(() ->
                    assertThat(simulation().isHigh(HEARTBEAT, "heartbeat")).isEqualTo(level));
        }
    }
}
