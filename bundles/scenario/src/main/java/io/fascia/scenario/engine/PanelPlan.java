package io.fascia.scenario.engine;

import io.fascia.api.ComponentId;
import io.fascia.api.Device;
import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.api.signal.Signal;
import io.fascia.api.simulation.ChipModelFactory;
import io.fascia.kit.bus.BusKind;
import io.fascia.kit.command.Session;
import io.fascia.kit.offline.ConfigReader;
import io.fascia.kit.offline.ConfiguredComponent;
import io.fascia.kit.offline.Simulators;
import io.fascia.kit.offline.Simulators.SimulatedController;
import io.fascia.kit.offline.SteppedClock;
import io.fascia.kit.offline.WritesFactory;
import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.settings.Problem;
import io.fascia.kit.settings.RejectedException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A checked configuration, and what is to become of each component.
 *
 * @param run those that run for real
 * @param replaced those whose signals are set from outside
 */
public record PanelPlan(
        Path folder,
        List<ConfiguredComponent<?>> all,
        List<ConfiguredComponent<?>> run,
        List<ConfiguredComponent<?>> replaced,
        Simulators simulators,
        WritesFactory writes) {

    /** Prints each error in the folder's files, and then refuses. */
    public static PanelPlan read(Path folder, Session session) throws IOException, RefusedException {
        List<ConfiguredComponent<?>> all;
        try {
            all = session.service(ConfigReader.class, "the deployer bundle is missing")
                    .read(folder);
        } catch (RejectedException wrong) {
            session.println(wrong.problems().stream().map(Problem::toString).toList());
            throw new RefusedException("correct the errors in " + folder + " first");
        }
        if (all.isEmpty()) {
            throw new RefusedException(folder + " has no .cfg files; give a panel's config folder");
        }
        return new PanelPlan(
                folder,
                all,
                all.stream().filter(PanelPlan::isSafeToRun).toList(),
                all.stream()
                        .filter(component -> !isSafeToRun(component) && component.provides(Signal.class))
                        .toList(),
                session.service(Simulators.class, "the simulator bundle is missing"),
                session.service(WritesFactory.class, "the input bundle is missing"));
    }

    /** Only what the alarms depend on. The signals of the chosen components are set from outside too. */
    public PanelPlan forAlarms(Predicate<ConfiguredComponent<?>> alsoReplaced) {
        return new PanelPlan(
                folder,
                all,
                run.stream()
                        .filter(component -> component.provides(Signal.class) || component.provides(AlarmMonitor.class))
                        .filter(alsoReplaced.negate())
                        .toList(),
                Stream.concat(replaced.stream(), run.stream().filter(alsoReplaced))
                        .toList(),
                simulators,
                writes);
    }

    /** Those that neither run nor are replaced, such as the web server. */
    public List<ConfiguredComponent<?>> leftOut() {
        Set<ComponentId> used = Stream.concat(run.stream(), replaced.stream())
                .map(ConfiguredComponent::id)
                .collect(Collectors.toSet());
        return all.stream().filter(component -> !used.contains(component.id())).toList();
    }

    SimulatedController controller(SteppedClock clock, List<ChipModelFactory> models) {
        BusKind.Settings bus = all.stream()
                .map(component -> (Object) component.settings())
                .filter(BusKind.Settings.class::isInstance)
                .map(BusKind.Settings.class::cast)
                .findFirst()
                .orElse(BusKind.DEFAULTS);
        return simulators.create(clock, bus, models);
    }

    /** What is not known to stay inside the panel might open a file or a connection. */
    private static boolean isSafeToRun(ConfiguredComponent<?> component) {
        if (component.provides(Device.class)) {
            return true;
        }
        if (component.provides(Signal.class)) {
            // A demo's formulas only stand in for a plant.
            return component.kind().isSelfContained() && !component.demo();
        }
        return component.kind().isSelfContained()
                || component.needs().stream().anyMatch(need -> Device.class.isAssignableFrom(need.capability()));
    }
}
