package io.fascia.testkit.app;

import io.fascia.testkit.RigHost;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;

/**
 * Tests an application against every {@link ApplicationRule}. The displays, lamp banks and signals that its kind needs
 * are made for it. Its signals are set to 73 and to 0, and it must show those two differently.
 *
 * <pre>
 * &#64;TestFactory
 * Stream&lt;DynamicNode&gt; keepsTheContract(&#64;TempDir Path folder) {
 *     return ApplicationContract.of(MyComponent::new).tests(folder, "display = front\nsignal = level");
 * }
 * </pre>
 */
public final class ApplicationContract {
    private final RigHost.Activation component;
    private final Map<String, String> files;

    private ApplicationContract(RigHost.Activation component, Map<String, String> files) {
        this.component = component;
        this.files = files;
    }

    public static ApplicationContract of(RigHost.Activation component) {
        return new ApplicationContract(component, Map.of());
    }

    /** Adds a file that the settings name, such as a list. */
    public ApplicationContract withFile(String name, String text) {
        Map<String, String> more = new HashMap<>(files);
        more.put(name, text);
        return new ApplicationContract(component, more);
    }

    /** One test for each rule and each text of a {@code .cfg} file. */
    public Stream<DynamicNode> tests(Path folder, String... settings) {
        if (settings.length == 0) {
            throw new IllegalArgumentException("give the text of at least one file");
        }
        return Stream.of(settings)
                .map(text -> DynamicContainer.dynamicContainer(
                        inOneLine(text),
                        Stream.of(ApplicationRule.values())
                                .map(rule -> DynamicTest.dynamicTest(rule.name(), () -> check(rule, folder, text)))));
    }

    /** A failure names the rule and the settings, since build tools drop a test's name. */
    void check(ApplicationRule rule, Path folder, String settings) throws IOException {
        try (var tried = new ApplicationTrial(Files.createTempDirectory(folder, "home"), component, files, settings);
                var twin =
                        new ApplicationTrial(Files.createTempDirectory(folder, "twin"), component, files, settings)) {
            rule.check(tried, twin);
        } catch (AssertionError broken) {
            throw new AssertionError(rule + " with [" + inOneLine(settings) + "]: " + broken.getMessage(), broken);
        }
    }

    private static String inOneLine(String settings) {
        return settings.strip().replace("\n", "; ");
    }
}
