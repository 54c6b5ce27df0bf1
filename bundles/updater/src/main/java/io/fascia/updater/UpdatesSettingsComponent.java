package io.fascia.updater;

import io.fascia.kit.host.Host;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Running;
import io.fascia.kit.settings.Wording;
import java.util.List;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;

/** Gives {@code fascia.updates.cfg} its line in the status. The updater reads the settings through {@link SettingsInForce}. */
@Component(configurationPid = UpdatesKind.PID, configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class UpdatesSettingsComponent {
    private final Running running;

    @Activate
    public UpdatesSettingsComponent(@Reference Host host, BundleContext bundle, Map<String, ?> properties) {
        running = host.start(new UpdatesKind(), bundle, properties, surroundings -> UpdatesSettingsComponent::describe);
    }

    @Modified
    void configure(Map<String, ?> properties) {
        running.configure(properties);
    }

    @Deactivate
    void stop() {
        running.stop();
    }

    private static Outcome describe(UpdatesKind.Settings settings) {
        List<String> signers = settings.trusted().stream()
                .map(certificate -> certificate.getSubjectX500Principal().toString())
                .toList();
        return Outcome.ok(signers.isEmpty() ? "takes any jar" : "takes jars signed by " + Wording.oneOf(signers));
    }
}
