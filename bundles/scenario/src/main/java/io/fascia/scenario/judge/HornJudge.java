package io.fascia.scenario.judge;

import io.fascia.api.alarm.Alarm;
import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.api.bus.Line;
import io.fascia.api.bus.Wiring;
import io.fascia.api.display.Buzzer;
import io.fascia.api.display.SegmentPicture;
import io.fascia.scenario.engine.SteppedPanel;
import java.time.Duration;

/** Listens to the monitors' horn pins and to the chips' buzzers. */
public record HornJudge(SteppedPanel panel) {
    private static final String HORN_KEY = "horn";
    private static final Duration GLANCE = Duration.ofMillis(50);

    /** Ringback beeps once in two seconds. */
    private static final int GLANCES = 40;

    public boolean hasHorn() {
        return !panel.services().all(Buzzer.class).isEmpty()
                || panel.simulation().wirings().stream().anyMatch(wiring -> wiring.mask(HORN_KEY) != 0);
    }

    /** Waits for the next beep only while an alarm calls for the horn. */
    public boolean sounds() {
        for (int glance = 0; glance < GLANCES && !soundsNow() && isCalledFor(); glance++) {
            panel.clock().advance(GLANCE);
        }
        return soundsNow();
    }

    /** By a pin or a buzzer, at this instant. */
    public boolean soundsNow() {
        return panel.simulation().wirings().stream().anyMatch(this::hornPinIsActive)
                || panel.services().all(Buzzer.class).stream()
                        .flatMap(buzzer -> panel.picture(buzzer).stream())
                        .anyMatch(picture -> picture instanceof SegmentPicture glass
                                && glass.tone().isPresent());
    }

    private boolean isCalledFor() {
        return panel.services().all(AlarmMonitor.class).stream()
                .flatMap(monitor -> monitor.alarms().stream())
                .anyMatch(Alarm::sounding);
    }

    private boolean hornPinIsActive(Wiring wiring) {
        return wiring.lines().stream()
                .anyMatch(line -> line.key().equals(HORN_KEY)
                        && panel.simulation().isHigh(wiring.owner(), HORN_KEY) != (line.idle() == Line.Idle.HIGH));
    }
}
