package io.fascia.testkit.contract;

import io.fascia.api.Device;
import io.fascia.api.simulation.ChipModelFactory;
import io.fascia.testkit.RigHost;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;

/**
 * Holds a driver to every {@link Rule}, on its chip's model.
 *
 * <pre>
 * &#64;TestFactory
 * Stream&lt;DynamicNode&gt; keepsTheContract(&#64;TempDir Path folder) {
 *     return DriverContract.of(MyComponent::new, new MyModels()).tests(folder, "cs = 5\nwr = 6", "spi = 0.0");
 * }
 * </pre>
 */
public final class DriverContract {
    private final RigHost.Activation component;
    private final ChipModelFactory models;
    private final Function<Device, Exercise> exercises;
    private final Set<Rule> rules;

    private DriverContract(
            RigHost.Activation component,
            ChipModelFactory models,
            Function<Device, Exercise> exercises,
            Set<Rule> rules) {
        this.component = component;
        this.models = models;
        this.exercises = exercises;
        this.rules = rules;
    }

    /** For a lamp bank, a pixel matrix, a segment or character display or a gamma reference. Others need {@link #exercisedBy}. */
    public static DriverContract of(RigHost.Activation component, ChipModelFactory models) {
        return new DriverContract(component, models, StandardExercises::of, EnumSet.allOf(Rule.class));
    }

    public DriverContract exercisedBy(Function<Device, Exercise> own) {
        return new DriverContract(component, models, own, rules);
    }

    /** Leaves out a rule that the chip makes impossible to keep. The chip's page should tell its users. */
    public DriverContract except(Rule rule) {
        Set<Rule> rest = EnumSet.copyOf(rules);
        rest.remove(rule);
        return new DriverContract(component, models, exercises, rest);
    }

    /**
     * One test for each rule and wiring.
     *
     * @param wirings each the text of a {@code .cfg} file that leaves {@code refresh} at 10 s or less
     */
    public Stream<DynamicNode> tests(Path folder, String... wirings) {
        if (wirings.length == 0) {
            throw new IllegalArgumentException("give the settings of at least one wiring");
        }
        return Stream.of(wirings)
                .map(settings -> DynamicContainer.dynamicContainer(
                        settings.strip().replace("\n", "; "),
                        rules.stream()
                                .map(rule ->
                                        DynamicTest.dynamicTest(rule.name(), () -> check(rule, folder, settings)))));
    }

    /** Tries one rule on a new rig. A failure names the rule and the wiring, since build tools drop a test's name. */
    void check(Rule rule, Path folder, String settings) throws IOException {
        try (var trial =
                new DriverTrial(Files.createTempDirectory(folder, "home"), component, models, settings, exercises)) {
            rule.check(trial);
        } catch (AssertionError broken) {
            throw new AssertionError(
                    rule + " with [" + settings.strip().replace("\n", "; ") + "]: " + broken.getMessage(), broken);
        }
    }
}
