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

/** What a component's code is given of the host. */
final class ComponentSurroundings implements Surroundings {
    private final Supervisor supervisor;
    private final ComponentRunner<?> runner;
    private final HeldResources resources;
    private final ComponentDirectories directories;

    ComponentSurroundings(
            Supervisor supervisor,
            ComponentRunner<?> runner,
            HeldResources resources,
            ComponentDirectories directories) {
        this.supervisor = supervisor;
        this.runner = runner;
        this.resources = resources;
        this.directories = directories;
    }

    @Override
    public void wake() {
        runner.wake();
    }

    @Override
    public <T> T stepThen(Task<T> task) throws IOException {
        return runner.stepThen(task);
    }

    @Override
    public ComponentId id() {
        return resources.id();
    }

    @Override
    public Time time() {
        return supervisor.time();
    }

    @Override
    public Scheduler timers() {
        return supervisor.timers();
    }

    @Override
    public <T extends Named> Directory<T> directory(Class<T> type, String noun) {
        return directories.open(type, noun);
    }

    @Override
    public boolean isSimulated() {
        return supervisor.home().simulated();
    }

    @Override
    public Journal journal() {
        return supervisor.journal();
    }

    @Override
    public SignalBacklog signalBacklog() {
        return supervisor.signalBacklogs().of(id());
    }

    @Override
    public Path dataFolder() {
        return supervisor.home().panelData();
    }

    @Override
    public Lease lease(Wiring wiring) throws IOException {
        return resources.lease(wiring);
    }

    @Override
    public Lease rewire(Wiring wiring, boolean sameChip) throws IOException {
        return resources.rewire(wiring, sameChip);
    }

    @Override
    public Draft settingsText() {
        return runner.settingsText();
    }

    @Override
    public void releaseLines() {
        resources.releaseLines();
    }

    @Override
    public Subscription publish(Named service, List<Class<?>> interfaces) {
        return resources.publish(service, interfaces);
    }

    @Override
    public LayerStack layers() {
        return resources.retained().layers();
    }

    @Override
    public Map<String, String> notes() {
        return resources.retained().notes();
    }
}
