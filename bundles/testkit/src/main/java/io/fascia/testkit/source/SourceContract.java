package io.fascia.testkit.source;

import io.fascia.testkit.Rig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * Tests a source against every {@link SourceRule}, in stepped time.
 *
 * <pre>
 * &#64;TestFactory
 * Stream&lt;DynamicTest&gt; keepsTheContract(&#64;TempDir Path folder) {
 *     return SourceContract.tests(folder, MySourceUnderTest::new);
 * }
 * </pre>
 */
public final class SourceContract {
    private SourceContract() {}

    public static Stream<DynamicTest> tests(Path folder, Supplier<SourceUnderTest> sources) {
        return Stream.of(SourceRule.values())
                .map(rule -> DynamicTest.dynamicTest(rule.name(), () -> check(rule, folder, sources.get())));
    }

    /** A failure names the rule, since build tools drop a test's name. */
    static void check(SourceRule rule, Path folder, SourceUnderTest source) throws IOException {
        try (var rig = new Rig(Files.createTempDirectory(folder, "home"))) {
            new SourceChecks(rig, source).check(rule);
        } catch (AssertionError broken) {
            throw new AssertionError(rule + ": " + broken.getMessage(), broken);
        }
    }
}
