package io.fascia.testkit.source;

import io.fascia.testkit.Rig;
import java.io.IOException;
import java.time.Duration;

/** A source and the device behind it, as the {@link SourceContract} works them. Each test has a new one. */
public interface SourceUnderTest {
    /** Starts the source with one signal. Its device must give a signed number of 16 bits or more. */
    Rig.Started start(Rig rig, ContractSignal signal) throws IOException;

    /** From now on the device works, and has this raw value. Is first called after {@link #start}. */
    void give(int raw) throws IOException;

    /** From now on the device gives nothing. */
    void fail() throws IOException;

    /** Lets time pass. Override it to play a thread of the source's own. */
    default void pass(Rig rig, Duration time) {
        rig.advance(time);
    }
}
