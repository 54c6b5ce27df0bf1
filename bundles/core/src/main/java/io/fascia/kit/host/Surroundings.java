package io.fascia.kit.host;

import io.fascia.api.ComponentId;
import io.fascia.api.Named;
import io.fascia.api.Subscription;
import io.fascia.api.bus.Lease;
import io.fascia.api.bus.Wiring;
import io.fascia.api.journal.Journal;
import io.fascia.kit.backlog.SignalBacklog;
import io.fascia.kit.layers.LayerStack;
import io.fascia.kit.settings.Draft;
import io.fascia.kit.time.Scheduler;
import io.fascia.kit.time.Time;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** What the host gives a {@link Behaviour}. */
@ProviderType
public interface Surroundings {
    ComponentId id();

    Time time();

    /**
     * Runs short tasks on a thread that all components share, even while this one hangs. The tasks must never block,
     * and the component cancels them when it stops.
     */
    Scheduler timers();

    /**
     * The published services of a type. The component is woken when one comes or goes under a name that it has looked
     * up since its settings last changed. Keep the result; each call makes a new directory.
     *
     * @param noun for messages, such as "display"
     */
    <T extends Named> Directory<T> directory(Class<T> type, String noun);

    /** Whether the runtime was started on the simulator. */
    boolean isSimulated();

    /** Where to keep files: {@link Home#panelData()}, which may not exist yet. */
    Path dataFolder();

    /** Asks for a step soon. For any thread; never blocks. */
    void wake();

    /**
     * For callers on other threads who need an answer: runs a step and then the task, with no other step between.
     *
     * @throws IOException if the step or the task fails, or the component has stopped or hangs
     */
    <T> T stepThen(Task<T> task) throws IOException;

    /**
     * The lease for this wiring: the same one from step to step while the wiring and the bus stay the same.
     *
     * @throws WaitingException while there is no bus
     */
    Lease lease(Wiring wiring) throws IOException;

    /** As {@link #lease}, by the rules of {@link io.fascia.api.bus.Bus#rewire}. */
    Lease rewire(Wiring wiring, boolean sameChip) throws IOException;

    /** The text that the present step's settings were read from. */
    Draft settingsText();

    /** Frees the lines, for new settings that need none. */
    void releaseLines();

    /** Publishes a service under these interfaces and those they extend, until the result is closed or the component stops. */
    Subscription publish(Named service, List<Class<?>> interfaces);

    /** This component's layers. They outlive its bundle, but not its configuration. */
    LayerStack layers();

    /** Notes for a successor, kept like the layers, in memory. They are text so that they hold on to no bundle; see {@link HandOver}. */
    Map<String, String> notes();

    /** The panel's journal. */
    Journal journal();

    /** For a component that must miss no change of a signal, even while its bundle is replaced. Kept like the layers. */
    SignalBacklog signalBacklog();

    /** Work that may fail on the wire. */
    @FunctionalInterface
    interface Task<T> {
        T run() throws IOException;
    }
}
