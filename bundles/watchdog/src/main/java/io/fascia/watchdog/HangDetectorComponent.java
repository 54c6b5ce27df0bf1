package io.fascia.watchdog;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import io.fascia.kit.host.HealthBoard;
import io.fascia.kit.time.Time;
import io.fascia.kit.time.VitalThread;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** One {@link HangDetector} for both signs of life, so that they cannot disagree. */
@Component(service = HangDetectorComponent.class)
public final class HangDetectorComponent {
    private final HangDetector hangs;

    @Activate
    public HangDetectorComponent(@Reference HealthBoard host) {
        hangs = new HangDetector(Time.SYSTEM, host::health);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addThread(VitalThread thread) {
        hangs.watch(thread);
    }

    void removeThread(VitalThread thread) {
        hangs.forget(thread);
    }

    HangDetector hangs() {
        return hangs;
    }
}
