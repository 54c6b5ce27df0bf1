package io.fascia.exam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalOutput;
import io.fascia.api.ComponentId;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;

/** Pi4J's own mock plugin, as it is published, carries the GPIO of the Linux bus. No device of this machine is opened. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class Pi4jPluginIT extends PanelAccess {
    @Configuration
    public Option[] options() throws IOException {
        return ExamOptions.forPanel("Pi4jPluginIT", false);
    }

    @Test
    public void aStockPluginInTheDeployFolderBecomesTheProvider() throws IOException {
        save("fascia.bus.cfg", "provider = mock");
        save("fascia.updates.cfg", "steady = 50ms");
        awaitOk("bus", "updates");
        save("fascia.ht1632c-front.cfg", "board = sure-32x8", "cs = 5", "wr = 6", "data = 13");
        var front = new ComponentId("ht1632c", "front");
        eventually(() -> assertThat(status(front).reason()).contains("mock-digital-output"));

        Files.copy(
                Path.of(URI.create(framework.getProperty(ExamOptions.MOCK_PLUGIN))),
                home().deploy().resolve("mock.jar"));

        awaitOk("bus", "updates", "ht1632c front");
        eventually(() -> assertThat(command("history")).containsPattern("pi4j-plugin-mock.*2.8.0.*done"));
        command("text", "front", "Hi");
        Context pi4j = service(Context.class);
        DigitalOutput led = pi4j.dout().create(17, "led");
        assertThat(led.high().isHigh()).isTrue();
        assertThatThrownBy(() -> pi4j.dout().create(5)).hasMessageContaining("ht1632c front");
        pi4j.shutdown();
        Files.delete(home().config().resolve("fascia.ht1632c-front.cfg"));
        awaitOk("bus", "updates");
    }
}
