package io.fascia.exam.bundles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalOutput;
import io.fascia.api.ComponentId;
import io.fascia.exam.BundleExam;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** A bundle with ordinary Pi4J code moves a pin, cannot take a driver's, and loses its own when it stops. */
public final class Pi4jExam extends BundleExam {
    private static final String USER = "example.blinker";
    private static final ComponentId LED = new ComponentId("pi4j", USER + ".led");

    private Bundle user;

    public Pi4jExam() {
        super("io.fascia.pi4j");
    }

    @Override
    protected Set<String> restarted() {
        return Set.of("io.fascia.pi4j", USER);
    }

    @Override
    protected void configure() throws Exception {
        save("fascia.ht1632c-front.cfg", "board = sure-32x8", "cs = 5", "wr = 6", "data = 13");
        awaitOk("ht1632c front", "updates");
        var manifest = new Manifest();
        Map.of("Manifest-Version", "1.0", "Bundle-ManifestVersion", "2", "Bundle-SymbolicName", USER)
                .forEach(manifest.getMainAttributes()::putValue);
        var jar = new ByteArrayOutputStream();
        new JarOutputStream(jar, manifest).close();
        user = framework.installBundle(USER, new ByteArrayInputStream(jar.toByteArray()));
    }

    @Override
    protected void exercise(int round) throws Exception {
        user.start();
        BundleContext own = user.getBundleContext();
        eventually(() -> assertThat(own.getServiceReference(Context.class)).isNotNull());
        Context pi4j = own.getService(own.getServiceReference(Context.class));

        DigitalOutput led = pi4j.dout().create(20 + round, "led");
        assertThat(simulation().isHigh(LED, "address")).isFalse();
        led.high();
        assertThat(simulation().isHigh(LED, "address")).isTrue();
        assertThatThrownBy(() -> pi4j.dout().create(5)).hasMessageContaining("ht1632c front");

        user.stop();
        assertThat(simulation().wirings()).noneMatch(wiring -> wiring.owner().equals(LED));
    }

    @Override
    protected void close() throws Exception {
        user.uninstall();
    }
}
