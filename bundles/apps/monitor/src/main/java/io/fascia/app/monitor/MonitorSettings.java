package io.fascia.app.monitor;

import io.fascia.app.monitor.list.AlarmRule;
import io.fascia.app.monitor.logic.AnnunciatorSequence;
import io.fascia.app.monitor.panel.DeviceSettings;
import io.fascia.app.monitor.panel.PinSettings;
import io.fascia.kit.app.LampUse;
import io.fascia.kit.app.RowUse;
import io.fascia.kit.input.WriteTarget;
import io.fascia.kit.settings.Need;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A monitor's checked settings.
 *
 * @param builtInLamp the channel of the built-in alarms
 * @param zone for {@code DURING} in a {@code suppress}
 */
record MonitorSettings(
        List<AlarmRule> rules,
        AnnunciatorSequence sequence,
        DeviceSettings devices,
        PinSettings pins,
        boolean watchesPanel,
        OptionalInt builtInLamp,
        Duration grace,
        Duration longestShelf,
        int journalSize,
        ZoneId zone,
        References references) {

    /** What the settings ask of other files, with the places where they do. */
    record References(List<Need> needs, List<LampUse> lamps, Optional<RowUse> row, Optional<WriteTarget> ackPulse) {}
}
