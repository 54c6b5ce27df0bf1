package io.fascia.app.monitor;

import io.fascia.app.monitor.list.AlarmRule;
import io.fascia.app.monitor.logic.AnnunciatorSequence;
import io.fascia.app.monitor.panel.DeviceSettings;
import io.fascia.app.monitor.panel.PinSettings;
import io.fascia.kit.settings.Need;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;

/**
 * A monitor's checked settings.
 *
 * @param rules the list's rows, then the built-in alarms on their signals
 * @param builtInLamp the channel of the built-in alarms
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
        List<Need> needs) {}
