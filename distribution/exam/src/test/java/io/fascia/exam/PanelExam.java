package io.fascia.exam;

import java.io.IOException;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;

/** The archive's own bundles on Felix, under the simulator. Each test starts with an empty {@code config}. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public abstract class PanelExam extends PanelAccess {
    @Configuration
    public Option[] options() throws IOException {
        return ExamOptions.forPanel(getClass().getSimpleName());
    }
}
