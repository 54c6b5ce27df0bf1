package io.fascia.exam;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.status.State;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized.Parameters;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.SynchronousBundleListener;

/** Runs every {@link BundleExam} in one container. {@code -Dexam=Modbus} picks those whose name begins so. */
@RunWith(OncePerParameter.class)
@ExamReactorStrategy(PerClass.class)
public class EachBundleIT extends PanelAccess {
    private static final String PACKAGE = "io.fascia.exam.bundles";

    private final Set<String> disturbed = ConcurrentHashMap.newKeySet();
    private final SynchronousBundleListener listener =
            event -> disturbed.add(event.getBundle().getSymbolicName());
    private final BundleExam exam;

    public EachBundleIT(String name) throws ReflectiveOperationException {
        exam = Class.forName(PACKAGE + "." + name)
                .asSubclass(BundleExam.class)
                .getConstructor()
                .newInstance();
    }

    @Configuration
    public static Option[] options() throws IOException {
        return ExamOptions.forPanel("EachBundleIT");
    }

    @Parameters(name = "{0}")
    public static List<Object[]> exams() throws IOException {
        Path sources = Path.of(
                System.getProperty("fascia.project"), "distribution/exam/src/test/java", PACKAGE.replace('.', '/'));
        try (Stream<Path> files = Files.list(sources)) {
            return files.map(file -> file.getFileName().toString().replace(".java", ""))
                    .filter(name -> name.endsWith("Exam") && name.startsWith(System.getProperty("exam", "")))
                    .sorted()
                    .map(name -> new Object[] {name})
                    .toList();
        }
    }

    @Before
    public void shortenProbations() throws IOException {
        exam.framework = framework;
        save("fascia.updates.cfg", "timeout = 15s", "steady = 50ms");
        awaitOk("updates");
    }

    @Test
    public void itWorksAfterAnUpdateARollbackAndARestart() throws Exception {
        exam.configure();
        exercise(1);

        framework.addBundleListener(listener);
        exam.update();
        exercise(2);
        exam.rollBack();
        exercise(3);
        exam.examined().stop();
        exam.examined().start();
        exercise(4);

        assertThat(disturbed).isSubsetOf(exam.restarted());
    }

    @After
    public void endThePeers() throws Exception {
        framework.removeBundleListener(listener);
        exam.close();
    }

    private void exercise(int round) throws Exception {
        exam.exercise(round);
        eventually(() -> assertThat(statuses()).allMatch(status -> status.state() == State.OK));
    }
}
